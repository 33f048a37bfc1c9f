// The two commonest ANSI sequences in their short forms, which the express loop takes without a
// call: an address with one or two digits to each coordinate, and SGR with at most one digit.
// No processor can predict those lengths, so they are arithmetic and not branches.
import { ASCII } from '../ascii';
import * as cursor from '../screen/cursor';
import * as grid from '../screen/grid';
import * as teletype from '../screen/teletype';

/** The pen that leaves a rendition to the model. */
export const UNKNOWN = -1;
const ALL_ATTRIBUTES = 0x7f00;
/** For each digit, the pen after it: from no attributes, and from all. */
const SET = memory.data(10 * 2, 2);
const KEPT = memory.data(10 * 2, 2);

export let isInUse = false;
let addressableRows = 0;

export function forget(): void {
  isInUse = false;
}

/** After `expressAnsi.learn`. Each rendition must only set some attributes and clear others. */
export function learn(penAfter: (pen: i32, rendition: i32) => i32): void {
  isInUse = true;
  for (let digit = 0; digit < 10; digit++) {
    store<i16>(SET + digit * 2, penAfter(0, digit));
    store<i16>(KEPT + digit * 2, penAfter(ALL_ATTRIBUTES, digit));
  }
}

/** An express term: addresses in this many rows, from the top, mean just what they say. */
// @inline
export function setAddressableRows(rows: i32): void {
  addressableRows = rows;
}

/** 10 or more for any other code. */
// @inline
export function digitAt(at: usize): u32 {
  return u32(load<u8>(at)) - ASCII.Digit0;
}

/** Acts on the sequence whose CSI is at `at`, if it is a short one. Returns how many bytes it took. */
// @inline
export function take(at: usize, end: usize): usize {
  const start = at + 2;
  const final = start + usize(digitAt(start) < 10);
  if (load<u8>(final) == ASCII.m) return final < end && setPen(start, final) ? final + 1 - at : 0;
  const semicolon = endOfNumber(start, ASCII.Semicolon);
  const last = endOfNumber(semicolon + 1, ASCII.H);
  if (load<u8>(semicolon) != ASCII.Semicolon || load<u8>(last) != ASCII.H || last >= end) return 0;
  const row = coordinateOf(start, semicolon);
  const column = coordinateOf(semicolon + 1, last);
  if (needsDecision(row, column)) return 0;
  cursor.moveTo(row, column);
  return last + 1 - at;
}

/** Whether an address must be left to the model. */
// @inline
export function needsDecision(row: i32, column: i32): boolean {
  return u32(row) >= u32(addressableRows) || u32(column) >= u32(grid.columns);
}

// @inline
function setPen(start: usize, stop: usize): boolean {
  const digit = (stop - start) * digitAt(start);
  const set = i32(load<i16>(SET + digit * 2));
  if (set == UNKNOWN) return false;
  teletype.setPen((teletype.pen & load<i16>(KEPT + digit * 2)) | set);
  return true;
}

/** Where the code `next` would be, after one digit or two. */
// @inline
function endOfNumber(start: usize, next: i32): usize {
  return start + 1 + usize(load<u8>(start, 1) != next);
}

/** Counts from 0, and is negative unless the codes are digits. */
// @inline
function coordinateOf(start: usize, stop: usize): i32 {
  const first = digitAt(start);
  const last = digitAt(stop - 1);
  return max(first, last) < 10 ? i32(stop - start - 1) * 10 * first + last - 1 : UNKNOWN;
}
