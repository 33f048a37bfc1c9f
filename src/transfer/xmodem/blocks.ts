// The blocks of XMODEM and YMODEM, as in Chuck Forsberg's "XMODEM/YMODEM Protocol Reference".
import { BINARY, decodeText, join, latin1, sum } from '../bytes.js';
import type { Announcement } from '../inbox.js';
import { INCOMPLETE, type Parsed } from '../wire.js';

const SOH = 0x01;
const STX = 0x02;
export const EOT = 0x04;
export const ACK = 0x06;
const BS = 0x08;
export const NAK = 0x15;
const CAN = 0x18;
const SUB = 0x1a;
/** The letter C, with which a receiver asks for CRCs. */
export const WANT_CRC = 0x43;

export const SHORT = 128;
export const LONG = 1024;
/** The start, the number and its complement. */
const HEAD = 3;
const CRC_POLYNOMIAL = 0x1021;

export type Variant = 'xmodem' | 'xmodem-1k' | 'ymodem';
export type Check = 'crc' | 'checksum';

export interface Block {
  number: number;
  data: Uint8Array;
  /** The check that it passed. A damaged block has none. */
  check?: Check;
}

/** Two CANs cancel. The rest allow for noise, and erase them from a command line. */
export function cancellation(): Uint8Array {
  return new Uint8Array(16).fill(CAN, 0, 8).fill(BS, 8);
}

/** Whether there are two CANs with only text, such as a prompt, after them. */
export function endsInCancel(bytes: Uint8Array): boolean {
  const end = bytes.findLastIndex((byte, index) => byte === CAN && bytes[index - 1] === CAN);
  return end > 0 && !BINARY.test(latin1(bytes.subarray(end + 1, end + LONG)));
}

export function parseCancel(bytes: Uint8Array): Parsed<'cancel'> {
  if (bytes[0] !== CAN) return;
  if (bytes.length < 2) return INCOMPLETE;
  return bytes[1] === CAN ? { packet: 'cancel', length: 2 } : undefined;
}

const CRC_TABLE = Uint16Array.from({ length: 256 }, (_, byte) => {
  let crc = byte << 8;
  for (let bit = 0; bit < 8; bit++) crc = (crc << 1) ^ (crc & 0x8000 ? CRC_POLYNOMIAL : 0);
  return crc;
});

function trailerOf(data: Uint8Array, check: Check): number[] {
  if (check === 'checksum') return [sum(data) & 0xff];
  let crc = 0;
  for (const byte of data) crc = ((crc << 8) & 0xffff) ^ CRC_TABLE[(crc >> 8) ^ byte];
  return [crc >> 8, crc & 0xff];
}

/** The data is padded to the shorter size of block that holds it. */
export function encodeBlock(number: number, data: Uint8Array, check: Check): Uint8Array {
  const body = new Uint8Array(data.length > SHORT ? LONG : SHORT).fill(SUB);
  body.set(data);
  const head = [body.length === LONG ? STX : SOH, number & 0xff, ~number & 0xff];
  return join(head, body, trailerOf(body, check));
}

/** A CRC is always tried, since a slow sender may be answering an earlier request for one. */
export function parseBlock(bytes: Uint8Array, allowsChecksum: boolean): Parsed<Block> {
  if (bytes[0] !== SOH && bytes[0] !== STX) return;
  if (bytes.length < HEAD) return INCOMPLETE;
  if (bytes[1] + bytes[2] !== 0xff) return;
  const end = HEAD + (bytes[0] === STX ? LONG : SHORT);
  if (bytes.length <= end) return INCOMPLETE;
  const block = { number: bytes[1], data: bytes.subarray(HEAD, end) };
  for (const check of allowsChecksum ? (['crc', 'checksum'] as const) : (['crc'] as const)) {
    const trailer = trailerOf(block.data, check);
    if (trailer.every((byte, index) => byte === bytes[end + index]))
      return { packet: { ...block, check }, length: end + trailer.length };
  }
  return bytes.length < end + 2 ? INCOMPLETE : { packet: block, length: end + 2 };
}

/** The data of YMODEM's block 0. With no file, it ends the batch. */
export function encodeHeader(file?: File): Uint8Array {
  if (!file) return new Uint8Array(SHORT);
  const seconds = Math.max(0, Math.floor(file.lastModified / 1000));
  const name = new TextEncoder().encode(file.name).subarray(0, 255);
  const text = join(name, new TextEncoder().encode(`\0${file.size} ${seconds.toString(8)}`));
  return join(text, new Uint8Array((text.length < SHORT ? SHORT : LONG) - text.length));
}

/** All but the name is optional. */
export function parseHeader(data: Uint8Array): Announcement | undefined {
  if (!data[0]) return;
  const end = data.includes(0) ? data.indexOf(0) : data.length;
  const [, size, time] =
    /^ *(\d+)(?: +([0-7]{1,12})\b)?/.exec(latin1(data.subarray(end + 1))) ?? [];
  return {
    name: decodeText(data.subarray(0, end)),
    size: size === undefined ? undefined : Number(size),
    lastModified: parseInt(time, 8) * 1000 || undefined,
  };
}
