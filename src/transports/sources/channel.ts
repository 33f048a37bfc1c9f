// WebSocket, RTCDataChannel and MessagePort: sources that push messages and cannot be paused.
import { toBytesLeniently, type ByteData } from '../../terminal/bytes.js';
import { steadySleep } from '../timing.js';
import { ignore, reasonOf, wrap, type Ending, type Transport } from '../transport.js';

/** What the three have in common. The `ws` package's sockets fit too. */
export interface Channel {
  addEventListener(type: never, listener: never): void;
  removeEventListener(type: never, listener: never): void;
  readonly readyState?: number | string;
  readonly bufferedAmount?: number;
  binaryType?: string;
  send?(data: Uint8Array<ArrayBuffer>): void;
  postMessage?(data: Uint8Array<ArrayBuffer>): void;
  start?(): void;
  close?(code?: never): void;
}

/** Past this many bytes in the queue, pacing stops until the terminal has caught up. */
export const QUEUE_LIMIT = 1 << 20;
const SEND_BUFFER_LIMIT = 1 << 16;
const NORMAL_CLOSURE = 1000;

/** The close codes that mean a failure: RFC 6455, section 7.4.1, and IANA's later ones. */
const FAILURES: Record<number, string | undefined> = {
  1002: 'the host found a protocol error',
  1003: 'the host cannot take this kind of frame',
  1006: 'the connection failed or was lost',
  1007: 'the host cannot read the data',
  1008: 'the host refused access',
  1009: 'a message was too big for the host',
  1010: 'the host lacks an extension',
  1011: 'the host had an error',
  1012: 'the host is restarting',
  1013: 'the host is overloaded',
  1014: 'the gateway cannot reach the host',
  1015: 'the TLS handshake failed',
};

/** Adapts a channel, which stays the caller's to close. */
export function channel(source: Channel): Transport {
  let controller: ReadableStreamDefaultController<Uint8Array>;
  let ending: Ending | undefined;
  let failure: Error | undefined;
  let isOverflowing = false;
  let watcher: (bytes: number) => void = ignore;
  let encode = toBytesLeniently;
  let take: ((bytes: Uint8Array) => number) | undefined;
  let isReaderWaiting = false;
  let open: (value?: unknown) => void;
  let fail: (error: Error) => void;
  const opened = new Promise((resolve, reject) => ([open, fail] = [resolve, reject]));
  opened.catch(ignore);
  const isOpen = (): boolean => [undefined, 1, 'open'].includes(source.readyState);

  const listeners = {
    open: () => open(),
    message({ data }: MessageEvent<ByteData>) {
      try {
        let bytes = encode(data);
        const taken = isReaderWaiting && take ? take(bytes) : 0;
        // A listener of the terminal's may have ended the connection.
        if (taken === bytes.length || ending) return;
        bytes = bytes.subarray(taken);
        isReaderWaiting = false;
        isOverflowing ||= bytes.length - controller.desiredSize! > QUEUE_LIMIT;
        controller.enqueue(bytes);
        watcher(-controller.desiredSize!);
      } catch (error) {
        end({ reason: reasonOf(error), failed: true });
      }
    },
    // A close event follows. A browser's WebSocket gives no cause, but the others do.
    error: ({ error }: { error?: Error }) => (failure = error),
    close({ code, reason }: Partial<CloseEvent>) {
      const cause = failure?.message || FAILURES[code!];
      end({ code, failed: !!(failure ?? cause), reason: reason || cause || 'closed by the host' });
    },
  };

  function listen(method: 'addEventListener' | 'removeEventListener'): void {
    for (const [type, listener] of Object.entries(listeners))
      source[method](type as never, listener as never);
  }

  function end(why: Ending, isCancelled?: boolean): void {
    if (ending) return;
    ending = why;
    listen('removeEventListener');
    fail(new Error(why.reason));
    if (!isCancelled) controller.close();
  }

  const readable = new ReadableStream<Uint8Array>(
    {
      start: (given) => void (controller = given),
      // With no high-water mark, this is called only when the reader has caught up.
      pull() {
        isReaderWaiting = true;
        isOverflowing = false;
        watcher(0);
      },
      cancel: () => end({ reason: 'disconnected' }, true),
    },
    { highWaterMark: 0, size: (chunk) => chunk.length },
  );
  if (source.send) source.binaryType = 'arraybuffer';
  listen('addEventListener');
  source.start?.();
  if (isOpen()) open!();
  else if (![0, 'connecting'].includes(source.readyState!))
    end({ reason: 'already closed', failed: true });

  return {
    readable,
    writable: new WritableStream({
      async write(bytes) {
        // A channel that is still opening, or is closing and has yet to say why, is waited for.
        while (!ending && (!isOpen() || source.bufferedAmount! > SEND_BUFFER_LIMIT))
          await steadySleep(10);
        if (ending) throw new Error(ending.reason);
        // A view would take its whole buffer across a port.
        (source.send ?? source.postMessage)!.call(source, bytes.slice());
      },
    }),
    opened,
    get ending() {
      return ending;
    },
    get isOverflowing() {
      return isOverflowing;
    },
    watchQueue: (given) => (watcher = given),
    encodeWith: (given) => (encode = given),
    offerTo: (given, read) => (take = read === readable ? given : undefined),
    release: () => end({ reason: 'disconnected' }),
  };
}

/** Adapts a channel, which `release` closes. */
export function ownedChannel(source: Channel): Transport {
  // Closing a socket that is still connecting is an error, which "ws" throws if nobody listens.
  source.addEventListener('error' as never, ignore as never);
  const transport = channel(source);
  const { readable, writable, offerTo } = transport;
  const release = (): void => {
    transport.release!();
    source.close?.(NORMAL_CLOSURE as never);
  };
  return wrap(transport, { readable, writable, offerTo, release });
}

/** Opens a WebSocket, which `release` closes. */
export function webSocket(url: string | URL, protocols?: string | string[]): Transport {
  if (!globalThis.WebSocket)
    throw new Error('There is no global WebSocket: pass a socket from the "ws" package.');
  return ownedChannel(new WebSocket(url, protocols));
}
