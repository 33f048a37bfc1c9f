// Reads a file as text, in whatever encoding it was saved.
import { toBytesLeniently } from '../../terminal/bytes.js';
import { latin1, PIECE, piecesOf, type Content } from './content.js';

/** A reader sees at least this many characters ahead, unless the file ends sooner. */
const LOOK_AHEAD = 2 * PIECE;

/**
 * UTF-16 is known by the zero half of its ASCII characters. A mark or an opening brace is not
 * enough alone: a telnet command or two parity bits make the same bytes.
 */
function utf16Of(content: Content): string | undefined {
  if (content.text !== undefined) return;
  const head = latin1(content.bytes(0, 128)).match(/[^]{2}/g) ?? [];
  const swapped = head.map((unit) => unit[1] + unit[0]);
  const fits = ([first, ...units]: string[]): boolean => {
    const plain = units.filter((unit) => /^[^\0]\0/.test(unit)).length;
    if (first === '\xff\xfe' || first === '{\0') return 4 * plain >= units.length;
    return plain === units.length && plain >= 3;
  };
  return fits(head) ? 'utf-16le' : fits(swapped) ? 'utf-16be' : undefined;
}

function* textOf(content: Content): Generator<string> {
  const { text } = content;
  if (text !== undefined) {
    for (let at = 0; at < text.length; at += PIECE) yield text.slice(at, at + PIECE);
    return;
  }
  const encoding = utf16Of(content);
  const decoder = new TextDecoder(encoding, { fatal: !encoding });
  for (let at = 0; at < content.length; at += PIECE) {
    const piece = content.bytes(at, at + PIECE);
    try {
      // Half a character at the end of the file is left out.
      yield decoder.decode(piece, { stream: true });
    } catch {
      // JSON allows no NUL, so a line in some other encoding is refused, not misread.
      yield new TextDecoder().decode(piece).replace(/\ufffd/g, '\0');
    }
  }
}

/** The bytes of a capture, as they were before an editor gave it a mark or saved it as UTF-16. */
export function* captureOf(content: Content): Generator<Uint8Array> {
  if (utf16Of(content)) for (const text of textOf(content)) yield toBytesLeniently(text);
  else yield* piecesOf(content, latin1(content.bytes(0, 3)) === '\xef\xbb\xbf' ? 3 : 0);
}

export function headOf(content: Content): string {
  const [first = ''] = textOf(content);
  return first.slice(0, 4096);
}

/** Reads text from start to end, and counts its lines. */
export class TextReader {
  line = 1;
  readonly #pieces: Generator<string>;
  #window = '';
  #at = 0;
  #hasMore = true;

  constructor(content: Content) {
    this.#pieces = textOf(content);
  }

  get isAtEnd(): boolean {
    this.#fill();
    return this.#at === this.#window.length;
  }

  /** Matches a sticky pattern here. */
  peek(pattern: RegExp): RegExpExecArray | null {
    this.#fill();
    pattern.lastIndex = this.#at;
    return pattern.exec(this.#window);
  }

  /** Matches a sticky pattern here, and passes what it matched. */
  take(pattern: RegExp): RegExpExecArray | null {
    const match = this.peek(pattern);
    this.#at += match?.[0].length ?? 0;
    this.line += match?.[0].match(/\r{0,4}\n|\r/g)?.length ?? 0;
    return match;
  }

  /** Takes a line and gives it trimmed, unless it is longer than a piece. */
  takeLine(): string | undefined {
    return this.take(/([^\r\n]{0,65536})(?:\r{0,4}\n|\r|$)/y)?.[1]
      .replace(/\x1a$/, '')
      .trim();
  }

  #fill(): void {
    if (!this.#hasMore || this.#window.length - this.#at >= LOOK_AHEAD) return;
    const parts = [this.#window.slice(this.#at)];
    for (let length = 0; this.#hasMore && length < LOOK_AHEAD; length += parts.at(-1)!.length) {
      const { done, value } = this.#pieces.next();
      if (done) this.#hasMore = false;
      else parts.push(value);
    }
    this.#window = parts.join('');
    this.#at = 0;
  }
}
