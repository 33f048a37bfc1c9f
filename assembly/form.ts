// The form on the present page, and the mode of entry, for scripts and for the operator's aids.
import { Cell, EntryFlag, Size } from './abi';
import { ASCII } from './ascii';
import { Setting } from './ids';
import * as block from './line/block';
import { dialect } from './machine';
import { Entry } from './models/entry';
import * as cursor from './screen/cursor';
import * as fields from './screen/fields';
import * as grid from './screen/grid';
import * as window from './screen/window';
import * as settings from './settings';
import * as view from './video/view';

const entry = new Entry();
const ROW = memory.data(Size.Row, 16);
/** The attributes that run from the row in ROW into the next. */
let runningAttributes = 0;

function describe(): void {
  entry.reset();
  dialect.describeEntry(entry);
  if (entry.guard != 0 && !fields.anyGuarded(entry.guard)) entry.guard = 0;
}

/** Returns a sum of EntryFlag. The calls that read the form rely on this one having come first. */
export function inspectEntry(): i32 {
  describe();
  return (
    (entry.isBlock ? EntryFlag.Block : 0) |
    (entry.isDesign ? EntryFlag.Design : 0) |
    (entry.inserts ? EntryFlag.Insert : 0) |
    (entry.guard != 0 ? EntryFlag.Form : 0)
  );
}

/** The first cell of the first field from `position` on, which no field may run across; or NONE. */
export function fieldStart(position: i32): i32 {
  if (position >= window.end()) return fields.NONE;
  const isOpen = !(window.get(position) & entry.guard);
  if (isOpen && (position > 0 || entry.hasFieldAtHome)) return position;
  return fields.nextStart(position, entry.guard);
}

export function fieldEnd(start: i32): i32 {
  return fields.endOf(start, entry.guard);
}

/** A page may be longer than the view, so its rows are read apart from it: in order, from 0. */
export function composePageRow(row: i32): boolean {
  if (row >= grid.rows) return false;
  const before = row > 0 ? runningAttributes : 0;
  runningAttributes = view.composeRow(ROW, grid.rowAddress(row), grid.flagsOf(row), before);
  return true;
}

/** The code of the text in a column of that row. */
export function codeInPageRow(column: i32, reveals: boolean): i32 {
  const cell = i32(load<u16>(ROW + column * 2));
  const isBlank = (cell & Cell.Field) != 0 || ((cell & Cell.Hidden) != 0 && !reveals);
  return isBlank ? ASCII.Space : cell & Cell.Code;
}

export function cursorPosition(): i32 {
  return cursor.position();
}

export function viewRowOf(pageRow: i32): i32 {
  return view.rowOf(pageRow);
}

/** Moves the cursor to a cell of the view, if that is in a field and the host would never know. */
export function pointAt(viewRow: i32, column: i32): void {
  describe();
  const isUnheard = entry.isBlock || settings.isOn(Setting.Local);
  if (!isUnheard || entry.guard == 0 || block.isUnderWay() || dialect.isKeyboardLocked()) return;
  if (u32(viewRow) >= u32(view.rows) || u32(column) >= u32(grid.columns)) return;
  const row = (viewRow - view.rowOf(0) + grid.rows) % grid.rows;
  const position = window.positionOf(row, column);
  const first = fieldStart(0);
  const isInField = first != fields.NONE && position >= first;
  if (isInField && !(window.get(position) & entry.guard)) cursor.moveTo(row, column);
}
