const PIECE = 1 << 16;

/** Gathers bytes for a file. They go to Blobs piece by piece, so that no second copy is made. */
export class Spool {
  length = 0;
  readonly #piece = new Uint8Array(PIECE);
  readonly #pieces: Blob[] = [];

  add(bytes: Uint8Array): void {
    for (let rest = bytes; rest.length;) {
      const at = this.length % PIECE;
      const part = rest.subarray(0, PIECE - at);
      this.#piece.set(part, at);
      this.length += part.length;
      if (at + part.length === PIECE) this.#pieces.push(new Blob([this.#piece]));
      rest = rest.subarray(part.length);
    }
  }

  toBlob(): Blob {
    return new Blob([...this.#pieces, this.#piece.subarray(0, this.length % PIECE)]);
  }
}
