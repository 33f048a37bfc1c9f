// What two Kermits agree on in their first packets, and what they say of each file.
import { toBytes } from '../../terminal/bytes.js';
import { latin1 } from '../bytes.js';
import { fromChar, LONGEST_SHORT, toChar, type Check } from './packets.js';
import type { Prefixes } from './prefixing.js';

/** The places of the fields in the first packet and in its ACK. Any at the end may be left out. */
const [LENGTH, PADS, PAD, END, CONTROL, EIGHTH_BIT, CHECK, REPEAT, ABILITIES] = [
  0, 2, 3, 4, 5, 6, 7, 8, 9,
];
const [MORE_ABILITIES, LONG_PACKETS, ATTRIBUTES] = [1, 2, 8];
const CR = 0x0d;
const SECONDS_TO_WAIT = 10;
/** Longer packets gain under 1%, and seldom cross a noisy line. */
const LONGEST_PACKET = 1024;
const USUAL_SHORT = 80;
const USUAL_LONG = 500;
const SHORTEST_PACKET = 10;
/** No checkpoints, nothing on our modes, and files like Unix's: C-Kermit then converts nothing. */
const SYSTEM = '0___ "U1';

const char = (value: number): string => String.fromCharCode(toChar(value));
const isPrefix = (text = ''): boolean => /^[!->`-~]$/.test(text);

export interface Terms {
  check: Check;
  /** The most characters of data in a packet to the host. */
  room: number;
  /** What the host wants before and after each packet. */
  padding: Uint8Array;
  end: number;
  ours: Prefixes;
  theirs: Prefixes;
  hasAttributes: boolean;
}

/** Our fields. As an answer, they take up the host's choice of check and of repeat prefix. */
export function offer(dataBits: 7 | 8, theirs?: Uint8Array): Uint8Array {
  const asked = theirs && latin1(theirs);
  const check = asked === undefined ? '3' : /[123]/.test(asked[CHECK] ?? '') ? asked[CHECK] : '1';
  const repeat = asked === undefined ? '~' : isPrefix(asked[REPEAT]) ? asked[REPEAT] : ' ';
  const eighthBit = dataBits === 7 && !isPrefix(asked?.[EIGHTH_BIT]) ? '&' : 'Y';
  const base = LONGEST_SHORT + 1;
  const long = char(Math.floor(LONGEST_PACKET / base)) + char(LONGEST_PACKET % base);
  const framing = `${char(LONGEST_SHORT)}${char(SECONDS_TO_WAIT)}${char(0)}@${char(CR)}`;
  const abilities = `${char(LONG_PACKETS | ATTRIBUTES)}${char(1)}${long}`;
  return toBytes(`${framing}#${eighthBit}${check}${repeat}${abilities}${SYSTEM}`);
}

export function agree(ourFields: Uint8Array, theirFields: Uint8Array): Terms {
  const [ours, theirs] = [latin1(ourFields), latin1(theirFields)];
  const numberAt = (place: number): number => Math.max(0, fromChar(theirFields[place] ?? 0));
  const check = (ours[CHECK] === theirs[CHECK] ? Number(ours[CHECK]) : 1) as Check;
  const [first, second] = [ours[EIGHTH_BIT], theirs[EIGHTH_BIT]];
  const wanted = first === 'Y' ? second : second === 'Y' || second === first ? first : undefined;
  const shared = {
    eighthBit: isPrefix(wanted) ? wanted!.charCodeAt(0) : undefined,
    repeat:
      isPrefix(ours[REPEAT]) && ours[REPEAT] === theirs[REPEAT] ? ourFields[REPEAT] : undefined,
  };

  let last = ABILITIES;
  while (numberAt(last) & MORE_ABILITIES) last++;
  const long = numberAt(last + 2) * (LONGEST_SHORT + 1) + numberAt(last + 3) || USUAL_LONG;
  const short = Math.min(numberAt(LENGTH) || USUAL_SHORT, LONGEST_SHORT);
  // Kermits differ on whether a long packet's length counts its head, so room is left for it.
  const length = numberAt(ABILITIES) & LONG_PACKETS ? Math.min(long, LONGEST_PACKET) - 5 : short;
  return {
    check,
    room: Math.max(length, SHORTEST_PACKET) - 2 - check,
    padding: new Uint8Array(numberAt(PADS)).fill(theirFields[PAD] ^ 0x40),
    end: numberAt(END) || CR,
    ours: { ...shared, control: ourFields[CONTROL] },
    theirs: {
      ...shared,
      control: isPrefix(theirs[CONTROL]) ? theirFields[CONTROL] : ourFields[CONTROL],
    },
    hasAttributes: !!(numberAt(ABILITIES) & ATTRIBUTES),
  };
}

const [KILOBYTES, FILE_TYPE, EXACT_SIZE] = '!"1';
const BINARY = 'B8';

/** They say that the file is binary, and give its size, if there is room. */
export function encodeAttributes(size: number, room: number): Uint8Array {
  let text = '';
  for (const [tag, value] of [
    [FILE_TYPE, BINARY],
    [EXACT_SIZE, `${size}`],
  ]) {
    const field = tag + char(value.length) + value;
    if (text.length + field.length <= room) text += field;
  }
  return toBytes(text);
}

/** `size` is what the file takes on the host. A text file changes its length on the way. */
export function parseAttributes(data: Uint8Array): { size?: number; isExact: boolean } {
  const values = new Map<string, string>();
  for (let at = 0; at + 1 < data.length;) {
    const end = at + 2 + Math.max(0, fromChar(data[at + 1]));
    values.set(String.fromCharCode(data[at]), latin1(data.subarray(at + 2, end)).trim());
    at = end;
  }
  const numberOf = (tag: string): number | undefined =>
    /^\d+$/.test(values.get(tag) ?? '') ? Number(values.get(tag)) : undefined;
  const [bytes, kilobytes] = [numberOf(EXACT_SIZE), numberOf(KILOBYTES)];
  return {
    size: bytes ?? (kilobytes && 1024 * (kilobytes - 1)),
    isExact: bytes !== undefined && !!values.get(FILE_TYPE)?.startsWith('B'),
  };
}
