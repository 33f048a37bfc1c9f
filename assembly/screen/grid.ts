// Screen memory. Each page has a table of row addresses, so scrolling moves no cell.
import { Colour, RowFlag, Size } from '../abi';
import * as archive from '../archive';
import { ASCII } from '../ascii';

export const MAX_ROWS = 96;
export const MAX_COLUMNS = 200;
export const MAX_PAGES = 4;
const ALL_ROWS = MAX_PAGES * MAX_ROWS;

export const CELLS = memory.data(ALL_ROWS * Size.Row, 64);
/** The address of each row. The present page's table is a ring that starts at `firstRow`. */
const ROW_TABLES = memory.data(ALL_ROWS * 4, 4);

/** How far a row's colours lie after its cells, and how far up a cell's variable holds them. */
export const COLOURS = Size.Row;
export const COLOUR_SHIFT = 16;
export const LARGEST_COLOURS = (Colour.IsSet | Colour.Index) * 0x101;

/** In a core where no model calls `addColours`, the compiler drops all that depends on this. */
export let hasColours = false;
export let rows = 0;
export let columns = 0;
export let pages = 0;
export let page = 0;
let rowTable = ROW_TABLES;
let firstRow = 0;

layOutRows();

/** Before power-up. It leaves room for half as many pages. */
export function addColours(): void {
  hasColours = true;
  layOutRows();
}

/** The bytes of a row, with any colours. */
// @inline
export function rowSize(): i32 {
  return hasColours ? 2 * Size.Row : Size.Row;
}

function layOutRows(): void {
  for (let row = 0; row * rowSize() < ALL_ROWS * Size.Row; row++) {
    store<usize>(ROW_TABLES + row * 4, CELLS + row * rowSize());
  }
}

// @inline
function entryOf(row: i32): usize {
  assert(row >= 0 && row < rows);
  const index = firstRow + row;
  return rowTable + min<u32>(index, index - rows) * 4;
}

// @inline
export function rowAddress(row: i32): usize {
  return load<usize>(entryOf(row));
}

export function addressOf(row: i32, column: i32): usize {
  assert(column >= 0 && column < columns);
  return rowAddress(row) + column * 2;
}

export function get(row: i32, column: i32): i32 {
  return load<u16>(addressOf(row, column));
}

export function set(row: i32, column: i32, cell: i32): void {
  put(addressOf(row, column), cell);
}

// @inline
export function put(address: usize, cell: i32): void {
  store<u16>(address, cell);
  if (hasColours) store<u16>(address, cell >> COLOUR_SHIFT, COLOURS);
}

/** A row's flags move with it. */
// @inline
export function flagsOf(row: i32): RowFlag {
  return load<u16>(rowAddress(row), Size.RowCells);
}

export function setFlags(row: i32, flags: RowFlag): void {
  store<u16>(rowAddress(row), flags, Size.RowCells);
}

/** Fills a row, and takes away its flags. */
export function clearRow(address: usize, cell: i32): void {
  clearWords(address, cell);
  if (hasColours) clearWords(address + COLOURS, cell >> COLOUR_SHIFT);
}

/** Half of `clearRow`: the cells and flags, or the colours. */
export function clearWords(address: usize, word: i32): void {
  const words = i16x8.splat(i16(word));
  for (let offset = 0; offset < columns * 2; offset += 32) {
    v128.store(address + offset, words);
    v128.store(address + offset, words, 16);
  }
  store<u16>(address, 0, Size.RowCells);
}

/** Keeps the cells that lie in both the old size and the new. The others start blank. */
export function resize(newRows: i32, newColumns: i32, newPages: i32): void {
  assert(newRows <= MAX_ROWS && newColumns <= MAX_COLUMNS && newPages <= MAX_PAGES);
  unwind();
  for (let index = 0; index < newPages; index++) {
    for (let row = 0; row < newRows; row++) {
      const address = load<usize>(ROW_TABLES + (index * MAX_ROWS + row) * 4);
      const kept = index < pages && row < rows ? columns : 0;
      for (let column = kept; column < newColumns; column++) put(address + column * 2, ASCII.Space);
      if (kept != newColumns) store<u16>(address, 0, Size.RowCells);
    }
  }
  rows = newRows;
  columns = newColumns;
  pages = newPages;
  if (page >= pages) showPage(0);
}

export function showPage(index: i32): void {
  assert(index >= 0 && index < pages);
  unwind();
  page = index;
  rowTable = ROW_TABLES + index * MAX_ROWS * 4;
}

/** Moves the top row to the bottom, and all the others up by one. */
// @inline
export function rotateAll(): void {
  firstRow = firstRow + 1 < rows ? firstRow + 1 : 0;
}

/** Moves row `from` to `to`, and the rows between by one, to make room. */
export function moveRow(from: i32, to: i32): void {
  if (2 * (to - from) <= rows) return shiftRows(from, to);
  // Turning the ring leaves only the rows outside the range to move.
  shiftRows(from, 0);
  rotateAll();
  shiftRows(rows - 1, to);
}

function shiftRows(from: i32, to: i32): void {
  const moved = rowAddress(from);
  const step = to < from ? -1 : 1;
  for (; from != to; from += step) store<usize>(entryOf(from), rowAddress(from + step));
  store<usize>(entryOf(to), moved);
}

/** Puts the present page's table back in screen order. */
function unwind(): void {
  for (; firstRow > 0; firstRow--) shiftRows(0, rows - 1);
}

export function archivePages(): void {
  archive.section('pages');
  const shown = archive.number(page, pages - 1);
  for (let index = 0; index < pages; index++) {
    showPage(index);
    for (let row = 0; row < rows; row++) archive.array<u16>(rowAddress(row), columns, 0xffff);
  }
  archive.section('row flags');
  for (let index = 0; index < pages; index++) {
    showPage(index);
    for (let row = 0; row < rows; row++) setFlags(row, archive.number(flagsOf(row), RowFlag.All));
  }
  if (hasColours) archiveColours();
  showPage(shown);
}

function archiveColours(): void {
  archive.section('colours');
  for (let index = 0; index < pages; index++) {
    showPage(index);
    for (let row = 0; row < rows; row++) {
      archive.array<u16>(rowAddress(row) + COLOURS, columns, LARGEST_COLOURS);
    }
  }
}
