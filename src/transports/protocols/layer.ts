// What telnet and ttyd are built on: a protocol that is spoken over another transport.
import type { ByteData } from '../../terminal/bytes.js';
import { terminalOf, type TerminalOrElement } from '../../terminal/terminal-of.js';
import { portOf } from '../connection/port.js';
import { ignore, wrap, type Transport } from '../transport.js';

/** Writes to the transport underneath. Over a WebSocket, each call is one message. */
export type Send = (bytes: Uint8Array<ArrayBuffer>) => Promise<void>;

export interface Speaker {
  /**
   * Returns the host's data in a chunk, if it has any. Over a WebSocket, a chunk is one message.
   * From a stream of strings, `text` is the chunk as it came.
   */
  decode(chunk: Uint8Array, text?: string): ByteData | undefined;
  /** Sends the terminal's data. */
  write: Send;
  /** Sends what the host is owed. It is called after each chunk, and each change of settings. */
  answer?(): Promise<void> | undefined;
  /** Settles when the protocol is ready. The default is when the transport is. */
  opened?: Promise<unknown>;
  /** See `Transport.followLoan`. */
  followLoan?(): unknown;
  sendBreak?(): unknown;
  release?(): void;
}

/** Why the connection ended, its flow control and its signals all pass through from `inner`. */
export function layer(
  inner: Transport,
  target: TerminalOrElement,
  speak: (send: Send) => Speaker,
): Transport {
  const terminal = terminalOf(target);
  const reader = inner.readable.getReader();
  const writer = inner.writable.getWriter();
  const speaker = speak((bytes) => writer.write(bytes));
  // A connection reports this failure, but may not be looking yet.
  speaker.opened?.catch(ignore);
  let encode = (data: ByteData): Uint8Array => portOf(terminal).bytesOf(data);
  // A failed write fails the terminal's next one too, or the transport ends.
  const answer = (): unknown => speaker.answer?.()?.catch(ignore);
  terminal.addEventListener('settings', answer);

  return wrap(inner, {
    readable: new ReadableStream(
      {
        async pull(controller) {
          const { done, value } = await reader.read();
          if (done) return controller.close();
          const text = typeof value === 'string' ? value : undefined;
          controller.enqueue(encode(speaker.decode(encode(value), text) ?? ''));
          await answer();
        },
        cancel: (reason) => reader.cancel(reason),
      },
      { highWaterMark: 0 },
    ),
    writable: new WritableStream({
      write: (bytes) => speaker.write(bytes),
      close: () => writer.close(),
    }),
    opened: speaker.opened ?? inner.opened,
    encodeWith(given) {
      encode = given;
      inner.encodeWith?.(given);
    },
    followLoan: () => Promise.all([inner.followLoan?.(), speaker.followLoan?.()]),
    sendBreak: () => speaker.sendBreak?.(),
    release() {
      terminal.removeEventListener('settings', answer);
      speaker.release?.();
      reader.releaseLock();
      writer.releaseLock();
      return inner.release?.();
    },
  });
}
