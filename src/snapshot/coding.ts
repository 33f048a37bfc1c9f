// LEB128 and CRC-32. A full scrollback has over a million values, and is read without a pause.
import { refuse } from './state.js';

/** Stands for any value too large to hold. It is above every limit. */
const TOO_LARGE = 0xffffffff;

const CRC_OF_BYTE = Int32Array.from({ length: 256 }, (_, crc) => {
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  return crc;
});

export function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (let at = 0; at < bytes.length; at++)
    crc = (crc >>> 8) ^ CRC_OF_BYTE[(crc ^ bytes[at]) & 0xff];
  return ~crc >>> 0;
}

export function sizeOfValues(values: ArrayLike<number>): number {
  let size = values.length;
  for (let index = 0; index < values.length; index++)
    for (let value = values[index]; value > 0x7f; value >>>= 7) size++;
  return size;
}

/** Returns the place after the last byte written. */
export function writeValues(values: ArrayLike<number>, bytes: Uint8Array, at: number): number {
  for (let index = 0; index < values.length; index++) {
    let value = values[index];
    for (; value > 0x7f; value >>>= 7) bytes[at++] = 0x80 | value;
    bytes[at++] = value;
  }
  return at;
}

export function readValues(bytes: Uint8Array): Uint32Array {
  if (bytes.at(-1)! > 0x7f) refuse('it is corrupt (an unfinished value)');
  let count = 0;
  for (let at = 0; at < bytes.length; at++) if (bytes[at] <= 0x7f) count++;
  const values = new Uint32Array(count);
  for (let index = 0, at = 0; index < count; index++) {
    let value = bytes[at] & 0x7f;
    for (let scale = 0x80; bytes[at++] > 0x7f; scale *= 0x80) value += (bytes[at] & 0x7f) * scale;
    values[index] = value < TOO_LARGE ? value : TOO_LARGE;
  }
  return values;
}
