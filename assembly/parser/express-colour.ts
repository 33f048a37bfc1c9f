// In place of express-short.ts, on a screen with colours: an address, and SGR with a list of
// renditions, where each number has at most two digits.
import { ASCII } from '../ascii';
import * as teletype from '../screen/teletype';
import { MOST_PARAMETERS } from './ansi';
import { address, digitAt, UNKNOWN } from './express-short';

const RENDITIONS = 100;
/** For each rendition, the pen after it: from no bits, and from all. */
const SET = memory.data(RENDITIONS * 4, 4);
const KEPT = memory.data(RENDITIONS * 4, 4);

/** After `expressAnsi.learn`. Each rendition must only set some bits and clear others. */
export function learn(penAfter: (pen: i32, rendition: i32) => i32): void {
  for (let rendition = 0; rendition < RENDITIONS; rendition++) {
    store<i32>(SET + rendition * 4, penAfter(0, rendition));
    store<i32>(KEPT + rendition * 4, penAfter(i32.MAX_VALUE, rendition));
  }
}

/** Acts on the sequence whose CSI is at `start`, if it is such a one. Returns how many bytes it took. */
// @inline
export function take(start: usize, end: usize): usize {
  let at = start + 2;
  let pen = teletype.pen;
  let allSet = 0;
  let count = 0;
  let before = 0;
  let value = 0;
  // Only the final code will tell what the numbers are, so they are taken both ways.
  do {
    const first = digitAt(at);
    const second = digitAt(at + 1);
    const hasFirst = u32(first < 10);
    const hasSecond = hasFirst & u32(second < 10);
    before = value;
    value = hasFirst * first + hasSecond * (9 * first + second);
    at += hasFirst + hasSecond;
    const set = load<i32>(SET + value * 4);
    pen = (pen & load<i32>(KEPT + value * 4)) | set;
    allSet |= set;
    count++;
  } while (load<u8>(at++) == ASCII.Semicolon && count < MOST_PARAMETERS);
  if (at > end) return 0;
  const final = load<u8>(at - 1);
  if (final == ASCII.m && allSet != UNKNOWN) teletype.setPen(pen);
  else if (final != ASCII.H || count != 2 || !address(before - 1, value - 1)) return 0;
  return at - start;
}
