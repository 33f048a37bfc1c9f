import { Stint } from '../timing.js';
import { join, type Step } from './content.js';
import type { Fitting } from './fitting.js';
import type { Recording } from './survey.js';

/** A place in a recording. It only moves forward: to go back, make another. */
export class Playhead {
  /** The bytes that are behind it, and the time of the last of them. */
  played = 0;
  time = 0;
  readonly #size: number;
  readonly #steps: Iterator<Step, undefined>;
  readonly #fitting: Fitting;
  #step: Step = { time: 0 };

  constructor(recording: Recording, fitting: Fitting) {
    this.#fitting = fitting;
    this.#size = recording.size;
    this.#steps = recording.steps();
  }

  get isAtEnd(): boolean {
    return this.played === this.#size;
  }

  /** The next byte is due no sooner than this. */
  get nextTime(): number {
    return this.#step.time;
  }

  /**
   * Takes up to `count` bytes that are due by `time`, or what it can in one stint. They must be
   * shown before the next call, which may look at the terminal or resize it.
   */
  take(count: number, time: number): Uint8Array {
    const stint = new Stint();
    const pieces: Uint8Array[] = [];
    const end = Math.min(this.played + count, this.#size);
    while (this.played < end && this.#step.time <= time) {
      const { bytes, resize } = this.#step;
      if (resize) {
        if (pieces.length) break;
        this.#fitting.resize(resize);
        this.#step.resize = undefined;
        this.#pass(1);
      } else if (bytes?.length) {
        const piece = this.#fitting.firstPart(bytes.subarray(0, end - this.played));
        pieces.push(piece);
        this.#step.bytes = bytes.subarray(piece.length);
        this.#pass(piece.length);
        if (this.#fitting.addsReturns) break;
      } else {
        this.#step = this.#steps.next().value!;
        if (stint.isOver) break;
      }
    }
    return this.#fitting.adapt(join(pieces));
  }

  #pass(length: number): void {
    this.played += length;
    this.time = this.#step.time;
  }
}
