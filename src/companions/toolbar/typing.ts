// Sends a text file as an operator would type it.
import type { VdtTerminal } from '../../element/vdt-terminal.js';
import { decodeText } from '../../transfer/bytes.js';
import { PASTE_LIMIT } from '../../transports/paste/paste.js';
import { anySignal, Cue, steadySleep } from '../../transports/timing.js';

export interface TypingOptions {
  characterDelay: number;
  lineDelay: number;
  waitsForEcho?: boolean;
  endsWithCtrlZ?: boolean;
  signal: AbortSignal;
  onProgress(done: number, total: number): void;
}

const [LF, CR] = [0x0a, 0x0d];
const CTRL_Z = '\x1a';
const LINES = /[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g;
/** In milliseconds. After the line's end, a host may still be writing its prompt. */
const ECHO_TIMEOUT = 10_000;
const ECHO_QUIET = 30;

/** Hears the host end a line. */
class Echo {
  readonly #news = new Cue();
  #hasEnded = false;
  #heardAt = 0;

  readonly receive = (bytes: Uint8Array): void => {
    this.#hasEnded ||= bytes.some((byte) => (byte & 0x7f) === CR || (byte & 0x7f) === LF);
    this.#heardAt = performance.now();
    this.#news.give();
  };

  forget(): void {
    this.#hasEnded = false;
  }

  /** Says whether the echo came. */
  async wait(signal: AbortSignal): Promise<boolean> {
    const deadline = performance.now() + ECHO_TIMEOUT;
    for (let left; (left = deadline - performance.now()) > 0 && !signal.aborted;) {
      const quietIn = this.#heardAt + ECHO_QUIET - performance.now();
      if (!this.#hasEnded) await this.#news.wait(signal, left);
      else if (quietIn > 0) await steadySleep(quietIn, signal);
      else break;
    }
    return this.#hasEnded;
  }
}

/** Returns the characters that the terminal has no key for, which were left out. */
export async function typeFile(
  element: VdtTerminal,
  file: File,
  options: TypingOptions,
): Promise<string> {
  const { characterDelay, lineDelay, waitsForEcho, onProgress } = options;
  if (file.size > PASTE_LIMIT)
    throw new RangeError(`${file.name} is too large to type: the limit is 16 MB.`);
  let text = decodeText(new Uint8Array(await file.arrayBuffer()));
  // A file from CP/M may be padded with them already.
  if (options.endsWithCtrlZ) text = withoutPadding(text) + CTRL_Z;
  const echo = new Echo();
  const end = new AbortController();
  const signal = anySignal([options.signal, end.signal]);
  const lose = (): void => end.abort(new Error('The connection was lost during the typing.'));
  element.addEventListener('close', lose, { signal });
  element.terminal.watch(echo, signal);
  let skipped = '';
  let number = 0;
  try {
    for (const { 0: line, index } of text.matchAll(LINES)) {
      number++;
      echo.forget();
      const result = await element.paste(line, {
        characterDelay,
        keepControls: true,
        signal,
        onProgress: (sent) => onProgress(index + sent, text.length),
      });
      signal.throwIfAborted();
      if (result.sent < result.total) throw new Error(`Typing stopped at line ${number}.`);
      skipped += result.skipped;
      if (!/[\r\n]$/.test(line)) break;
      if (waitsForEcho && !(await echo.wait(signal)) && !signal.aborted)
        throw new Error(`The host did not echo line ${number}.`);
      if (characterDelay + lineDelay) await steadySleep(characterDelay + lineDelay, signal);
    }
    signal.throwIfAborted();
  } finally {
    end.abort();
  }
  return skipped;
}

function withoutPadding(text: string): string {
  let end = text.length;
  while (text[end - 1] === CTRL_Z) end--;
  return text.slice(0, end);
}
