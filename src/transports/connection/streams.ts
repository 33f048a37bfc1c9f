import type { ByteData } from '../../terminal/bytes.js';
import type { DataEvent } from '../../terminal/events.js';
import { terminalOf, type TerminalOrElement } from '../../terminal/terminal-of.js';
import { QUEUE_LIMIT } from '../sources/channel.js';
import { Outbox } from './outbox.js';
import { Pacer, SLICE } from '../pacer.js';
import { portOf, type Port, type PortName } from './port.js';
import { Cue, nextTask, sleep } from '../timing.js';
import { reasonOf } from '../transport.js';

const OVERFLOW = 'The terminal sent over 1 MiB that nobody read, and the rest was not kept.';

export interface StreamPair {
  /** What the terminal sends, from the moment that this property is first got. */
  readonly readable: ReadableStream<Uint8Array>;
  /** Takes bytes for the terminal. */
  readonly writable: WritableStream<ByteData>;
}

/** A port as streams. One that has been closed or cancelled, or has failed, is replaced by a new one. */
export function streamsOf(terminal: TerminalOrElement, name: PortName = 'main'): StreamPair {
  const port = portOf(terminalOf(terminal), name);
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

/** Past the limit it keeps no more. Its reader gets what was kept, and then an error. */
function readableOf(port: Port, onEnd: () => void): ReadableStream<Uint8Array> {
  const outbox = new Outbox(port);
  const room = new Cue();
  const stop = new AbortController();
  let hasOverflowed = false;
  const link = {
    // A stream that nobody is reading holds nothing up.
    isBehind: () => readable.locked && outbox.size > 0,
    isFull: () => readable.locked && outbox.size > QUEUE_LIMIT / 2,
  };
  const keep = ({ detail, isReply }: DataEvent): void => {
    // However much a page types at once, a reader gets it all.
    const isTyping = port.isMain && !isReply && readable.locked;
    if (isTyping || outbox.size + detail.length <= QUEUE_LIMIT) return outbox.add(detail);
    hasOverflowed = true;
    leave();
  };
  function leave(): void {
    port.terminal.removeEventListener(port.event, keep);
    port.streams.delete(link);
  }
  function end(): void {
    stop.abort();
    leave();
    onEnd();
  }
  const readable = new ReadableStream<Uint8Array>(
    {
      start(controller) {
        const write = async (piece: Uint8Array): Promise<void> => {
          while (controller.desiredSize! <= 0 && !stop.signal.aborted) await room.wait(stop.signal);
          if (!stop.signal.aborted) controller.enqueue(piece);
        };
        void outbox.drain({ write }, stop.signal);
      },
      async pull(controller) {
        room.give();
        if (!hasOverflowed) return;
        // An error discards what the stream holds, so it must be empty first.
        await nextTask();
        if (outbox.size || controller.desiredSize! < SLICE) return;
        end();
        controller.error(new RangeError(OVERFLOW));
      },
      cancel: end,
    },
    { highWaterMark: SLICE, size: (chunk) => chunk.length },
  );
  port.terminal.addEventListener(port.event, keep);
  port.streams.add(link);
  return readable;
}

function writableOf(port: Port, onEnd: () => void): WritableStream<ByteData> {
  const pacer = new Pacer(() => port.inwardTime);
  function end(reason: string): void {
    onEnd();
    port.noteLoss(reason);
  }
  return new WritableStream({
    async write(data, { signal }) {
      // A host that asks for replies faster than they are read has to wait.
      const deliver = async (piece: Uint8Array): Promise<number> => {
        const wasFull = port.hasFullStream;
        const taken = port.write(piece);
        while (!wasFull && port.hasFullStream && !signal?.aborted) await sleep(10, signal);
        return taken;
      };
      try {
        await pacer.pass(port.bytesOf(data), deliver, signal, () => port.room);
      } catch (error) {
        end(reasonOf(error));
        throw error;
      }
    },
    close: () => end('the stream ended'),
    abort: () => end('the stream was aborted'),
  });
}
