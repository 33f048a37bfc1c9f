// Gathers the bytes of one UTF-8 character.
import * as archive from '../archive';
import { EIGHT_BITS } from '../ascii';

const LONGEST = 4;
const BYTES = memory.data(LONGEST);

/** The bytes so far of a character that is not complete. */
export let length = 0;

export function isLead(byte: i32): boolean {
  return byte >= 0xc2 && byte <= 0xf4;
}

/** RFC 3629: after four of the leads the range is narrower, against long forms and surrogates. */
export function continuesWith(byte: i32): boolean {
  const lead = length == 1 ? byteAt(0) : 0;
  const lowest = lead == 0xe0 ? 0xa0 : lead == 0xf0 ? 0x90 : 0x80;
  const highest = lead == 0xed ? 0x9f : lead == 0xf4 ? 0x8f : 0xbf;
  return byte >= lowest && byte <= highest;
}

/** Returns whether the character is complete. */
export function add(byte: i32): boolean {
  store<u8>(BYTES + length++, byte);
  // A lead has as many ones in front as its character has bytes.
  return length >= min(clz(~(byteAt(0) << 24)), LONGEST);
}

export function takeCharacter(): i32 {
  let character = byteAt(0) & (0x7f >> length);
  for (let index = 1; index < length; index++)
    character = (character << 6) | (byteAt(index) & 0x3f);
  length = 0;
  return character;
}

export function byteAt(index: i32): i32 {
  return load<u8>(BYTES + index);
}

export function clear(): void {
  length = 0;
}

export function archiveBytes(): void {
  length = archive.number(length, LONGEST - 1);
  archive.array<u8>(BYTES, length, EIGHT_BITS);
}
