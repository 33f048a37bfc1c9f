// A raw capture: the host's bytes with no timing, less what another program has wrapped them in.
import { latin1, outputOf, partOf, sizeOf, type Content, type Size, type Step } from './content.js';
import { unwrapLog } from './script.js';
import { captureOf } from './text.js';

export const LF = 0x0a;
export const CR = 0x0d;
const SUB = 0x1a;

/** The record that describes an ANSI picture, at the end of its file: the places of its fields. */
const enum Sauce {
  DataType = 94,
  FileType = 95,
  Width = 96,
  CommentLines = 104,
  Length = 128,
}
/** The data type of text, and the last of its file types that have a width in columns. */
const CHARACTERS = 1;
const ANSIMATION = 2;

export function* readCapture(content: Content): Generator<Step> {
  const log = unwrapLog(content);
  const sauce = sauceOf(content);
  yield { time: 0, header: { ...(log?.header ?? sauce?.size), isCapture: true } };
  if (sauce) yield* outputOf(0, untilSub(captureOf(partOf(content, 0, sauce.start))));
  else yield* outputOf(0, captureOf(log?.output ?? content));
}

function sauceOf(content: Content): { start: number; size: Size } | undefined {
  const start = content.length - Sauce.Length;
  const record = content.bytes(Math.max(start, 0), content.length);
  if (start < 0 || !latin1(record).startsWith('SAUCE00')) return;
  const comments = Math.max(start - 'COMNT'.length - 64 * record[Sauce.CommentLines], 0);
  const hasComments = latin1(content.bytes(comments, comments + 5)) === 'COMNT';
  const hasWidth = record[Sauce.DataType] === CHARACTERS && record[Sauce.FileType] <= ANSIMATION;
  const width = hasWidth ? record[Sauce.Width] + (record[Sauce.Width + 1] << 8) : 0;
  // Its height is the picture's, which scrolls, and not a screen's.
  return { start: hasComments ? comments : start, size: sizeOf(width, 0) };
}

/** DOS ended a text at SUB. Only a SAUCE record shows that it is not a command to clear the screen. */
function* untilSub(pieces: Iterable<Uint8Array>): Generator<Uint8Array> {
  for (const piece of pieces) {
    const end = piece.indexOf(SUB);
    if (end >= 0) return yield piece.subarray(0, end);
    yield piece;
  }
}

/** Finds whether a capture was made before a tty had turned each LF into CR LF. */
export class LineEnds {
  #hasBare = false;
  #hasPair = false;
  #last = 0;

  get lackReturns(): boolean {
    return this.#hasBare && !this.#hasPair;
  }

  read(bytes: Uint8Array): void {
    if (this.#hasPair) return;
    for (let at = bytes.indexOf(LF); at >= 0; at = bytes.indexOf(LF, at + 1)) {
      const before = this.#codeBefore(bytes, at);
      // CR with a parity bit would be on the first line too. Later, it is the end of a character.
      if (before === CR || (before === (CR | 0x80) && !this.#hasBare)) this.#hasPair = true;
      else this.#hasBare = true;
    }
    this.#last = this.#codeBefore(bytes, bytes.length);
  }

  /** Passes over NUL, which is padding. */
  #codeBefore(bytes: Uint8Array, place: number): number {
    for (let at = place - 1; at >= 0; at--) if (bytes[at]) return bytes[at];
    return this.#last;
  }
}
