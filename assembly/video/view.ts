// What a person sees: the rows in view, each cell with the attributes that are in effect.
import { Cell, RowFlag, Size } from '../abi';
import { reserve } from '../reserve';
import * as grid from '../screen/grid';
import * as history from '../screen/history';
import * as lanes from '../screen/lanes';

const ATTRIBUTES = 0x7f00;
const LOOKS = memory.data(128 * 2, 2);

/** How attribute cells act. Usually each sets every attribute, and itself shows none. */
export class FieldRule {
  /** The attributes in force after an attribute cell, given those in force before it. */
  after(_before: i32, cell: i32): i32 {
    return cell & ATTRIBUTES;
  }

  /** The attributes that the cell itself shows. */
  within(_before: i32, cell: i32): i32 {
    return cell & Cell.Protected;
  }
}

let fieldRule = new FieldRule();

export function useFieldRule(rule: FieldRule): void {
  fieldRule = rule;
}

/** The rows in view, then the status line. */
export let cells: usize = 0;
/** How many bytes those can take. */
export let size = 0;

export function allocate(mostRows: i32): void {
  size = (mostRows + 1) * grid.rowSize();
  cells = reserve(size);
}

/** The part of the page that shows. */
export let rows = 0;
export let columns = 0;
let firstRow = 0;
let firstColumn = 0;

export function resize(newRows: i32, newColumns: i32): void {
  assert(newRows * grid.rowSize() < size && newRows <= grid.rows && newColumns <= grid.columns);
  rows = newRows;
  columns = newColumns;
}

export function panTo(row: i32, column: i32): void {
  firstRow = row;
  firstColumn = min(column, grid.columns - columns);
}

/** Where a row or a column of the page lies in the view. It may lie outside. */
export function rowOf(pageRow: i32): i32 {
  return (pageRow - firstRow + grid.rows) % grid.rows;
}

export function columnOf(pageColumn: i32): i32 {
  return pageColumn - firstColumn;
}

export function rowAddress(row: i32): usize {
  assert(row >= 0 && row <= rows);
  return cells + row * grid.rowSize();
}

export function flagsOf(row: i32): RowFlag {
  return load<u16>(rowAddress(row), Size.RowCells);
}

export function statusLine(): usize {
  return rowAddress(rows);
}

/** Learns how a model shows each combination of stored attributes. */
export function defineLooks(look: (stored: i32) => i32): void {
  for (let index = 0; index < 128; index++) store<u16>(LOOKS + index * 2, look(index << 8));
}

/** Fills the view, starting `scrolledBack` rows above the screen. */
export function compose(scrolledBack: i32): void {
  let field = 0;
  for (let row = 0; row < rows; row++) {
    const age = scrolledBack - row;
    if (age > 0) {
      composeRow(rowAddress(row), history.rowAddress(age), history.flagsOf(age), 0);
    } else {
      const source = (firstRow - age) % grid.rows;
      field = composeRow(rowAddress(row), grid.rowAddress(source), grid.flagsOf(source), field);
    }
  }
}

/** Shows a row of stored cells as the status line. */
export function composeStatusLine(cells: usize): void {
  composeRow(statusLine(), cells, RowFlag.None, 0);
}

/** Takes the attributes of the field that runs into the row, and returns those that run out. */
export function composeRow(target: usize, source: usize, flags: RowFlag, field: i32): i32 {
  store<u16>(target, flags, Size.RowCells);
  source += firstColumn * 2;
  if (grid.hasColours) lanes.copy(target + grid.COLOURS, source + grid.COLOURS, columns);
  for (let offset = 0; offset < columns * 2; offset += 2) {
    let cell = i32(load<u16>(source + offset));
    if (cell & Cell.Field) {
      const shown = fieldRule.within(field, cell);
      field = fieldRule.after(field, cell);
      cell = (cell & (Cell.Code | Cell.Field)) | shown;
    } else {
      cell = (cell & Cell.Code) | load<u16>(LOOKS + (((cell | field) & ATTRIBUTES) >> 7));
    }
    store<u16>(target + offset, cell);
  }
  return field;
}
