// Bit 7 of the bytes on the line.
import { Parity, Setting } from '../ids';
import { SEVEN_BITS } from '../ascii';
import * as settings from '../settings';

/** An eighth data bit takes the place of the parity bit, and is 0. */
function selected(): Parity {
  return settings.is(Setting.DataBits, 8) ? Parity.Space : settings.get(Setting.Parity);
}

/** Gives bytes the selected parity bit, 16 at a time. */
export function add(start: usize, end: usize): void {
  const parity = selected();
  const dataBits = i8x16.splat(i8(SEVEN_BITS));
  const inverted = i8x16.splat(parity == Parity.Odd || parity == Parity.Mark ? i8.MIN_VALUE : 0);
  const counts = isComputed();
  for (let at = start; at < end; at += 16) {
    let bytes = v128.and(v128.load(at), dataBits);
    if (counts) bytes = v128.or(bytes, i8x16.shl(i8x16.popcnt(bytes), 7));
    v128.store(at, v128.xor(bytes, inverted));
  }
}

export function isWrong(byte: i32): boolean {
  const parity = selected();
  const bit = isComputed() ? popcnt(byte) & 1 : byte >> 7;
  return bit != i32(parity == Parity.Odd || parity == Parity.Mark);
}

/** True for even and odd parity, false for a constant bit. */
export function isComputed(): boolean {
  const parity = selected();
  return parity == Parity.Even || parity == Parity.Odd;
}
