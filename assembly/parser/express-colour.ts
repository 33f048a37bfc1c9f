// In place of express-short.ts, on a screen with colours: an address, and SGR with a list of
// renditions. As there, the lengths of numbers are arithmetic and not branches.
import { ASCII } from '../ascii';
import * as cursor from '../screen/cursor';
import * as teletype from '../screen/teletype';
import { MOST_PARAMETERS } from './ansi';
import { digitAt, needsDecision, UNKNOWN } from './express-short';

/** What SGR does to a pen. The renditions 38 and 48 have a colour for arguments. */
export abstract class Renditions {
  /** It must only set some bits and clear others, or else give UNKNOWN. */
  abstract penAfter(pen: i32, rendition: i32): i32;

  abstract penWithIndexed(pen: i32, rendition: i32, index: i32): i32;

  abstract penWithDirect(pen: i32, rendition: i32, red: i32, green: i32, blue: i32): i32;
}

const TEXT_COLOUR = 38;
const GROUND_COLOUR = 48;
/** The three codes that follow those renditions. */
const INDEXED = ASCII.Semicolon | (ASCII.Digit5 << 8) | (ASCII.Semicolon << 16);
const DIRECT = ASCII.Semicolon | (ASCII.Digit2 << 8) | (ASCII.Semicolon << 16);

const SHORT_RENDITIONS = 100;
/** For each of those, the pen after it: from no bits, and from all. */
const SET = memory.data(SHORT_RENDITIONS * 4, 4);
const KEPT = memory.data(SHORT_RENDITIONS * 4, 4);

let renditions = changetype<Renditions>(0);
/** The next byte of a colour's arguments. */
let next: usize = 0;

/** After `expressAnsi.learn`. */
export function learn(meanings: Renditions): void {
  renditions = meanings;
  for (let rendition = 0; rendition < SHORT_RENDITIONS; rendition++) {
    store<i32>(SET + rendition * 4, meanings.penAfter(0, rendition));
    store<i32>(KEPT + rendition * 4, meanings.penAfter(i32.MAX_VALUE, rendition));
  }
}

/** Acts on the sequence whose CSI is at `start`, if it is such a one. Returns how many bytes it took. */
// @inline
export function take(start: usize, end: usize): usize {
  let pen = teletype.pen;
  let isKnown = true;
  let count = 0;
  let before = 0;
  let value = 0;
  let at = start + 2;
  // Only the final code will tell what the numbers are, so they are taken both ways.
  do {
    before = value;
    value = valueAt(at);
    at += lengthAt(at);
    count++;
    const set = load<i32>(SET + value * 4);
    if (set != UNKNOWN) {
      pen = (pen & load<i32>(KEPT + value * 4)) | set;
    } else if (opensColour(value, at, INDEXED)) {
      next = at + 2;
      pen = renditions.penWithIndexed(pen, value, readArgument());
      count += 2;
      at = next;
    } else if (opensColour(value, at, DIRECT)) {
      next = at + 2;
      pen = renditions.penWithDirect(pen, value, readArgument(), readArgument(), readArgument());
      count += 4;
      at = next;
    } else {
      isKnown = false;
    }
  } while (load<u8>(at++) == ASCII.Semicolon && count < MOST_PARAMETERS);
  if (at > end || count > MOST_PARAMETERS) return 0;
  const final = load<u8>(at - 1);
  if (final == ASCII.m && isKnown) teletype.setPen(pen);
  else if (final != ASCII.H || count != 2 || needsDecision(before - 1, value - 1)) return 0;
  else cursor.moveTo(before - 1, value - 1);
  return at - start;
}

// @inline
function opensColour(rendition: i32, at: usize, space: i32): boolean {
  if (rendition != TEXT_COLOUR && rendition != GROUND_COLOUR) return false;
  return (load<i32>(at) & 0xffffff) == space;
}

/** How many digits there are, up to two. */
// @inline
function lengthAt(at: usize): u32 {
  const hasFirst = u32(digitAt(at) < 10);
  return hasFirst + (hasFirst & u32(digitAt(at + 1) < 10));
}

// @inline
function valueAt(at: usize): i32 {
  const first = digitAt(at);
  return u32(first < 10) * first + (lengthAt(at) >> 1) * (9 * first + digitAt(at + 1));
}

/** A semicolon and up to three digits. Without the semicolon it is 0, as a missing parameter is. */
// @inline
function readArgument(): i32 {
  if (load<u8>(next) != ASCII.Semicolon) return 0;
  const value = valueAt(next + 1);
  const third = next + 1 + lengthAt(next + 1);
  const hasThird = u32(digitAt(third) < 10);
  next = third + hasThird;
  return value + hasThird * (9 * value + digitAt(third));
}
