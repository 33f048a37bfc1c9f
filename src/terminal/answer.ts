import type { Watcher } from './watcher.js';

const LONGEST_ECHO = 4096;
const SPACE = 0x20;
const DEL = 0x7f;

/**
 * Knows whether the host has answered the last key: with text, and with more than the echo. It
 * watches the line only from a key until that answer, so other writes pay nothing for it.
 */
export class Answer {
  readonly #watch: (watcher: Watcher) => () => void;
  #stopWatching?: () => void;
  /** The typed codes that the host may yet echo. */
  #echo: number[] = [];

  constructor(watch: (watcher: Watcher) => () => void) {
    this.#watch = watch;
  }

  get hasCome(): boolean {
    return !this.#stopWatching;
  }

  /** A key has sent these bytes. */
  expect(typed: Uint8Array): void {
    for (const byte of typed.subarray(0, LONGEST_ECHO - this.#echo.length)) {
      if (isText(byte)) this.#echo.push(fold(byte));
    }
    this.#stopWatching ??= this.#watch({ receive: (bytes) => this.#hear(bytes) });
  }

  /** No answer is due any more. */
  settle(): void {
    this.#stopWatching?.();
    this.#stopWatching = undefined;
    this.#echo = [];
  }

  #hear(bytes: Uint8Array): void {
    for (const byte of bytes) {
      if (isText(byte) && fold(byte) !== this.#echo.shift()) return this.settle();
    }
  }
}

function isText(byte: number): boolean {
  return (byte & DEL) > SPACE && (byte & DEL) < DEL;
}

/** Without parity, and without case, since many hosts echo in capitals. */
function fold(byte: number): number {
  return (byte & DEL) | SPACE;
}
