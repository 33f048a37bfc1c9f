// The fast path, which every model shares: runs of text 16 bytes at a time, cursor addresses, and
// the plain cursor moves. Whatever needs a decision (an edge of the screen, a guarded cell, a
// doubtful address) it leaves to the model, so the result is what the model would have done.
import { Setting } from '../ids';
import { ASCII, EIGHT_BITS } from '../ascii';
import { line } from '../line/line';
import * as cursor from '../screen/cursor';
import * as edit from '../screen/edit';
import * as grid from '../screen/grid';
import * as lanes from '../screen/lanes';
import * as settings from '../settings';
import * as short from './express-short';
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
// Engines rebuild a constant vector at each use. Loading one is quicker.
const MASKS = memory.data(16, 16);
const SPACES = memory.data(16, 16);
const LAST_TEXTS = memory.data(16, 16);
/** Sixteen lanes of ones, then sixteen of zeros. */
const SELECTORS = memory.data(64, 64);
memory.fill(SPACES, u8(ASCII.Space), 16);
memory.fill(SELECTORS, 0xff, 32);

let mask = 0;
let prefix = 0;
let prefixMask = 0;
let addressLength = 0;
let rowOffset = 0;
let columnOffset = 0;
let lastText = 0;
let guard = 0;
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
  memory.fill(MASKS, u8(mask), 16);
  setRegion(0, grid.rows - 1, grid.columns - 1);
  short.forget();
  prefix = leadIn | (command << 8);
  prefixMask = command == ASCII.NUL ? mask : mask | (mask << 8);
  addressLength = command == ASCII.NUL ? 3 : 4;
  rowOffset = addressLength - (order == Order.RowFirst ? 2 : 1);
  columnOffset = addressLength - (order == Order.RowFirst ? 1 : 2);
  lastText = leadIn == ASCII.Tilde ? ASCII.Tilde - 1 : ASCII.Tilde;
  memory.fill(LAST_TEXTS, u8(lastText), 16);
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
  guard = guarded;
  avoided = slides ? guarded : 0;
}

/** Whether `run` would get anywhere. */
// @inline
export function canStart(at: usize): boolean {
  const code = load<u8>(at) & mask;
  return isText(code) || isAddress(at) || load<u8>(MOVES + code) != Move.None;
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

// The loop is compiled once for each kind of address, so that neither pays for the other.

function runBinary(at: usize, end: usize): usize {
  return runPlain(at, end, false);
}

function runAnsi(at: usize, end: usize): usize {
  return runPlain(at, end, true);
}

/** Text, addresses and moves. */
// @inline
function runPlain(at: usize, end: usize, isAnsi: boolean): usize {
  const lastRow = bottom;
  const lastColumn = right;
  const scrollsAll = top == 0 && lastRow == grid.rows - 1;
  let row = cursor.row;
  let column = cursor.column;
  while (at < end) {
    const code = load<u8>(at) & mask;
    if (isText(code)) {
      if (column >= lastColumn) break;
      const count = storeText(
        at,
        grid.rowAddress(row) + column * 2,
        min(i32(end - at), lastColumn - column),
      );
      if (count == 0) break;
      at += count;
      column += count;
      assert(column <= lastColumn);
    } else if (isAnsi && isAddress(at)) {
      cursor.moveTo(row, column);
      const count = short.take(at, end);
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
      else if (move == Move.LineFeed && row == lastRow && scrolls) scroll(scrollsAll);
      else if ((move == Move.LineFeed || move == Move.Down) && row < lastRow) row++;
      else if (move == Move.Padding) at += countPadding(at, end) - 1;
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
function scroll(wholePage: boolean): void {
  if (wholePage) edit.scrollScreen(blank);
  else edit.scrollUp(top, bottom, blank);
}

// @inline
function isText(code: i32): boolean {
  return u32(code - ASCII.Space) <= u32(lastText - ASCII.Space);
}

// @inline
function isAddress(at: usize): boolean {
  return (load<u16>(at) & prefixMask) == prefix;
}

// @inline
function codesAt(at: usize): v128 {
  return v128.and(v128.load(at), v128.load(MASKS));
}

/** How many of 16 lanes come before the first that is set. */
// @inline
function countBefore(stops: v128): i32 {
  return ctz(i8x16.bitmask(stops) | 0x10000);
}

// @inline
function countPadding(at: usize, end: usize): i32 {
  return min(countBefore(i8x16.ne(codesAt(at), i8x16.splat(0))), i32(end - at));
}

/** Stores up to 16 characters, and no more than `room`. Returns how many. */
// @inline
function storeText(at: usize, target: usize, room: i32): i32 {
  const codes = codesAt(at);
  const isLow = i8x16.lt_s(codes, v128.load(SPACES));
  const count = min(countBefore(v128.or(isLow, i8x16.gt_s(codes, v128.load(LAST_TEXTS)))), room);
  const pen = i16x8.splat(i16(teletype.pen));
  const low = v128.or(i16x8.extend_low_i8x16_u(codes), pen);
  const high = v128.or(i16x8.extend_high_i8x16_u(codes), pen);
  // These are branches, not arithmetic, so that the processor can start on what follows at once.
  if (guard != 0 && countUnguarded(target) < count) {
    return storeFirst(countUnguarded(target), target, low, high);
  }
  if (count < 16) return storeFirst(count, target, low, high);
  v128.store(target, low);
  v128.store(target, high, 16);
  return 16;
}

// @inline
function storeFirst(count: i32, target: usize, low: v128, high: v128): i32 {
  const selected = SELECTORS + 32 - count * 2;
  lanes.blend(target, low, v128.load(selected));
  lanes.blend(target + 16, high, v128.load(selected, 16));
  return count;
}

/** How many characters fit at `target` with the cursor ending on an unguarded cell. */
// @inline
function countUnguarded(target: usize): i32 {
  const low = lanes.without(v128.load(target), guard);
  const high = lanes.without(v128.load(target, 16), guard);
  const beyond = i32((load<u16>(target, 32) & guard) == 0) << 16;
  return max(ctz(~(i8x16.bitmask(i8x16.narrow_i16x8_s(low, high)) | beyond)) - 1, 0);
}
