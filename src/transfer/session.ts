// What the protocols share in one transfer: the line, its times, and the count of tries.
import { Stint } from '../transports/timing.js';
import { TransferError } from './transfer-error.js';
import type { Parser, Patience, Wire } from './wire.js';

export interface FileProgress {
  name: string;
  /** The file's place in the batch, from 0. */
  index: number;
  /** How many blocks had to be sent again, in the whole transfer. */
  retries: number;
}

/** `total` is the file's size, if the protocol tells it. */
export type ProgressListener = (
  done: number,
  total: number | undefined,
  file: FileProgress,
) => void;

interface Line {
  wire: Wire;
  /** The end of what the host wrote before the transfer. */
  previous: Uint8Array;
  dataBits: 7 | 8;
  /** Milliseconds. */
  characterTime: number;
  timeout: number;
}

/** For one block: how often it may fail, and how often with no answer at all. */
const MOST_FAILURES = 16;
const MOST_SILENCES = 6;

export class Session {
  readonly wire: Wire;
  readonly previous: Uint8Array;
  readonly dataBits: 7 | 8;
  /** The times are in milliseconds. By default they are 10 s, 1 s, 0.1 s and a minute. */
  readonly timeout: number;
  readonly gap: number;
  readonly pause: number;
  readonly longestWait: number;
  readonly #characterTime: number;
  readonly #onProgress?: ProgressListener;
  readonly #stint = new Stint();
  readonly #start = performance.now();
  #retries = 0;
  #failures = 0;
  #silences = 0;

  constructor(line: Line, onProgress?: ProgressListener) {
    this.wire = line.wire;
    this.previous = line.previous;
    this.dataBits = line.dataBits;
    this.timeout = line.timeout;
    this.gap = line.timeout / 10;
    this.pause = line.timeout / 100;
    this.longestWait = line.timeout * MOST_SILENCES;
    this.#characterTime = line.characterTime;
    this.#onProgress = onProgress;
  }

  /** For the answer to this many bytes, which may still be in the port's buffer. */
  patienceAfter(length: number): Patience {
    return { timeout: this.timeout + length * this.#characterTime, gap: this.gap };
  }

  async write(bytes: Uint8Array): Promise<void> {
    // An emulator in the page answers at once, and would leave no time to paint or to cancel.
    if (this.#stint.isOver) await this.#stint.rest();
    await this.wire.write(bytes, this.longestWait + bytes.length * this.#characterTime);
  }

  report(done: number, total: number | undefined, name: string, index: number): void {
    this.#onProgress?.(done, total, { name, index, retries: this.#retries });
  }

  /** Milliseconds since the transfer began. */
  get elapsed(): number {
    return performance.now() - this.#start;
  }

  /** Throws if the host has had all its time to begin, in the part that is named. */
  checkStart(part: 'sending' | 'receiving'): void {
    if (this.elapsed < this.longestWait) return;
    const message = `Timed out: the host did not begin. Start its ${part} program first.`;
    throw new TransferError('timeout', message);
  }

  /** A block has got through. */
  succeed(): void {
    this.#failures = this.#silences = 0;
  }

  /** Counts a failed try at the thing named, and throws if there have been too many. */
  fail(what: string, isSilence: boolean): void {
    this.#retries++;
    this.#silences = isSilence ? this.#silences + 1 : 0;
    if (this.#silences >= MOST_SILENCES)
      throw new TransferError('timeout', `Timed out: the host did not answer at ${what}.`);
    if (++this.#failures >= MOST_FAILURES) {
      throw new TransferError(
        'damaged',
        `Too many errors: ${what} failed ${MOST_FAILURES} times. The line is noisy, or does not pass every byte.`,
      );
    }
  }
}

/** Our end of a protocol. */
export interface Party {
  run(): Promise<void>;
  /** What tells the host that the transfer is off. */
  cancellation(reason: string): Uint8Array;
  /** Finds the host's packets, which must be kept off the screen once the transfer is off. */
  readonly parse: Parser<unknown>;
}
