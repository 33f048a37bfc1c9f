// The rectangle that editing works in: the whole screen, unless a model narrows it.
// A position counts cells from the window's top left, in reading order.
import * as grid from './grid';

export let top = 0;
export let left = 0;
export let height = 0;
export let width = 0;

export function set(newTop: i32, bottom: i32, newLeft: i32, right: i32): void {
  assert(newTop <= bottom && bottom < grid.rows && newLeft <= right && right < grid.columns);
  top = newTop;
  left = newLeft;
  height = bottom - newTop + 1;
  width = right - newLeft + 1;
}

export function reset(): void {
  set(0, grid.rows - 1, 0, grid.columns - 1);
}

export function bottom(): i32 {
  return top + height - 1;
}

// @inline
export function right(): i32 {
  return left + width - 1;
}

/** The position after the last. */
export function end(): i32 {
  return height * width;
}

export function contains(row: i32, column: i32): boolean {
  return u32(row - top) < u32(height) && u32(column - left) < u32(width);
}

export function positionOf(row: i32, column: i32): i32 {
  return (row - top) * width + column - left;
}

export function rowStart(row: i32): i32 {
  return positionOf(row, left);
}

/** Positions from `end()` on come round to the top again, once. */
export function rowOf(position: i32): i32 {
  const row = position / width;
  return top + (row < height ? row : row - height);
}

/** The top row comes after the last. */
export function rowBelow(row: i32): i32 {
  return row < bottom() ? row + 1 : top;
}

export function addressOf(position: i32): usize {
  assert(position >= 0 && position < 2 * height * width);
  return grid.addressOf(rowOf(position), left + (position % width));
}

/** How many of the cells from `from` up to `to` lie in the row of `from`. */
export function countInRow(from: i32, to: i32): i32 {
  return min(to - from, width - (from % width));
}

export function get(position: i32): i32 {
  return load<u16>(addressOf(position));
}
