// Bit 7 of the bytes on the line.
import { Parity, Setting } from '../ids';
import { SEVEN_BITS } from '../ascii';
import * as settings from '../settings';

/** Gives 16 bytes the selected parity bit. */
export function add(bytes: v128): v128 {
  const data = v128.and(bytes, i8x16.splat(i8(SEVEN_BITS)));
  const parity = settings.get(Setting.Parity);
  let bits = isComputed() ? i8x16.popcnt(data) : i8x16.splat(0);
  if (parity == Parity.Odd || parity == Parity.Mark) bits = v128.not(bits);
  return v128.or(data, i8x16.shl(bits, 7));
}

export function isWrong(byte: i32): boolean {
  const parity = settings.get(Setting.Parity);
  const bit = isComputed() ? popcnt(byte) & 1 : byte >> 7;
  return bit != i32(parity == Parity.Odd || parity == Parity.Mark);
}

/** True for even and odd parity, false for a constant bit. */
export function isComputed(): boolean {
  const parity = settings.get(Setting.Parity);
  return parity == Parity.Even || parity == Parity.Odd;
}
