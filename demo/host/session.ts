import type { Greeting } from './greeting.js';

/** A host program's end of the line. */
export class Session {
  readonly #port: MessagePort;
  #received = '';
  #wake?: () => void;

  constructor(
    port: MessagePort,
    readonly terminal: Greeting,
  ) {
    this.#port = port;
    port.onmessage = ({ data }: MessageEvent<Uint8Array>) => {
      for (const byte of data) this.#received += String.fromCharCode(byte & 0x7f);
      this.#wake?.();
    };
  }

  send(...parts: (string | Uint8Array)[]): void {
    for (const part of parts)
      this.#port.postMessage(typeof part === 'string' ? toBytes(part) : part);
  }

  /** Waits until what has been received begins with the pattern, and takes that much. */
  async read(pattern: RegExp): Promise<RegExpExecArray> {
    for (;;) {
      const match = pattern.exec(this.#received);
      if (match) {
        this.#received = this.#received.slice(match.index + match[0].length);
        return match;
      }
      await new Promise<void>((resolve) => (this.#wake = resolve));
    }
  }
}

export const ESC = '\x1b';
export const chars = String.fromCharCode;

export function isPrintable(character: string): boolean {
  return character >= ' ' && character <= '~';
}

/** A byte for each character, which is not what UTF-8 would make of those from 128 up. */
export function toBytes(text: string): Uint8Array {
  return Uint8Array.from(text, (character) => character.charCodeAt(0));
}
