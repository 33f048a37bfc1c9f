import { randomUUID } from 'node:crypto';

const LIMIT = 1 << 20;

/** The last mebibyte of a host's output. A place is a count of bytes from the first. */
export class History {
  /** Tells this output's places from another's. */
  readonly id = randomUUID();
  readonly #ring = Buffer.alloc(LIMIT);
  end = 0;

  get start(): number {
    return Math.max(this.end - LIMIT, 0);
  }

  add(bytes: Buffer): void {
    for (let at = 0; at < bytes.length;) {
      const count = bytes.copy(this.#ring, this.end % LIMIT, at);
      at += count;
      this.end += count;
    }
  }

  /** A copy of what lies between two places, which must still be kept. */
  slice(from: number, to: number): Buffer {
    const first = this.#ring.subarray(from % LIMIT, (from % LIMIT) + to - from);
    return Buffer.concat([first, this.#ring.subarray(0, to - from - first.length)]);
  }
}
