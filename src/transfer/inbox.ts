// The files that a transfer receives.
import type { Session } from './session.js';
import { Spool } from './spool.js';
import { tooLarge, TransferError } from './transfer-error.js';

/** The most bytes in one file. */
export const FILE_LIMIT = 256 << 20;
/** So that a host which never stops cannot fill the memory. */
const BATCH_LIMIT = 4 * FILE_LIMIT;
const MOST_FILES = 10_000;
const LONGEST_NAME = 255;
/** With no type, a browser adds .txt to a name that has no extension. */
const BINARY = 'application/octet-stream';
const SUB = 0x1a;
/** A block of padding, and the CP/M record before it. */
const LONGEST_PADDING = 1024 + 128;

export interface InboxOptions {
  /** For a file that comes without one, as in XMODEM. */
  name?: string;
  /** A file that comes without its size is text, which ends at the SUB (Ctrl+Z) that pads it. */
  text?: boolean;
  /** Called as each file is complete, so that a later failure does not lose it. */
  onFile?(file: File): void;
}

export interface Announcement {
  name?: string;
  /** If it is given, it is exact. */
  size?: number;
  lastModified?: number;
}

/** The last part of a path of any system, less whatever could hide or mislead. It may be empty. */
function plainName(path: string): string {
  const name = path
    .split(/[/\\:]/)
    .at(-1)!
    .replace(/[\p{Cc}\p{Cf}]/gu, '')
    .trim();
  return /^\.+$/.test(name) ? '' : [...name].slice(-LONGEST_NAME).join('');
}

export class Inbox {
  readonly files: File[] = [];
  readonly #session: Session;
  readonly #options: InboxOptions;
  #spool = new Spool();
  #announced: Announcement = {};
  #batchLength = 0;

  constructor(session: Session, options: InboxOptions) {
    this.#session = session;
    this.#options = options;
  }

  /** Whether the file has all the bytes that were announced. */
  get isComplete(): boolean {
    return this.#spool.length >= (this.#announced.size ?? Infinity);
  }

  get #name(): string {
    return plainName(this.#announced.name ?? '') || this.#options.name || 'received';
  }

  /** Begins a file. */
  open(announced: Announcement): void {
    if (this.files.length >= MOST_FILES)
      throw new TransferError('too-large', `The batch has more than ${MOST_FILES} files.`);
    this.#announced = {};
    this.#spool = new Spool();
    this.describe(announced);
  }

  describe(announced: Announcement): void {
    Object.assign(this.#announced, announced);
    this.expectRoom(announced.size ?? 0);
    this.#report();
  }

  /** Throws unless there is room for a file of this size. */
  expectRoom(size: number): void {
    if (size > FILE_LIMIT) throw tooLarge(this.#name);
    if (this.#batchLength + size > BATCH_LIMIT)
      throw new TransferError('too-large', 'The batch is too large: the limit is 1 GB.');
  }

  add(bytes: Uint8Array): void {
    this.expectRoom(this.#spool.length + bytes.length);
    this.#spool.add(bytes);
    this.#report();
  }

  /** Ends the file. Whatever lies past its announced size is padding. */
  async close(): Promise<void> {
    const { size, lastModified } = this.#announced;
    if (size !== undefined && !this.isComplete) {
      const message = `${this.#name} ended after ${this.#spool.length} of its ${size} bytes.`;
      throw new TransferError('damaged', message);
    }
    const padded = this.#spool.toBlob();
    const end = size ?? (this.#options.text ? await endOfText(padded) : padded.size);
    const file = new File([padded.slice(0, end)], this.#name, { type: BINARY, lastModified });
    this.#batchLength += this.#spool.length;
    this.files.push(file);
    this.#options.onFile?.(file);
  }

  #report(): void {
    const { size } = this.#announced;
    const done = Math.min(this.#spool.length, size ?? Infinity);
    this.#session.report(done, size, this.#name, this.files.length);
  }
}

/** CP/M leaves whatever was in memory after a text's SUB, so the first one counts. */
async function endOfText(padded: Blob): Promise<number> {
  const start = Math.max(0, padded.size - LONGEST_PADDING);
  const at = new Uint8Array(await padded.slice(start).arrayBuffer()).indexOf(SUB);
  return at < 0 ? padded.size : start + at;
}
