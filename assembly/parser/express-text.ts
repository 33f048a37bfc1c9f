// The express path's runs of text and of padding, 16 bytes at a time.
import { ASCII } from '../ascii';
import * as grid from '../screen/grid';
import * as lanes from '../screen/lanes';
import * as teletype from '../screen/teletype';

// Engines rebuild a constant vector at each use. Loading one is quicker.
const MASKS = memory.data(16, 16);
const SPACES = memory.data(16, 16);
const LAST_TEXTS = memory.data(16, 16);
const HIGH_STOPS = memory.data(16, 16);
/** Sixteen lanes of ones, then sixteen of zeros. */
const SELECTORS = memory.data(64, 64);
memory.fill(SPACES, u8(ASCII.Space), 16);
memory.fill(SELECTORS, 0xff, 32);

let lastText = 0;
let guard = 0;

/** Bytes lose the bits that `mask` lacks. Text is the codes from the space up to `last`. */
export function learn(mask: i32, last: i32): void {
  lastText = last;
  memory.fill(MASKS, u8(mask), 16);
  memory.fill(LAST_TEXTS, u8(last), 16);
}

/** A cell with any of these bits is guarded. */
// @inline
export function setGuard(bits: i32): void {
  guard = bits;
}

/** For `storeColoured`: whether the codes above DEL are text too. */
export function learnHighCodes(areText: boolean): void {
  memory.fill(HIGH_STOPS, areText ? 0 : 0xff, 16);
}

// @inline
export function isText(code: i32): boolean {
  return u32(code - ASCII.Space) <= u32(lastText - ASCII.Space);
}

// @inline
function codesAt(at: usize): v128 {
  return v128.and(v128.load(at), v128.load(MASKS));
}

/** How many of 16 lanes come before the first whose top bit is set. */
// @inline
function countBefore(stops: v128): i32 {
  return ctz(i8x16.bitmask(stops) | 0x10000);
}

// @inline
export function countPadding(at: usize, end: usize): i32 {
  return min(countBefore(i8x16.ne(codesAt(at), i8x16.splat(0))), i32(end - at));
}

/** How many times this byte comes in a row, up to `most`. */
export function countRun(at: usize, most: i32, byte: i32): i32 {
  let count = 0;
  for (let found = 16; found == 16 && count < most; count += found)
    found = countBefore(i8x16.ne(v128.load(at + count), i8x16.splat(i8(byte))));
  return min(count, most);
}

/** Stores up to 16 characters, no more than `room`, and none on a guarded cell. Returns how many. */
// @inline
export function storePlain(at: usize, target: usize, room: i32): i32 {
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

/** Like `storePlain`, on an eight-bit line and with the pen's colours. No cell is guarded. */
// @inline
export function storeColoured(at: usize, target: usize, room: i32): i32 {
  const codes = v128.load(at);
  const isLow = i8x16.lt_u(codes, v128.load(SPACES));
  const isControl = v128.or(isLow, i8x16.gt_s(codes, v128.load(LAST_TEXTS)));
  const count = min(countBefore(v128.or(isControl, v128.and(codes, v128.load(HIGH_STOPS)))), room);
  const pen = i16x8.splat(i16(teletype.pen));
  const low = v128.or(i16x8.extend_low_i8x16_u(codes), pen);
  const high = v128.or(i16x8.extend_high_i8x16_u(codes), pen);
  const colours = i16x8.splat(i16(teletype.pen >> grid.COLOUR_SHIFT));
  storeFirst(count, target + grid.COLOURS, colours, colours);
  return storeFirst(count, target, low, high);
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
