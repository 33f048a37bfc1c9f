// A file's contents, read a piece at a time, so that no step copies or decodes the whole.
import { toBytes, toBytesLeniently, type ByteData } from '../../terminal/bytes.js';

/** The most bytes in a recording, packed or unpacked. */
export const RECORDING_LIMIT = 256 << 20;
/** The most bytes or characters in a piece. */
export const PIECE = 1 << 16;
export const NOTHING = new Uint8Array(0);

export interface Content {
  readonly length: number;
  /** The file itself, if it was given as a string. */
  readonly text?: string;
  /** May give fewer bytes at the end of the file. */
  bytes(start: number, end: number): Uint8Array;
}

/** A file may give one of the two, or neither. */
export interface Size {
  columns?: number;
  rows?: number;
}

/** What a file says about itself. */
export interface Header extends Size {
  terminalType?: string;
  /** It holds text, which is read as UTF-8, and not the host's own bytes. */
  isText?: boolean;
  isCapture?: boolean;
}

/**
 * A step through a recording, each of which takes little time. A long output is several, and what
 * is no output at all, such as a key or a blank line, is one without `bytes`.
 */
export interface Step {
  /** Seconds from the start. */
  time: number;
  bytes?: Uint8Array;
  /** The next step is more of the same output. */
  goesOn?: boolean;
  resize?: Size;
  /** True of the whole file, wherever it is found. */
  header?: Header;
}

/** The file ends within a frame. Those before it are good. */
export class CutShort extends SyntaxError {}

/** How far a step moves a replay on. A resize counts as a byte, so that a last one is played. */
export function lengthOf({ bytes, resize }: Step): number {
  return resize ? 1 : (bytes?.length ?? 0);
}

/** Leaves out what cannot be a size. A recorder that had no tty writes 0 or -1. */
export function sizeOf(columns: unknown, rows: unknown): Size {
  const count = (value: unknown): number | undefined =>
    Number.isInteger(Number(value)) && Number(value) > 0 ? Number(value) : undefined;
  return { columns: count(columns), rows: count(rows) };
}

export function checkSize(length: number): void {
  if (length > RECORDING_LIMIT) throw new RangeError('The recording is past the limit of 256 MB.');
}

export function damaged(place: string, why: string): never {
  throw new SyntaxError(`The recording is damaged at ${place}: ${why}.`);
}

export function cutShort(place: string, what: string): never {
  throw new CutShort(`The recording is damaged at ${place}: ${what} is cut short.`);
}

export function contentOf(file: ByteData): Content {
  if (typeof file === 'string') {
    checkSize(file.length);
    const text = file.slice(file[0] === '\ufeff' ? 1 : 0);
    const bytes = (start: number, end: number): Uint8Array =>
      toBytesLeniently(text.slice(start, end));
    return { length: text.length, text, bytes };
  }
  const whole = toBytes(file);
  checkSize(whole.length);
  return { length: whole.length, bytes: (start, end) => whole.subarray(start, end) };
}

export function partOf(content: Content, start: number, end: number): Content {
  return {
    length: end - start,
    text: content.text?.slice(start, end),
    bytes: (from, to) => content.bytes(start + from, Math.min(start + to, end)),
  };
}

export function* piecesOf(
  content: Content,
  start = 0,
  end = content.length,
  size = PIECE,
): Generator<Uint8Array> {
  for (let at = start; at < end; at += size) yield content.bytes(at, Math.min(at + size, end));
}

/** The steps of one output. */
export function* outputOf(time: number, pieces: Iterable<Uint8Array>): Generator<Step> {
  let bytes: Uint8Array | undefined;
  for (const next of pieces) {
    if (bytes) yield { time, bytes, goesOn: true };
    bytes = next;
  }
  yield { time, bytes: bytes ?? NOTHING };
}

export function join(pieces: Uint8Array[]): Uint8Array {
  if (pieces.length === 1) return pieces[0];
  const whole = new Uint8Array(pieces.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const piece of pieces) {
    whole.set(piece, at);
    at += piece.length;
  }
  return whole;
}

/** A character to a byte, for a short piece. */
export function latin1(bytes: Uint8Array): string {
  return Reflect.apply(String.fromCharCode, undefined, bytes) as string;
}
