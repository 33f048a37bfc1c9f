// Reads the core's view of the screen, as text, cells and pixels.
import { Cell as Bits, Colour, COLOUR_COUNT, Report, RowFlag, Size } from '../../assembly/abi.js';
import type { Core } from './core.js';

export interface Cursor {
  row: number;
  column: number;
  visible: boolean;
}

export interface Cell {
  /** The stored ASCII code. Graphics are from 128 up: see the page of the model's family. */
  code: number;
  /** What a person sees: a space for an attribute cell or hidden text. */
  char: string;
  dim: boolean;
  bright: boolean;
  blink: boolean;
  /** Relative to the screen's polarity. */
  reverse: boolean;
  underline: boolean;
  hidden: boolean;
  protected: boolean;
  /** On a model with colours: 0 to 15, before bold and reverse act, or null for the default. */
  foreground?: number | null;
  background?: number | null;
}

export interface RowInfo {
  /** The text ran over the end of this row, into the next. */
  wrapped: boolean;
  /** The row shows half as many cells, each twice as wide. */
  doubleWidth: boolean;
  /** Which half of characters of double height the row shows. Such a row has double width too. */
  doubleHeight: 'top' | 'bottom' | null;
}

/** Red, green and blue, each from 0 to 255. */
export type Rgb = readonly [number, number, number];

export interface RenderOptions {
  /** Milliseconds, which set the phase of whatever blinks. At 0 everything is lit, and at rest. */
  time?: number;
  /** How many rows of scrollback to show above the screen. */
  scrolledBack?: number;
  /** Cells to show inverted, counted through the rows in view: the first, and the one after the last. */
  selection?: readonly [number, number];
  /** Replaces the phosphor's colour. */
  glow?: Rgb;
  /** Replaces the colour of the unlit tube. */
  dark?: Rgb;
  /** On a model with colours: replaces any of the sixteen. */
  palette?: readonly (Rgb | undefined)[];
  /** On a model with colours: uses only `glow` and `dark`, and reverse video for a coloured ground. */
  monochrome?: boolean;
}

export interface Frame {
  width: number;
  height: number;
  /** RGBA, one pixel to a dot. The next `render` paints over it: copy what you want to keep. */
  data: Uint8ClampedArray<ArrayBuffer>;
  /** The lines of pixels that this `render` changed: the first, and the one after the last. */
  damage: [number, number];
  /** Counts the calls of `render`. After a gap, someone else has had part of the damage. */
  sequence: number;
  /** Milliseconds between changes of blink phase, or 0 if nothing blinks. */
  blinkInterval: number;
  /** A smooth scroll is under way, so the next frame will differ. */
  isMoving: boolean;
  /** The colours of a plain cell's ground and of its dots. */
  paper: Rgb;
  ink: Rgb;
}

const WORDS_PER_ROW = Size.Row / 2;

/** Where a row starts in the core's view. Its colours, if any, lie between it and the next. */
function startOf(core: Core, row: number): number {
  return row * WORDS_PER_ROW * (core.model.hasColours ? 2 : 1);
}

function colourOf(byte: number): number | null {
  return byte & Colour.IsSet ? byte & Colour.Index : null;
}

function charOf(core: Core, cell: number): string {
  return cell & (Bits.Hidden | Bits.Field)
    ? ' '
    : String.fromCharCode(core.characters[cell & Bits.Code]);
}

function flagsOf(core: Core, row: number): number {
  return core.cells[startOf(core, row) + Size.RowCells / 2];
}

export function readRowInfo(core: Core, row: number): RowInfo {
  const rows = core.report[Report.Rows];
  if (!isIndex(row, rows)) throw new RangeError(`No row ${row}: the screen has ${rows} rows.`);
  const flags = flagsOf(core, row);
  return {
    wrapped: (flags & RowFlag.Wrapped) !== 0,
    doubleWidth: (flags & RowFlag.Wide) !== 0,
    doubleHeight: flags & RowFlag.Top ? 'top' : flags & RowFlag.Bottom ? 'bottom' : null,
  };
}

export function readRow(core: Core, row: number): string {
  const columns = core.report[Report.Columns] >> (flagsOf(core, row) & RowFlag.Wide ? 1 : 0);
  const start = startOf(core, row);
  let text = '';
  for (let column = 0; column < columns; column++) {
    text += charOf(core, core.cells[start + column]);
  }
  return text;
}

export function readCell(core: Core, row: number, column: number): Cell {
  const rows = core.report[Report.Rows];
  const columns = core.report[Report.Columns];
  if (!isIndex(row, rows) || !isIndex(column, columns)) {
    throw new RangeError(
      `No cell at row ${row}, column ${column}: the screen has ${rows} rows of ${columns}.`,
    );
  }
  const place = startOf(core, row) + column;
  const cell = core.cells[place];
  const has = (bit: Bits): boolean => (cell & bit) !== 0;
  const result: Cell = {
    code: cell & Bits.Code,
    char: charOf(core, cell),
    dim: has(Bits.Dim),
    bright: has(Bits.Bright),
    blink: has(Bits.Blink),
    reverse: has(Bits.Reverse),
    underline: has(Bits.Underline),
    hidden: has(Bits.Hidden),
    protected: has(Bits.Protected),
  };
  if (core.model.hasColours) {
    const colours = core.cells[place + WORDS_PER_ROW];
    result.foreground = colourOf(colours);
    result.background = colourOf(colours >> 8);
  }
  return result;
}

function isIndex(value: number, length: number): boolean {
  return Number.isInteger(value) && value >= 0 && value < length;
}

/** A whole number that the core can take. */
export function toCount(value = 0): number {
  return Math.min(Math.max(value, 0), 2 ** 30) | 0;
}

export function paint(
  core: Core,
  { time = 0, scrolledBack, selection, glow, dark, palette, monochrome = false }: RenderOptions,
  sequence: number,
): Frame {
  const { wasm, report } = core;
  if (core.model.hasColours) {
    const chosen = new Int32Array(core.memory, wasm.PALETTE.value, COLOUR_COUNT);
    chosen.forEach((_, index) => (chosen[index] = pack(palette?.[index])));
  }
  wasm.useColours(pack(glow), pack(dark), monochrome);
  // Every blink repeats within a second.
  wasm.paint(
    toCount(time % 1000),
    time === 0,
    toCount(scrolledBack),
    toCount(selection?.[0]),
    toCount(selection?.[1]),
  );
  const width = report[Report.Width];
  const height = report[Report.Height];
  return {
    width,
    height,
    data: new Uint8ClampedArray(core.memory, wasm.frame(), width * height * 4),
    damage: [report[Report.DamageTop], report[Report.DamageBottom]],
    sequence,
    blinkInterval: report[Report.BlinkInterval],
    isMoving: report[Report.IsMoving] !== 0,
    paper: unpack(report[Report.Paper]),
    ink: unpack(report[Report.Ink]),
  };
}

function pack(colour?: Rgb): number {
  return colour ? colour[0] | (colour[1] << 8) | (colour[2] << 16) | (0xff << 24) : 0;
}

function unpack(pixel: number): Rgb {
  return [pixel & 0xff, (pixel >> 8) & 0xff, (pixel >> 16) & 0xff];
}
