// Kermit's packets, as in Frank da Cruz's "Kermit Protocol Manual", sixth edition.
import { join, sum, withoutParity } from '../bytes.js';
import { INCOMPLETE, type Parsed } from '../wire.js';

const MARK = 0x01;
const CRC_POLYNOMIAL = 0x8408;
/** The most that a length can say in one character. Two count in this base plus one. */
export const LONGEST_SHORT = 94;
const BASE = LONGEST_SHORT + 1;
/** The mark, the length, the number and the type. A long packet adds its length and their check. */
const HEAD = 4;
const LONG_HEAD = 7;

export const Type = {
  Start: 'S',
  File: 'F',
  Attributes: 'A',
  Data: 'D',
  EndOfFile: 'Z',
  EndOfBatch: 'B',
  Ack: 'Y',
  Nak: 'N',
  Error: 'E',
} as const;

/** The block check's type, which is also its length. */
export type Check = 1 | 2 | 3;

export interface Packet {
  type: string;
  /** From 0 to 63. */
  number: number;
  data: Uint8Array;
}

/** `hasParity` says that bit 7 was set in its bytes, and was dropped. */
export type Arrival = (Packet & { hasParity: boolean }) | 'damaged';

export const toChar = (value: number): number => value + 32;
export const fromChar = (code: number): number => code - 32;

function checkOf(bytes: Uint8Array, check: Check): number[] {
  const total = sum(bytes);
  if (check === 1) return [toChar((total + ((total & 0xc0) >> 6)) & 63)];
  if (check === 2) return [(total >> 6) & 63, total & 63].map(toChar);
  let crc = 0;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >> 1) ^ (crc & 1 ? CRC_POLYNOMIAL : 0);
  }
  return [crc >> 12, (crc >> 6) & 63, crc & 63].map(toChar);
}

export function encodePacket({ type, number, data }: Packet, check: Check): Uint8Array {
  const rest = data.length + check;
  const isLong = rest + 2 > LONGEST_SHORT;
  let head = Uint8Array.of(toChar(isLong ? 0 : rest + 2), toChar(number), type.charCodeAt(0));
  if (isLong) {
    head = join(head, [Math.floor(rest / BASE), rest % BASE].map(toChar));
    head = join(head, checkOf(head, 1));
  }
  const body = join(head, data);
  return join([MARK], body, checkOf(body, check));
}

export function parsePacket(line: Uint8Array, agreed: Check, dataBits: 7 | 8): Parsed<Arrival> {
  const mask = dataBits === 7 ? 0x7f : 0xff;
  if ((line[0] & mask) !== MARK) return;
  if (line.length < HEAD) return INCOMPLETE;
  const head = line.subarray(0, LONG_HEAD).map((byte) => byte & mask);
  const [size, number] = [fromChar(head[1]), fromChar(head[2])];
  const type = String.fromCharCode(head[3]);
  if (size < 0 || size > BASE || number < 0 || number > 63 || !/[A-Z]/.test(type)) return;
  let [start, length] = [HEAD, size + 2];
  if (!size) {
    if (line.length < LONG_HEAD) return INCOMPLETE;
    if (checkOf(head.subarray(1, LONG_HEAD - 1), 1)[0] !== head[LONG_HEAD - 1]) return;
    [start, length] = [LONG_HEAD, LONG_HEAD + fromChar(head[4]) * BASE + fromChar(head[5])];
  }
  // The first packet comes before any agreement, and a NAK has no data to hide its check's length.
  const check = type === Type.Start ? 1 : type === Type.Nak ? length - start : agreed;
  if (check < 1 || check > 3 || length - check < start) return;
  if (line.length < length) return INCOMPLETE;

  const raw = line.subarray(0, length);
  const bytes = dataBits === 7 ? withoutParity(raw) : raw;
  const expected = checkOf(bytes.subarray(1, -check), check as Check);
  if (expected.every((code, index) => code === bytes[length - check + index])) {
    const hasParity = dataBits === 7 && raw.some((byte) => byte > 0x7f);
    return { packet: { type, number, data: bytes.subarray(start, -check), hasParity }, length };
  }
  // A mark is never data, so it begins the next packet.
  const next = bytes.indexOf(MARK, 1);
  return next < 0 ? { packet: 'damaged', length } : undefined;
}
