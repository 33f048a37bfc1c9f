// The fast path, which every model shares: runs of text 16 bytes at a time, cursor addresses, and
// the plain cursor moves. Whatever needs a decision (an edge of the screen, a guarded cell, a
// doubtful address) it leaves to the model, so the result is what the model would have done.
import { Setting } from '../ids';
import { ASCII, EIGHT_BITS } from '../ascii';
import { line } from '../line/line';
import * as cursor from '../screen/cursor';
import * as edit from '../screen/edit';
import * as grid from '../screen/grid';
import * as settings from '../settings';
import * as colour from './express-colour';
import * as short from './express-short';
import * as text from './express-text';
import * as teletype from '../screen/teletype';

/** The coordinate that leaves an address to the model. */
export const UNKNOWN = -1;
/** Fewer bytes than this are not worth the start. */
export const SHORTEST = 4;
const LONGEST_SHORTCUT = 3;

export const enum Order {
  RowFirst,
  ColumnFirst,
}

/** What a code does away from the edges of the screen. */
export const enum Move {
  None,
  Padding,
  Return,
  LineFeed,
  Right,
  Left,
  Up,
  Down,
  /** A code above DEL that is text, on a screen with colours. */
  Print,
}

/**
 * Performs a whole command that the model meets often, such as one that sets an attribute, given
 * its first three codes. Returns its length, or 0 to leave it to `receive`. It must not send or
 * change a setting, and must keep the terms true.
 */
export type Shortcut = (code: i32, second: i32, third: i32) => i32;

// These tables take a byte as it comes, bit 7 and all.
const ROWS = memory.data(256);
const COLUMNS = memory.data(256);
const MOVES = memory.data(256);

let mask = 0;
let prefix = 0;
let prefixMask = 0;
let addressLength = 0;
let rowOffset = 0;
let columnOffset = 0;
let avoided = 0;
let scrolls = false;
let blank = 0;
let top = 0;
let bottom = 0;
let right = 0;
let shortcut: Shortcut | null = null;

/**
 * Starts on a new command set. An address is `leadIn`, then `command` unless that is NUL, then
 * two coordinates. NUL, BS, CR and LF are taken to have their usual meanings.
 */
export function learnAddressing(
  leadIn: i32,
  command: i32,
  order: Order,
  rowOf: (code: i32) => i32,
  columnOf: (code: i32) => i32,
): void {
  // With `modernHost` a byte with bit 7 set may begin a character of UTF-8, so it ends a run.
  mask = settings.isOn(Setting.ModernHost) ? EIGHT_BITS : line.codeMask;
  text.learn(mask, leadIn == ASCII.Tilde ? ASCII.Tilde - 1 : ASCII.Tilde);
  setRegion(0, grid.rows - 1, grid.columns - 1);
  short.forget();
  prefix = leadIn | (command << 8);
  prefixMask = command == ASCII.NUL ? mask : mask | (mask << 8);
  addressLength = command == ASCII.NUL ? 3 : 4;
  rowOffset = addressLength - (order == Order.RowFirst ? 2 : 1);
  columnOffset = addressLength - (order == Order.RowFirst ? 1 : 2);
  for (let byte = 0; byte <= EIGHT_BITS; byte++) {
    store<i8>(ROWS + byte, rowOf(byte & line.codeMask));
    store<i8>(COLUMNS + byte, columnOf(byte & line.codeMask));
  }
  memory.fill(MOVES, u8(Move.None), 256);
  shortcut = null;
  learnMove(ASCII.NUL, Move.Padding);
  learnMove(ASCII.BS, Move.Left);
  if (settings.isOn(Setting.AutoLineFeed) || settings.isOn(Setting.AutoCarriageReturn)) return;
  learnMove(ASCII.CR, Move.Return);
  learnMove(ASCII.LF, Move.LineFeed);
}

export function learnMove(code: i32, move: Move): void {
  store<u8>(MOVES + code, move);
}

/** For `runColoured`. The codes above DEL are text too, unless they may be UTF-8. */
export function learnHighCodes(): void {
  const areText = !settings.isOn(Setting.ModernHost);
  text.learnHighCodes(areText);
  if (areText)
    for (let code = ASCII.DEL + 1; code <= EIGHT_BITS; code++) learnMove(code, Move.Print);
}

export function learnShortcut(perform: Shortcut): void {
  shortcut = perform;
}

/** Narrows the rows that scroll, and the columns that take text, from the whole page. */
export function setRegion(topRow: i32, bottomRow: i32, lastColumn: i32): void {
  top = topRow;
  bottom = bottomRow;
  right = lastColumn;
}

