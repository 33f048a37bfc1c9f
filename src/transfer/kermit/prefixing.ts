// How Kermit writes any byte as printable characters.
import { TransferError } from '../transfer-error.js';
import { fromChar, LONGEST_SHORT, toChar } from './packets.js';

/** The codes that announce a control code, a byte with bit 7 set, and a repeat count. */
export interface Prefixes {
  control: number;
  eighthBit?: number;
  repeat?: number;
}

const DEL = 0x7f;
/** Turns a control code into a printable one, and back. */
const CONTROL_BIT = 0x40;
const SHORTEST_RUN = 3;
/** A count, both prefixes and the character. */
export const LONGEST_SEQUENCE = 5;

/** Encodes as many bytes as fit in the room, and says how many that was. */
export function encodeData(
  bytes: Uint8Array,
  room: number,
  { control, eighthBit, repeat }: Prefixes,
): { data: Uint8Array; count: number } {
  const data = new Uint8Array(room + LONGEST_SEQUENCE);
  let length = 0;
  let count = 0;
  while (count < bytes.length) {
    let byte = bytes[count];
    let end = length;
    let run = 1;
    while (repeat && run < LONGEST_SHORT && bytes[count + run] === byte) run++;
    if (run >= SHORTEST_RUN) {
      data[end++] = repeat!;
      data[end++] = toChar(run);
    } else run = 1;
    const low = byte & 0x7f;
    if (eighthBit && byte !== low) {
      data[end++] = eighthBit;
      byte = low;
    }
    const isControl = low < 0x20 || low === DEL;
    if (isControl || low === control || low === eighthBit || low === repeat) data[end++] = control;
    data[end++] = isControl ? byte ^ CONTROL_BIT : byte;
    if (end > room) break;
    length = end;
    count += run;
  }
  return { data: data.subarray(0, length), count };
}

export function decodeData(data: Uint8Array, { control, eighthBit, repeat }: Prefixes): Uint8Array {
  const bytes: number[] = [];
  for (let at = 0; at < data.length;) {
    let run = 1;
    if (data[at] === repeat) {
      run = fromChar(data[at + 1]);
      at += 2;
    }
    const high = eighthBit && data[at] === eighthBit ? 0x80 : 0;
    if (high) at++;
    const isPrefixed = data[at] === control;
    if (isPrefixed) at++;
    if (at >= data.length || run < 0 || run > LONGEST_SHORT)
      throw new TransferError('protocol', 'The host sent a Kermit packet with a broken prefix.');
    let byte = data[at++];
    const low = byte & 0x7f;
    if (isPrefixed && low >= (DEL ^ CONTROL_BIT) && low < 0x20 + CONTROL_BIT) byte ^= CONTROL_BIT;
    while (run--) bytes.push(byte | high);
  }
  return Uint8Array.from(bytes);
}
