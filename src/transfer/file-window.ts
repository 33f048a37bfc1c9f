const WINDOW = 1 << 18;

/** Reads a file from start to end, with only a part of it in memory. */
export class FileWindow {
  readonly #file: Blob;
  #start = 0;
  #bytes = new Uint8Array(0);

  constructor(file: Blob) {
    this.#file = file;
  }

  /** It gives fewer bytes only at the end of the file. */
  async read(offset: number, length: number): Promise<Uint8Array> {
    if (Math.min(offset + length, this.#file.size) > this.#start + this.#bytes.length) {
      this.#bytes = new Uint8Array(await this.#file.slice(offset, offset + WINDOW).arrayBuffer());
      this.#start = offset;
    }
    return this.#bytes.subarray(offset - this.#start, offset - this.#start + length);
  }
}
