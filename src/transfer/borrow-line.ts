// Takes a terminal's line from its screen and keyboard, for a file transfer or the like.
import { withParity } from '../models/line-format.js';
import type { LineFormat } from '../models/types.js';
import { copyBytes, toWrittenBytes, type Writable } from '../terminal/bytes.js';
import type { Borrower, Loan } from '../terminal/loan.js';
import { terminalOf, type TerminalOrElement } from '../terminal/terminal-of.js';
import type { Terminal } from '../terminal/terminal.js';
import { portOf } from '../transports/connection/port.js';
import { QUEUE_LIMIT } from '../transports/sources/channel.js';
import { anySignal, Cue } from '../transports/timing.js';

export interface BorrowOptions {
  /** With 7, a line that has a parity bit keeps it. */
  dataBits?: 7 | 8;
  /** Gives the line back, and fails both streams. */
  signal?: AbortSignal;
}

export interface BorrowedLine {
  /** What the host sends. If the connection ends, it fails after its last byte. */
  readonly readable: ReadableStream<Uint8Array<ArrayBuffer>>;
  /** A write is done when the transport has taken its bytes. */
  readonly writable: WritableStream<Writable>;
  /** With 7, bit 7 is the parity bit, which is added and removed for the borrower. */
  readonly dataBits: 7 | 8;
  /** The end of what the host last wrote to the screen. */
  readonly previous: Uint8Array<ArrayBuffer>;
  /**
   * Gives the line back at once. The screen gets `unread`, and then whatever was not read. It
   * resolves when the transport is as it was.
   */
  release(unread?: Writable): Promise<void>;
}

/** An emulator that calls `write` cannot be made to wait. With this much unread, the loan ends. */
const MOST_UNREAD = 16 * QUEUE_LIMIT;
/** A longer write goes in parts, so that it fits every queue on its way. */
const MOST_SENT = 1 << 15;
/** Milliseconds between looks at what gives no cue: a stream that loses its reader. */
const PATIENCE = 250;

export async function borrowLine(
  terminal: TerminalOrElement,
  { dataBits = 8, signal }: BorrowOptions = {},
): Promise<BorrowedLine> {
  signal?.throwIfAborted();
  const line = new Line(terminalOf(terminal), dataBits, signal);
  await line.ready;
  signal?.throwIfAborted();
  return line;
}

class Line implements BorrowedLine, Borrower {
  readonly dataBits: 7 | 8;
  readonly previous: Uint8Array<ArrayBuffer>;
  readonly ready: Promise<unknown>;
  readonly readable = new ReadableStream<Uint8Array<ArrayBuffer>>(
    { pull: (controller) => this.#pull(controller), cancel: () => void this.release() },
    { highWaterMark: 0 },
  );
  readonly writable = new WritableStream<Writable>({ write: (data) => this.#send(data) });
  readonly #terminal: Terminal;
  readonly #loan: Loan;
  readonly #parity: LineFormat['parity'];
  readonly #arrival = new Cue();
  /** Aborts, with the reason, when the terminal has its line again. */
  readonly #ended = new AbortController();
  #restored?: Promise<unknown>;
  #hasFailed = false;
  /** What has not been read is at the start of this. */
  #queue = new Uint8Array(0);
  #queued = 0;

  constructor(terminal: Terminal, wantedBits: 7 | 8, signal?: AbortSignal) {
    const { dataBits, parity } = terminal.lineFormat;
    const port = portOf(terminal);
    this.#terminal = terminal;
    this.#parity = parity;
    const hasParity = dataBits === 7 && ['even', 'odd', 'mark'].includes(parity);
    this.dataBits = wantedBits === 7 && hasParity ? 7 : 8;
    const { previous, ...loan } = terminal.lendLine(this);
    this.#loan = loan;
    this.previous = this.#withoutParity(previous);
    const cut = anySignal([port.loss, this.#ended.signal, ...(signal ? [signal] : [])]);
    const onCut = (): void => {
      if (this.#ended.signal.aborted) return;
      this.#fail(cut.reason);
      // After a lost connection the borrower may still read the last bytes.
      if (signal?.aborted) void this.release();
    };
    cut.addEventListener('abort', onCut);
    this.ready = port.followLoan();
  }

  get room(): number {
    return Math.max(QUEUE_LIMIT - this.#queued, 0);
  }

  receive(bytes: Uint8Array): void {
    const length = this.#queued + bytes.length;
    if (length > this.#queue.length) {
      const larger = new Uint8Array(length + this.#queued);
      larger.set(this.#queue.subarray(0, this.#queued));
      this.#queue = larger;
    }
    this.#queue.set(bytes, this.#queued);
    this.#queued = length;
    this.#arrival.give();
    if (length - bytes.length <= MOST_UNREAD) return;
    this.#fail(new RangeError('The host sent over 16 MiB that the borrower did not read.'));
    void this.release();
  }

  readonly release = async (unread: Writable = ''): Promise<void> => {
    const first = toWrittenBytes(unread);
    const rest = this.#takeQueue();
    const leftOver = new Uint8Array(first.length + rest.length);
    leftOver.set(first);
    leftOver.set(rest, first.length);
    this.#end(new Error('The line has been given back.'), leftOver);
    await this.#restored;
  };

  #fail(reason: unknown): void {
    this.#hasFailed = true;
    this.#end(reason);
  }

  #end(reason: unknown, leftOver?: Uint8Array): void {
    this.#ended.abort(reason);
    this.#loan.end(leftOver);
    this.#restored ??= this.#restoreTransport();
  }

  /** The borrower's last bytes get a moment to leave in the form that they were meant for. */
  async #restoreTransport(): Promise<void> {
    const port = portOf(this.#terminal);
    if (port.isBackedUp) await port.progress.wait(port.loss, PATIENCE);
    await port.followLoan();
  }

  #takeQueue(): Uint8Array<ArrayBuffer> {
    const bytes = this.#queue.subarray(0, this.#queued);
    this.#queue = new Uint8Array(0);
    this.#queued = 0;
    return bytes;
  }

  async #pull(controller: ReadableStreamDefaultController<Uint8Array>): Promise<void> {
    const { signal } = this.#ended;
    while (!this.#queued && !signal.aborted) await this.#arrival.wait(signal);
    if (this.#queued) controller.enqueue(this.#withoutParity(this.#takeQueue()));
    else if (this.#hasFailed) controller.error(signal.reason);
    else controller.close();
  }

  async #send(data: Writable): Promise<void> {
    this.#ended.signal.throwIfAborted();
    const bytes = copyBytes(toWrittenBytes(data));
    for (let at = 0; at < bytes.length; at += MOST_SENT)
      await this.#sendPart(bytes.slice(at, at + MOST_SENT));
  }

  async #sendPart(bytes: Uint8Array<ArrayBuffer>): Promise<void> {
    const { signal } = this.#ended;
    const port = portOf(this.#terminal);
    signal.throwIfAborted();
    this.#loan.send(
      this.dataBits === 7 ? bytes.map((byte) => withParity(byte, this.#parity)) : bytes,
    );
    while (port.isBackedUp && !signal.aborted) await port.progress.wait(signal, PATIENCE);
    if (this.#hasFailed) signal.throwIfAborted();
  }

  #withoutParity(bytes: Uint8Array<ArrayBuffer>): Uint8Array<ArrayBuffer> {
    return this.dataBits === 7 ? bytes.map((byte) => byte & 0x7f) : bytes;
  }
}
