import { timeOfCharacter, type Direction } from '../models/line-format.js';
import type { Terminal } from '../terminal/terminal.js';
import { sleep, Stint } from './timing.js';

export type { Direction };

/** Unpaced bytes go in slices of this size. */
export const SLICE = 4096;
/** A chunk that was already waiting follows the one before it sooner than this. */
const IDLE_MILLISECONDS = 2;
/** How often a receiver that is full is asked again. */
const FULL_MILLISECONDS = 20;

/** Milliseconds that one character takes on the line. */
export function characterTime(terminal: Terminal, direction: Direction): number {
  return timeOfCharacter(terminal.lineFormat, direction);
}

export function pacedTime(terminal: Terminal, direction: Direction): number {
  return terminal.settings.pace ? characterTime(terminal, direction) : 0;
}

/**
 * Passes bytes on at a line's speed. It keeps the line's own clock, so a late timer is made up
 * for, and does not add to the total. A stream that already has that speed keeps it.
 */
export class Pacer {
  readonly #interval: () => number;
  readonly #sleep: typeof sleep;
  readonly #stint = new Stint();
  /** When the last byte passed was due. */
  #due = 0;
  #finished = -Infinity;

  /** `interval` gives the milliseconds to a byte, or 0 for no pacing. */
  constructor(interval: () => number, wait = sleep) {
    this.#interval = interval;
    this.#sleep = wait;
  }

  /**
   * Waits while the receiver has no `room`, as a host does after XOFF. `deliver` returns how much of
   * a piece it took. Stops early if the signal aborts, and returns the bytes that it did not deliver.
   */
  async pass<Bytes extends Uint8Array>(
    bytes: Bytes,
    deliver: (piece: Bytes) => number | Promise<number>,
    signal?: AbortSignal,
    room: () => number = () => Infinity,
  ): Promise<Bytes> {
    if (performance.now() - this.#finished > IDLE_MILLISECONDS) this.#due = performance.now();
    while (bytes.length && !signal?.aborted) {
      if (!room()) {
        await this.#stint.rest(this.#sleep(FULL_MILLISECONDS, signal));
        this.#due = performance.now() - this.#interval();
        continue;
      }
      const now = performance.now();
      const interval = this.#interval();
      const count = Math.min(
        bytes.length,
        SLICE,
        room(),
        interval ? Math.floor((now - this.#due) / interval) : SLICE,
      );
      if (count < 1) {
        await this.#stint.rest(this.#sleep(Math.max(this.#due + interval - now, 1), signal));
        continue;
      }
      const taken = await deliver(bytes.subarray(0, count) as Bytes);
      this.#due = interval ? this.#due + taken * interval : now;
      bytes = bytes.subarray(taken) as Bytes;
      if (this.#stint.isOver) await this.#stint.rest();
    }
    this.#finished = performance.now();
    return bytes;
  }
}
