import type { ByteData } from '../../terminal/bytes.js';
import type { Terminal } from '../../terminal/terminal.js';
import { Outbox } from './outbox.js';
import { Pacer, SLICE } from '../pacer.js';
import { portOf, type Port, type PortName } from './port.js';
import { Cue } from '../timing.js';

export interface StreamPair {
  /** What the terminal sends, from the moment that this property is first got. */
  readonly readable: ReadableStream<Uint8Array>;
  /** Takes bytes for the terminal. */
  readonly writable: WritableStream<ByteData>;
}

/** A port as streams. One that has been closed or cancelled, or has failed, is replaced by a new one. */
export function streamsOf(terminal: Terminal, name: PortName = 'main'): StreamPair {
  const port = portOf(terminal, name);
  let readable: StreamPair['readable'] | undefined;
  let writable: StreamPair['writable'] | undefined;
  return {
    get readable() {
      return (readable ??= readableOf(port, () => (readable = undefined)));
    },
    get writable() {
      return (writable ??= writableOf(port, () => (writable = undefined)));
    },
  };
}

function readableOf(port: Port, onEnd: () => void): ReadableStream<Uint8Array> {
  const outbox = new Outbox(port);
  const room = new Cue();
  const stop = new AbortController();
  const keep = ({ detail }: CustomEvent<Uint8Array>): void => outbox.add(detail);
  // A stream that nobody is reading holds nothing up.
  const isBehind = (): boolean => readable.locked && outbox.size > 0;
  const readable = new ReadableStream<Uint8Array>(
    {
      start(controller) {
        const write = async (piece: Uint8Array): Promise<void> => {
          while (controller.desiredSize! <= 0 && !stop.signal.aborted) await room.wait(stop.signal);
          if (!stop.signal.aborted) controller.enqueue(piece);
        };
        void outbox.drain({ write }, stop.signal);
      },
      pull: room.give,
      cancel() {
        stop.abort();
        port.terminal.removeEventListener(port.event, keep);
        port.streams.delete(isBehind);
        onEnd();
      },
    },
    { highWaterMark: SLICE, size: (chunk) => chunk.length },
  );
  port.terminal.addEventListener(port.event, keep);
  port.streams.add(isBehind);
  return readable;
}

function writableOf(port: Port, onEnd: () => void): WritableStream<ByteData> {
  const pacer = new Pacer(() => port.inwardTime);
  return new WritableStream({
    async write(data, { signal }) {
      try {
        await pacer.pass(
          port.bytesOf(data),
          (piece) => port.write(piece),
          signal,
          () => port.room,
        );
      } catch (error) {
        onEnd();
        throw error;
      }
    },
    close: onEnd,
    abort: onEnd,
  });
}
