// Scrollback: a ring of the rows that have left the top of the screen.
import { RowFlag, Size } from '../abi';
import { reserve } from '../reserve';
import * as archive from '../archive';
import { ASCII } from '../ascii';
import * as grid from './grid';
import * as lanes from './lanes';

let ring: usize = 0;
let capacity = 0;
/** The cells kept of each row: as many as the widest format has. */
let width = 0;
/** The bytes of those cells, in whole vectors. A word of flags follows. */
let cellsSize = 0;
let stride = 0;
let next = 0;
export let length = 0;
/** Rows ever pushed, modulo 2^32, so that a view can hold its place. */
export let total = 0;
/** On a screen with colours: what scrolls off just now is neither kept nor counted. */
let isPaused = false;

export function allocate(rows: i32, columns: i32): void {
  capacity = rows;
  width = columns;
  cellsSize = (columns * 2 + 15) & -16;
  stride = grid.hasColours ? grid.rowSize() : cellsSize + sizeof<v128>();
  ring = reserve((rows + 1) * stride);
}

export function pause(pauses: boolean): void {
  isPaused = pauses;
}

export function clear(): void {
  length = 0;
}

// @inline
export function push(row: usize, isColoured: boolean = grid.hasColours): void {
  if (isColoured && isPaused) return;
  total++;
  if (capacity == 0) return;
  const kept = claim();
  copyPadded(kept, row, ASCII.Space);
  if (isColoured) copyPadded(kept + grid.COLOURS, row + grid.COLOURS, 0);
  store<u16>(kept + cellsSize, load<u16>(row, Size.RowCells));
}

/** What lies beyond the last column of a narrow format is no part of the row. */
// @inline
function copyPadded(kept: usize, row: usize, blank: i32): void {
  const blanks = i16x8.splat(i16(blank));
  for (let offset = 0; offset < cellsSize; offset += 16) {
    const isInRow = lanes.first(grid.columns - offset / 2);
    v128.store(kept + offset, v128.bitselect(v128.load(row + offset), blanks, isInRow));
  }
}

function claim(): usize {
  const address = ring + next * stride;
  next = next + 1 < capacity ? next + 1 : 0;
  length = min(length + 1, capacity);
  return address;
}

/** The newest row has age 1. */
export function rowAddress(age: i32): usize {
  assert(age >= 1 && age <= length);
  return ring + ((next - age + capacity) % capacity) * stride;
}

export function flagsOf(age: i32): RowFlag {
  return load<u16>(rowAddress(age) + cellsSize);
}

/** A restore into a smaller ring keeps the newest rows. */
export function archiveRows(): void {
  archive.section('scrollback');
  const held = length;
  const count = archive.count(held, width);
  for (let age = count; age > 0; age--) {
    archive.array<u16>(held > 0 ? rowAddress(age) : claim(), width, 0xffff);
  }
  if (held == 0) total = count;
  archive.section('scrollback flags');
  for (let age = count; age > 0; age--) {
    const flags = archive.number(age <= length ? flagsOf(age) : 0, RowFlag.All);
    if (age <= length) store<u16>(rowAddress(age) + cellsSize, flags);
  }
  if (grid.hasColours) archiveColours(count);
}

/** The rows that did not fit pass through the oldest that did, or through the ring's spare row. */
function archiveColours(count: i32): void {
  archive.section('scrollback colours');
  for (let age = count; age > 0; age--) {
    const row = length > 0 ? rowAddress(min(age, length)) : ring;
    archive.array<u16>(row + grid.COLOURS, width, grid.LARGEST_COLOURS);
  }
}
