// Moving rows around the 950's locked ones, and its view over a page longer than the screen.
import * as archive from '../../archive';
import { ASCII } from '../../ascii';
import * as cursor from '../../screen/cursor';
import * as edit from '../../screen/edit';
import * as grid from '../../screen/grid';
import * as history from '../../screen/history';
import { Direction } from '../../video/slide';
import { noteScroll, scrollsSmoothly } from '../shared/smooth-scroll';
import { SHOWN_ROWS } from './modes';

export const NONE = -1;
const LOCKS = memory.data(grid.MAX_ROWS);

export let hasLocks = false;
/** The row of the page at the top of the screen. */
export let firstShown = 0;

export function lock(row: i32): void {
  store<u8>(LOCKS + row, 1);
  hasLocks = true;
}

export function unlockAll(): void {
  memory.fill(LOCKS, 0, grid.MAX_ROWS);
  hasLocks = false;
}

export function isLocked(row: i32): boolean {
  return load<u8>(LOCKS + row) != 0;
}

/** The nearest row beyond `row` that is not locked, going down (1) or up (-1); or NONE. */
export function nextFree(row: i32, step: i32): i32 {
  for (row += step; u32(row) < u32(grid.rows); row += step) if (!isLocked(row)) return row;
  return NONE;
}

export function firstFree(): i32 {
  return nextFree(-1, 1);
}

export function lastFree(): i32 {
  return nextFree(grid.rows, -1);
}

export function scrollUp(): void {
  glide(Direction.Up);
  if (!hasLocks) return edit.scrollScreen(ASCII.Space);
  history.push(grid.rowAddress(firstFree()));
  deleteRow(firstFree(), ASCII.Space);
}

export function scrollDown(): void {
  glide(Direction.Down);
  insertRow(firstFree(), ASCII.Space);
}

/** Starts a smooth scroll of the free rows in view. Rows that must pass a locked one jump. */
function glide(direction: Direction): void {
  if (!scrollsSmoothly()) return;
  const top = max(firstFree(), firstShown);
  const bottom = min(lastFree(), firstShown + SHOWN_ROWS - 1);
  for (let row = top; row <= bottom; row++) if (isLocked(row)) return;
  if (top <= bottom) noteScroll(top - firstShown, bottom - firstShown, direction, firstShown);
}

export function deleteRow(row: i32, blank: i32): void {
  recycle(row, lastFree(), blank);
}

export function insertRow(row: i32, blank: i32): void {
  recycle(lastFree(), row, blank);
}

/** Blanks row `from` and carries it to `to`. Both are free, and the free rows between close up. */
function recycle(from: i32, to: i32, blank: i32): void {
  grid.clearRow(grid.rowAddress(from), blank);
  if (!hasLocks) return grid.moveRow(from, to);
  const step = to < from ? -1 : 1;
  while (from != to) {
    const next = nextFree(from, step);
    grid.moveRow(from, next);
    grid.moveRow(next - step, from);
    from = next;
  }
}

/** Pans just far enough to keep the cursor on the screen. */
export function followCursor(): void {
  const highest = min(cursor.row, grid.rows - SHOWN_ROWS);
  const first = max(min(firstShown, highest), cursor.row - SHOWN_ROWS + 1);
  if (!hasLocks && abs(first - firstShown) == 1)
    glide(first > firstShown ? Direction.Up : Direction.Down);
  firstShown = first;
}

export function archiveRows(): void {
  archive.section('televideo rows');
  firstShown = archive.number(firstShown, grid.rows - SHOWN_ROWS);
  for (let row = 0; row < grid.MAX_ROWS; row++) if (archive.flag(isLocked(row))) lock(row);
}
