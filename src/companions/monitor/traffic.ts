// What has crossed the line, and how it is written down.

export type Direction = 'received' | 'sent';

/** Codes that went one way, with none from the other between them. */
export interface Run {
  direction: Direction;
  codes: number[];
}

/** Text as it is, or the name of one code. */
export interface Piece {
  text: string;
  isName: boolean;
}

/** Older bytes are dropped. */
export const MOST_BYTES = 16384;
/** Stands among the bytes for the BREAK key. */
export const BREAK = 0x100;
const SENT = 0x200;
const DEL = 0x7f;
const NAMES =
  'NUL SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC FS GS RS US'.split(
    ' ',
  );

export class Traffic {
  readonly #ring = new Uint16Array(MOST_BYTES);
  #total = 0;

  add(direction: Direction, codes: ArrayLike<number>): void {
    const mark = direction === 'sent' ? SENT : 0;
    for (let index = Math.max(codes.length - MOST_BYTES, 0); index < codes.length; index++)
      this.#ring[this.#total++ % MOST_BYTES] = codes[index] | mark;
  }

  /** The latest `count` codes. */
  runs(count = MOST_BYTES): Run[] {
    const runs: Run[] = [];
    for (let index = Math.max(this.#total - count, 0); index < this.#total; index++) {
      const entry = this.#ring[index % MOST_BYTES];
      const direction = entry & SENT ? 'sent' : 'received';
      if (runs.at(-1)?.direction !== direction) runs.push({ direction, codes: [] });
      runs.at(-1)!.codes.push(entry & ~SENT);
    }
    return runs;
  }
}

export function inHexadecimal(codes: number[]): Piece[] {
  return [{ text: codes.map(hexadecimalOf).join(' '), isName: false }];
}

/** Where bit 7 is parity, it is left out. Elsewhere a byte that has it is named by its value. */
export function inMnemonics(codes: number[], hasParity: boolean): Piece[] {
  const pieces: Piece[] = [];
  for (const given of codes) {
    const code = hasParity && given !== BREAK ? given & DEL : given;
    const name = code > DEL ? hexadecimalOf(code) : code === DEL ? 'DEL' : NAMES[code];
    const last = pieces.at(-1);
    if (!name && last?.isName === false) last.text += String.fromCharCode(code);
    else pieces.push({ text: name ?? String.fromCharCode(code), isName: !!name });
  }
  return pieces;
}

function hexadecimalOf(code: number): string {
  return code === BREAK ? 'BREAK' : code.toString(16).toUpperCase().padStart(2, '0');
}
