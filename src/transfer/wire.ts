// A borrowed line, as a protocol needs it: packets among noise, and time-outs.
import { toBytes } from '../terminal/bytes.js';
import { Cue } from '../transports/timing.js';
import { reasonOf } from '../transports/transport.js';
import { BINARY, join, latin1, withoutParity } from './bytes.js';
import { TransferError } from './transfer-error.js';

export const INCOMPLETE = 'incomplete';

/** What a parser makes of the bytes at one place: a packet, the start of one, or else nothing. */
export type Parsed<Packet> = { packet: Packet; length: number } | typeof INCOMPLETE | undefined;
export type Parser<Packet> = (bytes: Uint8Array) => Parsed<Packet>;

/** In milliseconds. */
export interface Patience {
  /** For a packet to begin. */
  timeout: number;
  /** For the next byte of a packet, or of noise. */
  gap: number;
  /** This many bytes of noise are not worth acting on. */
  ignoredNoise?: number;
}

interface Streams {
  readable: ReadableStream<Uint8Array>;
  writable: WritableStream<Uint8Array>;
}

const NOTHING = new Uint8Array(0);
/** More than the longest block. */
const NOISE_KEPT = 2048;
/** XMODEM's cancel, and the backspaces with which it erases itself. */
const CANCEL = /\x18+\x08*/g;

export class Wire {
  /** While it is set, its abort makes every wait throw. */
  signal: AbortSignal | undefined;
  /** The end of what has been passed over since the last packet, and how much of that is new. */
  #passed: Uint8Array = NOTHING;
  #noiseLength = 0;
  #pending: Uint8Array = NOTHING;
  readonly #reader: ReadableStreamDefaultReader<Uint8Array>;
  readonly #writer: WritableStreamDefaultWriter<Uint8Array>;
  readonly #news = new Cue();
  #isReading = false;
  #writes = 0;
  #loss?: TransferError;

  constructor({ readable, writable }: Streams, signal?: AbortSignal) {
    this.#reader = readable.getReader();
    this.#writer = writable.getWriter();
    this.signal = signal;
  }

  /** What has arrived, and has not been looked at or is the start of a packet. */
  get pending(): Uint8Array {
    return this.#pending;
  }

  /** What has been passed over since the last `seek` began. */
  get noise(): Uint8Array {
    return this.#passed.subarray(Math.max(0, this.#passed.length - this.#noiseLength));
  }

  /** Whether the noise is words, such as the prompt of a host whose program has ended. */
  get hearsText(): boolean {
    const text = latin1(withoutParity(this.noise));
    return text.includes('\r\n') || (/[!-~][ >\n]/.test(text) && !BINARY.test(latin1(this.noise)));
  }

  /** What belongs on the screen: the text since the last packet, and all that is pending. */
  get unread(): Uint8Array {
    const parts = latin1(this.#passed).split(CANCEL);
    const isText = !parts.some((part) => BINARY.test(part));
    return join(
      toBytes(isText ? parts.join('') : parts.at(-1)!.split(BINARY).at(-1)!),
      this.#pending,
    );
  }

  async write(bytes: Uint8Array, timeout: number): Promise<void> {
    this.#check();
    // A host may answer and hang up before the write is known to be done.
    if (!this.#pending.length) this.#read();
    this.#writes++;
    void this.#writer
      .write(bytes)
      .catch(this.#lose)
      .then(() => {
        this.#writes--;
        this.#news.give();
      });
    if (!(await this.#until(() => !this.#writes, timeout)))
      throw new TransferError('timeout', 'The line takes no data. Is flow control holding it?');
  }

  /** Waits for more bytes than are pending, and says whether they came. */
  more(timeout: number): Promise<boolean> {
    const { length } = this.#pending;
    return this.#until(() => {
      if (this.#pending.length > length) return true;
      this.#read();
      return false;
    }, timeout);
  }

  /** Whether nothing is pending, and nothing comes in this time. */
  async isQuiet(milliseconds: number): Promise<boolean> {
    return !this.#pending.length && !(await this.more(milliseconds));
  }

  /** Drops pending bytes that belong to the last packet. */
  skip(count: number): void {
    this.#pending = this.#pending.subarray(count);
  }

  /** Counts pending bytes as noise. */
  pass(count = this.#pending.length): void {
    if (!count) return;
    const noise = this.#pending.subarray(Math.max(0, count - NOISE_KEPT), count);
    this.#passed = join(this.#passed, noise).subarray(-NOISE_KEPT);
    this.#noiseLength += count;
    this.skip(count);
  }

  /** Passes over all that comes, until there is a gap or the time is up. */
  async drain({ timeout, gap }: Patience): Promise<void> {
    const deadline = performance.now() + timeout;
    do this.pass();
    while (performance.now() < deadline && (await this.more(gap)));
  }

  /** The next packet. There is none if the time is up, or if noise or half a packet ends in a gap. */
  async seek<Packet>(parse: Parser<Packet>, patience: Patience): Promise<Packet | undefined> {
    const { timeout, gap, ignoredNoise = 0 } = patience;
    const deadline = performance.now() + timeout;
    this.#noiseLength = 0;
    for (;;) {
      let start = 0;
      let parsed: Parsed<Packet>;
      while (start < this.#pending.length && !(parsed = parse(this.#pending.subarray(start))))
        start++;
      this.pass(start);
      if (typeof parsed === 'object') return this.#take(parsed);
      const left = deadline - performance.now();
      // Noise that never ends must not keep a transfer alive.
      if (start && left <= 0) return;
      const wait = parsed ? gap : this.#noiseLength > ignoredNoise ? Math.min(gap, left) : left;
      if (!(await this.more(wait))) return void this.pass();
    }
  }

  #take<Packet>({ packet, length }: { packet: Packet; length: number }): Packet {
    this.skip(length);
    this.#passed = NOTHING;
    this.#noiseLength = 0;
    return packet;
  }

  #read(): void {
    if (this.#isReading || this.#loss) return;
    this.#isReading = true;
    void this.#reader.read().then(({ value }) => {
      this.#isReading = false;
      if (value) this.#pending = this.#pending.length ? join(this.#pending, value) : value;
      else this.#lose('the line was given back');
      this.#news.give();
    }, this.#lose);
  }

  readonly #lose = (cause: unknown): void => {
    const message = `The connection was lost during the transfer: ${reasonOf(cause)}`;
    this.#loss ??= new TransferError('disconnected', message, { cause });
    this.#news.give();
  };

  #check(): void {
    this.signal?.throwIfAborted();
    if (this.#loss) throw this.#loss;
  }

  async #until(condition: () => boolean, timeout: number): Promise<boolean> {
    const deadline = performance.now() + timeout;
    while (!condition()) {
      this.#check();
      const left = deadline - performance.now();
      if (left <= 0) return false;
      await this.#news.wait(this.signal ?? new AbortController().signal, left);
    }
    return true;
  }
}
