// Reads the form that the core finds on its page, and the mode of entry.
import { EntryFlag, Report } from '../../assembly/abi.js';
import type { Core } from './core.js';
import { labelsOf, type Span } from './labels.js';

export interface Field {
  /** The protected text before the field, without a final colon. */
  label: string;
  /** The first cell that takes a character. */
  row: number;
  column: number;
  /** How many characters it holds. It may run on into the rows below. */
  length: number;
  /** What a person sees in it, without the blanks at its end. */
  text: string;
}

export interface Form {
  /** In Tab's order. */
  fields: Field[];
  /** The index of the field that holds the cursor, and how far into it the cursor is. */
  cursor: { field: number; offset: number } | null;
}

export interface Mode {
  /**
   * `conversational`: each key goes to the host. `block`: keys act on the screen, until it is sent.
   * `design`: likewise, but the form itself is being drawn. `local`: the terminal is off line.
   */
  entry: 'conversational' | 'block' | 'design' | 'local';
  /** A typed character pushes the text after it along. */
  insert: boolean;
}

export function readMode({ wasm }: Core, isLocal = false): Mode {
  const flags = wasm.inspectEntry();
  const insert = (flags & EntryFlag.Insert) !== 0;
  if (isLocal) return { entry: 'local', insert };
  if (flags & EntryFlag.Design) return { entry: 'design', insert };
  return { entry: flags & EntryFlag.Block ? 'block' : 'conversational', insert };
}

export function readForm(core: Core, reveals: boolean): Form {
  const { wasm } = core;
  if (!(wasm.inspectEntry() & EntryFlag.Form)) return { fields: [], cursor: null };
  const columns = core.report[Report.Columns];
  const spans = readSpans(core);
  const shown = readPage(core, false);
  const page = reveals ? readPage(core, true) : shown;
  const labels = labelsOf(spans, shown, columns);
  const position = wasm.cursorPosition();
  const field = spans.findIndex(({ start, end }) => position >= start && position < end);
  return {
    fields: spans.map(({ start, end }, index) => ({
      label: labels[index],
      row: wasm.viewRowOf(Math.floor(start / columns)),
      column: start % columns,
      length: end - start,
      text: page.slice(start, end).trimEnd(),
    })),
    cursor: field < 0 ? null : { field, offset: position - spans[field].start },
  };
}

function readSpans({ wasm }: Core): Span[] {
  const spans: Span[] = [];
  for (let start = wasm.fieldStart(0); start >= 0;) {
    const end = wasm.fieldEnd(start);
    spans.push({ start, end });
    start = wasm.fieldStart(end);
  }
  return spans;
}

/** A character to each cell, with nothing between the rows. */
function readPage({ wasm, report, characters }: Core, reveals: boolean): string {
  let page = '';
  for (let row = 0; wasm.composePageRow(row); row++) {
    for (let column = 0; column < report[Report.Columns]; column++)
      page += String.fromCharCode(characters[wasm.codeInPageRow(column, reveals)]);
  }
  return page;
}
