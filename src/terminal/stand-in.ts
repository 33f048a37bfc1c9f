import type { Machine } from './machine.js';

/** Bytes. Beyond this, the oldest of what the host sent is dropped. */
const MOST_KEPT = 1 << 20;

/** Keeps what the host sends to a model that stands in for one which is yet to be loaded. */
export class StandIn {
  readonly #machine: Machine;
  readonly #answers: boolean;
  readonly #stopWatching: () => void;
  /** Twice the size, so that it seldom has to be shifted. */
  #kept?: Uint8Array;
  #length = 0;

  /** The host gets one answer to each question: from the stand-in, or else from its successor. */
  constructor(machine: Machine, answers: boolean) {
    this.#machine = machine;
    this.#answers = machine.answers = answers;
    this.#stopWatching = machine.announcer.watch({ receive: (bytes) => this.#keep(bytes) });
  }

  /** Gives the bytes to the model that has taken over. Their bells and printing are not repeated. */
  handOver(): void {
    this.#machine.answers = !this.#answers;
    if (this.#kept) this.#machine.retake(this.#kept.subarray(0, this.#length).subarray(-MOST_KEPT));
    this.#machine.answers = true;
  }

  end(): void {
    this.#machine.answers = true;
    this.#stopWatching();
  }

  #keep(bytes: Uint8Array): void {
    const kept = (this.#kept ??= new Uint8Array(2 * MOST_KEPT));
    const added = bytes.subarray(-MOST_KEPT);
    if (this.#length + added.length > kept.length) {
      kept.copyWithin(0, this.#length - MOST_KEPT, this.#length);
      this.#length = MOST_KEPT;
    }
    kept.set(added, this.#length);
    this.#length += added.length;
  }
}
