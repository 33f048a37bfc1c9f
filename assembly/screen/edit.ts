// Erasing, shifting and scrolling. A range is two positions in the window: the first cell, and
// the one after the last. None of these moves the cursor.
import { RowFlag } from '../abi';
import * as grid from './grid';
import * as history from './history';
import * as lanes from './lanes';
import * as window from './window';

const SCRATCH = memory.data(grid.MAX_ROWS * grid.MAX_COLUMNS * 2 + 16, 16);

/** Fills a range with `blank`, sparing the cells that have any of the `spared` bits. */
export function erase(from: i32, to: i32, blank: i32, spared: i32 = 0): void {
  let row = window.rowOf(from);
  let column = from % window.width;
  while (from < to) {
    const count = min(to - from, window.width - column);
    const address = grid.addressOf(row, window.left + column);
    if (spared == 0) lanes.fill(address, count, blank);
    else lanes.fillSparing(address, count, blank, spared);
    if (grid.hasColours) lanes.fill(address + grid.COLOURS, count, blank >> grid.COLOUR_SHIFT);
    if (column + count == window.width) unwrap(row);
    from += count;
    row = window.rowBelow(row);
    column = 0;
  }
}

export function unwrap(row: i32): void {
  grid.setFlags(row, grid.flagsOf(row) & ~RowFlag.Wrapped);
}

export function eraseAll(blank: i32, spared: i32 = 0): void {
  erase(0, window.end(), blank, spared);
}

/** Opens `count` blanks at the start of a range. As many cells are lost at its end. */
export function insert(from: i32, to: i32, count: i32, blank: i32): void {
  move(from + count, from, to - from - count);
  erase(from, min(from + count, to), blank);
}

/** Removes `count` cells at the start of a range. As many blanks appear at its end. */
export function remove(from: i32, to: i32, count: i32, blank: i32): void {
  move(from, from + count, to - from - count);
  erase(max(to - count, from), to, blank);
}

function move(target: i32, source: i32, count: i32): void {
  moveWords(target, source, count, 0);
  if (grid.hasColours) moveWords(target, source, count, grid.COLOURS);
}

/** Moves the cells, or the words at an offset from them. */
// @inline
function moveWords(target: i32, source: i32, count: i32, offset: i32): void {
  assert(count <= grid.MAX_ROWS * grid.MAX_COLUMNS);
  for (let done = 0, step = 0; done < count; done += step) {
    step = window.countInRow(source + done, source + count);
    lanes.copy(SCRATCH + done * 2, window.addressOf(source + done) + offset, step);
  }
  for (let done = 0, step = 0; done < count; done += step) {
    step = window.countInRow(target + done, target + count);
    lanes.copy(window.addressOf(target + done) + offset, SCRATCH + done * 2, step);
  }
}

/** Row `top` is lost, and a blank row appears at `bottom`. */
export function deleteRow(top: i32, bottom: i32, blank: i32): void {
  if (window.width < grid.columns) {
    remove(window.rowStart(top), window.rowStart(bottom + 1), window.width, blank);
  } else {
    grid.clearRow(grid.rowAddress(top), blank);
    grid.moveRow(top, bottom);
  }
}

/** Row `bottom` is lost, and a blank row appears at `top`. */
export function insertRow(top: i32, bottom: i32, blank: i32): void {
  if (window.width < grid.columns) {
    insert(window.rowStart(top), window.rowStart(bottom + 1), window.width, blank);
  } else {
    grid.clearRow(grid.rowAddress(bottom), blank);
    grid.moveRow(bottom, top);
  }
}

/** Like `deleteRow`, but a whole row that leaves the top of the screen goes to the scrollback. */
export function scrollUp(top: i32, bottom: i32, blank: i32): void {
  const leavesTop = top == 0 && window.width == grid.columns;
  if (leavesTop && bottom == grid.rows - 1) return scrollScreen(blank);
  if (leavesTop) history.push(grid.rowAddress(0));
  deleteRow(top, bottom, blank);
}

/** The express loop knows `isColoured` when it is compiled, and so pays for no branch. */
// @inline
export function scrollScreen(blank: i32, isColoured: boolean = grid.hasColours): void {
  const row = grid.rowAddress(0);
  history.push(row, isColoured);
  if (isColoured) grid.clearRow(row, blank);
  else grid.clearWords(row, blank);
  grid.rotateAll();
}