/**
 * Says whether a line feed on the region's last row simply scrolls it, and what fills the new
 * row. Text will neither overwrite a cell with any of the `guarded` bits nor stop on one. If the
 * cursor `slides` off such cells, an address of one, and every move, is left to the model too.
 */
// @inline
export function setTerms(
  scrollsPlainly: boolean,
  newRow: i32 = ASCII.Space,
  guarded: i32 = 0,
  slides: boolean = false,
): void {
  scrolls = scrollsPlainly;
  blank = newRow;
  text.setGuard(guarded);
  avoided = slides ? guarded : 0;
}

/** Whether `run` would get anywhere. */
// @inline
export function canStart(at: usize): boolean {
  const code = load<u8>(at) & mask;
  return text.isText(code) || isAddress(at) || load<u8>(MOVES + code) != Move.None;
}

/** Returns the address of the first byte that is left for the model. */
export function run(at: usize, end: usize): usize {
  while (true) {
    at = short.isInUse ? runAnsi(at, end) : runBinary(at, end);
    // Commands come in twos and threes, as often as not.
    do {
      const length = i32(end - at) >= LONGEST_SHORTCUT ? takeShortcut(at) : 0;
      if (length == 0) return at;
      at += length;
    } while (isLeadIn(at) && !isAddress(at));
  }
}

// @inline
function takeShortcut(at: usize): i32 {
  const perform = shortcut;
  if (!perform) return 0;
  const codeMask = line.codeMask;
  return perform(load<u8>(at) & mask, load<u8>(at, 1) & codeMask, load<u8>(at, 2) & codeMask);
}

// @inline
function isLeadIn(at: usize): boolean {
  return load<u8>(at) == u8(prefix);
}

// The loop is compiled once for each kind of terminal, so that none pays for another.

function runBinary(at: usize, end: usize): usize {
  return runPlain(at, end, false, false);
}

function runAnsi(at: usize, end: usize): usize {
  return runPlain(at, end, true, false);
}

/** In place of `run`, for an ANSI terminal with colours. */
export function runColoured(at: usize, end: usize): usize {
  return runPlain(at, end, true, true);
}

/** Text, addresses and moves. */
// @inline
function runPlain(at: usize, end: usize, isAnsi: boolean, isColoured: boolean): usize {
  const lastRow = bottom;
  const lastColumn = right;
  const scrollsAll = top == 0 && lastRow == grid.rows - 1;
  let row = cursor.row;
  let column = cursor.column;
  while (at < end) {
    const code = load<u8>(at) & mask;
    if (text.isText(code) || (isColoured && load<u8>(MOVES + code) == Move.Print)) {
      if (column >= lastColumn) break;
      const target = grid.rowAddress(row) + column * 2;
      const room = min(i32(end - at), lastColumn - column);
      const count = isColoured
        ? text.storeColoured(at, target, room)
        : text.storePlain(at, target, room);
      if (count == 0) break;
      at += count;
      column += count;
      assert(column <= lastColumn);
    } else if (isAnsi && isAddress(at)) {
      cursor.moveTo(row, column);
      const count = isColoured ? colour.take(at, end) : short.take(at, end);
      if (count == 0) break;
      at += count;
      row = cursor.row;
      column = cursor.column;
    } else if (!isAnsi && isAddress(at)) {
      const newRow = i32(load<i8>(ROWS + load<u8>(at + rowOffset)));
      const newColumn = i32(load<i8>(COLUMNS + load<u8>(at + columnOffset)));
      if ((newRow | newColumn) < 0 || at + addressLength > end) break;
      if (avoided != 0 && grid.get(newRow, newColumn) & avoided) break;
      row = newRow;
      column = newColumn;
      at += addressLength;
    } else {
      if (avoided != 0) break;
      const move: Move = load<u8>(MOVES + code);
      if (move == Move.Return) column = 0;
      else if (move == Move.LineFeed && row == lastRow && scrolls) scroll(scrollsAll, isColoured);
      else if ((move == Move.LineFeed || move == Move.Down) && row < lastRow) row++;
      else if (move == Move.Padding) at += text.countPadding(at, end) - 1;
      else if (move == Move.Right && column < lastColumn) column++;
      else if (move == Move.Left && column > 0 && column <= lastColumn) column--;
      else if (move == Move.Up && row > top && row <= lastRow) row--;
      else break;
      at++;
    }
  }
  cursor.moveTo(row, column);
  return at;
}

// @inline
function scroll(wholePage: boolean, isColoured: boolean): void {
  const newRow = isColoured ? teletype.blankOnGround() : blank;
  if (wholePage) edit.scrollScreen(newRow, isColoured);
  else edit.scrollUp(top, bottom, newRow);
}

// @inline
function isAddress(at: usize): boolean {
  return (load<u16>(at) & prefixMask) == prefix;
}
