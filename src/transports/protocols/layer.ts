// What telnet and ttyd have in common: each is a protocol spoken over another transport.
import { toBytesLeniently } from '../../terminal/bytes.js';
import type { Terminal } from '../../terminal/terminal.js';
import { ignore, wrap, type Transport } from '../transport.js';

/** Writes to the transport underneath. */
export type Send = (bytes: Uint8Array<ArrayBuffer>) => Promise<void>;

export interface Speaker {
  /** Returns the host's data in a chunk. */
  decode(chunk: Uint8Array): Uint8Array;
  /** Sends the terminal's data. */
  write: Send;
  /** Sends what the host is owed. It is called after each chunk, and each change of settings. */
  answer(): Promise<void> | undefined;
  opened?: Promise<unknown>;
  sendBreak?(): unknown;
  release?(): void;
}

export function layer(
  inner: Transport,
  terminal: Terminal,
  speak: (send: Send) => Speaker,
): Transport {
  const reader = inner.readable.getReader();
  const writer = inner.writable.getWriter();
  const speaker = speak((bytes) => writer.write(bytes));
  // A failed write fails the terminal's next one too, or the transport ends.
  const answer = (): unknown => speaker.answer()?.catch(ignore);
  terminal.addEventListener('settings', answer);

  return wrap(inner, {
    readable: new ReadableStream(
      {
        async pull(controller) {
          const { done, value } = await reader.read();
          if (done) return controller.close();
          controller.enqueue(speaker.decode(toBytesLeniently(value)));
          await answer();
        },
        cancel: (reason) => reader.cancel(reason),
      },
      { highWaterMark: 0 },
    ),
    writable: new WritableStream({ write: speaker.write, close: () => writer.close() }),
    opened: speaker.opened ?? inner.opened,
    sendBreak: speaker.sendBreak,
    release() {
      terminal.removeEventListener('settings', answer);
      speaker.release?.();
      reader.releaseLock();
      writer.releaseLock();
      return inner.release?.();
    },
  });
}
