import type { ByteData } from '../terminal/bytes.js';
import type { Terminal } from '../terminal/terminal.js';

/** Why a transport ended. */
export interface Ending {
  reason: string;
  /** A WebSocket's close code. */
  code?: number;
  failed?: boolean;
}

/** A pair of byte streams. The rest is for transports that have more to say. */
export interface Transport {
  /** From the host. */
  readonly readable: ReadableStream<ByteData>;
  /** To the host. */
  readonly writable: WritableStream<Uint8Array<ArrayBuffer>>;
  /** Settles when the transport is ready, or has failed to open. */
  readonly opened?: Promise<unknown>;
  /** Set before `readable` closes. Erroring the stream instead would discard its last bytes. */
  readonly ending?: Ending;
  /** What it has must be shown without pacing: its queue is past the limit, or it is seeking. */
  readonly isOverflowing?: boolean;
  /** The transport sets `Terminal.carrier` itself. */
  readonly hasCarrierSignal?: boolean;
  /** Multiplies the paced rate. */
  readonly speed?: number;
  /** Takes a function for a source that cannot be paused to call with the size of its queue. */
  watchQueue?(watcher: (bytes: number) => void): void;
  /**
   * Takes a function to which a source of messages may offer one while `readable` is being waited
   * on, which saves a trip through the stream. It returns how many of the bytes it took.
   * A copy of the transport may have another `readable`, so it is told which one is being read.
   */
  offerTo?(take: (bytes: Uint8Array) => number, readable: ReadableStream<ByteData>): void;
  /** Takes a function for a recording to call when it goes back to its start. */
  watchRewind?(watcher: () => void): void;
  /** Tells a recording which terminal shows it, once it has opened and before it is read. */
  showOn?(terminal: Terminal): void;
  /** Takes the function with which a source of messages is to turn text into bytes. */
  encodeWith?(encode: (data: ByteData) => Uint8Array): void;
  /** Called when `terminal.borrower` has changed. It may return a promise of being ready for that. */
  followLoan?(): unknown;
  sendBreak?(): unknown;
  /** Lets go of whatever the transport took, and closes whatever it opened. */
  release?(): unknown;
}

/** A transport with these members of its own, which passes on whatever else `inner` has to say. */
export function wrap(inner: Transport, own: Transport): Transport {
  return {
    opened: inner.opened,
    hasCarrierSignal: inner.hasCarrierSignal,
    get ending() {
      return inner.ending;
    },
    get isOverflowing() {
      return inner.isOverflowing;
    },
    get speed() {
      return inner.speed;
    },
    watchQueue: (watcher) => inner.watchQueue?.(watcher),
    watchRewind: (watcher) => inner.watchRewind?.(watcher),
    showOn: (terminal) => inner.showOn?.(terminal),
    encodeWith: (encode) => inner.encodeWith?.(encode),
    followLoan: () => inner.followLoan?.(),
    sendBreak: () => inner.sendBreak?.(),
    ...own,
  };
}

export function reasonOf(error: unknown): string {
  return (error as Error | undefined)?.message ?? String(error);
}

/** For a failure that is reported in another place. */
export function ignore(): void {}
