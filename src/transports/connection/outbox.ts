import { Pacer, SLICE } from '../pacer.js';
import type { Port } from './port.js';
import { Cue, steadySleep } from '../timing.js';

export interface Sink {
  write(bytes: Uint8Array<ArrayBuffer>): Promise<void>;
  sendBreak?(): unknown;
}

/** Marks an entry that is meant for the present host alone. */
const REPLY = 0x100;
/** Stands for a BREAK, in its place among the bytes. */
const BREAK = 0x200 | REPLY;
const CR = 13;

/** What a terminal has sent and a transport has yet to take. It outlives a lost connection. */
export class Outbox {
  readonly #port: Port;
  readonly #added = new Cue();
  /** The entries from `#head` to `#tail` are waiting: each a byte and its mark. */
  #queue = new Uint16Array(0);
  #head = 0;
  #tail = 0;

  constructor(port: Port) {
    this.#port = port;
  }

  get size(): number {
    return this.#tail - this.#head;
  }

  get #waiting(): Uint16Array<ArrayBuffer> {
    return this.#queue.subarray(this.#head, this.#tail);
  }

  add(entries: ArrayLike<number>, isReply = false): void {
    if (this.#tail + entries.length > this.#queue.length)
      this.#refill(this.#waiting, SLICE + 2 * (this.size + entries.length));
    for (let index = 0; index < entries.length; index++)
      this.#queue[this.#tail++] = entries[index] | (isReply ? REPLY : 0);
    this.#added.give();
  }

  addBreak(): void {
    this.add([BREAK]);
  }

  /** Keeps only the keys, which the next host may have. */
  dropReplies(): void {
    const keys = this.#waiting.filter((entry) => !(entry & REPLY));
    this.#refill(keys, keys.length);
  }

  /** Sends until the signal aborts. If a write fails, it throws and keeps the bytes. */
  async drain(sink: Sink, signal: AbortSignal): Promise<void> {
    const pacer = new Pacer(() => this.#port.outwardTime, steadySleep);
    const send = async (piece: Uint8Array<ArrayBuffer>): Promise<number> => {
      await sink.write(piece);
      if (!signal.aborted) this.#head += piece.length;
      return piece.length;
    };
    while (!signal.aborted) {
      if (!this.size) {
        this.#port.progress.give();
        await this.#added.wait(signal);
      } else if (this.#queue[this.#head] === BREAK) {
        this.#head++;
        await sink.sendBreak?.();
      } else {
        await pacer.pass(this.#nextRun(), send, signal);
      }
    }
  }

  /** At most a slice of bytes, up to any BREAK. Telnet needs to see a CR with what follows it. */
  #nextRun(): Uint8Array<ArrayBuffer> {
    const entries = this.#waiting.subarray(0, SLICE);
    const breakAt = entries.indexOf(BREAK);
    const bytes = new Uint8Array(breakAt < 0 ? entries : entries.subarray(0, breakAt));
    return bytes[SLICE - 1] === CR ? bytes.subarray(0, -1) : bytes;
  }

  #refill(entries: Uint16Array, capacity: number): void {
    this.#queue = new Uint16Array(capacity);
    this.#queue.set(entries);
    this.#head = 0;
    this.#tail = entries.length;
  }
}
