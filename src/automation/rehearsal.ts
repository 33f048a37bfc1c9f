import type { Form } from '../terminal/form.js';
import { Terminal } from '../terminal/terminal.js';
import { reach, type WaitOptions } from './wait-for.js';

interface Stroke {
  /** A key's name, or a character. */
  key: string;
  /** Where it leaves the cursor. */
  row: number;
  column: number;
}

/**
 * Tries keys on a copy of a terminal, and can then press the same ones on the terminal itself. So
 * each model's own rules decide what a key does, and a mistake is found while it costs nothing.
 */
export class Rehearsal {
  readonly #terminal: Terminal;
  readonly #copy: Terminal;
  readonly #strokes: Stroke[] = [];
  readonly #needsEcho: boolean;
  readonly #sent: Uint8Array[] = [];

  constructor(terminal: Terminal) {
    this.#terminal = terminal;
    this.#copy = new Terminal({ model: terminal.model });
    this.#copy.ticking = false;
    this.#copy.restore(terminal.snapshot());
    this.#copy.configure({ pace: false });
    this.#copy.watch({ data: (bytes) => void this.#sent.push(bytes) });
    const { duplex, selfEcho } = terminal.settings;
    this.#needsEcho = terminal.mode.entry === 'conversational' && duplex === 'full' && !selfEcho;
  }

  /** Whether more has gone to the host than the keys' own codes. */
  get hasSentScreen(): boolean {
    return this.#sent.reduce((total, { length }) => total + length, 0) > this.#strokes.length;
  }

  /** With hidden text, which has to be typed over like any other. */
  get form(): Form {
    return this.#copy.readForm({ reveal: true });
  }

  press(key: string): void {
    const before = this.#sent.length;
    strike(this.#copy, key);
    if (this.#needsEcho) for (const bytes of this.#sent.slice(before)) this.#copy.write(bytes);
    const { row, column } = this.#copy.cursor;
    this.#strokes.push({ key, row, column });
  }

  /** Goes to the first cell of a field. Returns false if Tab does not stop there. */
  goTo(index: number): boolean {
    const { fields, cursor } = this.form;
    const hasArrived = (): boolean => {
      const { cursor } = this.form;
      return cursor?.field === index && cursor.offset === 0;
    };
    if (hasArrived()) return true;
    // Not every model's Tab goes round from the last field to the first.
    if (cursor ? cursor.field >= index : this.#isPast(fields[index])) this.press('Home');
    for (let stops = fields.length + 1; stops > 0 && !hasArrived(); stops--) this.press('Tab');
    return hasArrived();
  }

  /** Presses the keys for real. Where they go by way of the host, each waits for the last one's echo. */
  async perform(options: WaitOptions, { awaitsLastEcho = true } = {}): Promise<void> {
    const terminal = this.#terminal;
    for (const [index, { key, row, column }] of this.#strokes.entries()) {
      options.signal?.throwIfAborted();
      strike(terminal, key);
      const isLast = index === this.#strokes.length - 1;
      if (isLast && !awaitsLastEcho) return;
      const test = ({ cursor, keyboardLocked }: Terminal): boolean =>
        cursor.row === row && cursor.column === column && (isLast || !keyboardLocked);
      if (!test(terminal))
        await reach(terminal, { test, quiet: 0, description: 'the host to echo a key' }, options);
    }
  }

  #isPast({ row, column }: { row: number; column: number }): boolean {
    const { cursor } = this.#copy;
    return cursor.row === row ? cursor.column > column : cursor.row > row;
  }
}

/** A character is typed as it is, whatever the case latches say. */
function strike(terminal: Terminal, key: string): void {
  if (key.length === 1) terminal.type(key);
  else terminal.press(key);
}
