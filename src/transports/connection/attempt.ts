import { QUEUE_LIMIT } from '../sources/channel.js';
import type { Outbox } from './outbox.js';
import { Pacer, SLICE } from '../pacer.js';
import type { Port } from './port.js';
import type { Dial } from './dialer.js';
import { sleep } from '../timing.js';
import { reasonOf, type Ending, type Transport } from '../transport.js';

/** One call to a host: it dials, carries bytes both ways, and lets go. */
export class Attempt {
  transport?: Transport;
  readonly #port: Port;
  readonly #outbox: Outbox;
  readonly #stop = new AbortController();
  readonly #locks: { releaseLock(): void }[] = [];
  #isReleased = false;

  constructor(port: Port, outbox: Outbox) {
    this.#port = port;
    this.#outbox = outbox;
  }

  /** Resolves to why it ended, after the last byte has reached the terminal. */
  async run(dial: Dial, onOpen: () => void): Promise<Ending> {
    const { signal } = this.#stop;
    try {
      const dialled = dial(signal);
      const transport = dialled instanceof Promise ? await dialled : dialled;
      if (signal.aborted) await transport.release?.();
      signal.throwIfAborted();
      this.transport = transport;
      transport.encodeWith?.((data) => this.#port.bytesOf(data));
      const reader = transport.readable.getReader();
      this.#locks.push(reader);
      const writer = transport.writable.getWriter();
      this.#locks.push(writer);
      // Releasing the reader rejects `closed`, so an abort ends this wait too.
      await Promise.race([transport.opened, reader.closed]);
      if (this.#port.farewells.size) await Promise.all(this.#port.farewells);
      signal.throwIfAborted();
      transport.watchRewind?.(() => this.#port.isMain && this.#port.terminal.reset());
      if (this.#port.isMain) transport.showOn?.(this.#port.terminal);
      this.#send(transport, writer);
      onOpen();
      await this.#receive(transport, reader);
      return transport.ending ?? { reason: 'the stream ended' };
    } catch (error) {
      const cause: unknown = signal.aborted ? signal.reason : error;
      return { code: this.transport?.ending?.code, reason: reasonOf(cause), failed: true };
    }
  }

  /** The locks go at once, so that whoever closed the connection can take the streams again. */
  async release(): Promise<void> {
    this.#isReleased = true;
    this.#abort();
    await this.transport?.release?.();
  }

  #abort(reason?: unknown): void {
    this.#stop.abort(reason);
    for (const lock of this.#locks.splice(0)) lock.releaseLock();
  }

  #send(transport: Transport, writer: WritableStreamDefaultWriter): void {
    const sink = {
      write: (bytes: Uint8Array) => writer.write(bytes),
      sendBreak: () => transport.sendBreak?.(),
    };
    this.#outbox.drain(sink, this.#stop.signal).catch((error) => {
      // A transport that has ended will say why, after its last bytes.
      if (!transport.ending) this.#abort(error);
    });
  }

  async #receive(transport: Transport, reader: ReadableStreamDefaultReader): Promise<void> {
    const port = this.#port;
    const outbox = this.#outbox;
    const { signal } = this.#stop;
    const pacer = new Pacer(() =>
      transport.isOverflowing ? 0 : port.inwardTime / (transport.speed ?? 1),
    );
    const room = (): number => (transport.isOverflowing ? Infinity : port.room);
    const deliver = async (piece: Uint8Array): Promise<number> => {
      // A host that asks for replies faster than it takes them has to wait. One that is only
      // echoing a long paste must not: it may take no more until its echo has been read.
      const limit = Math.max(outbox.size, QUEUE_LIMIT);
      const taken = port.write(piece);
      while (outbox.size > limit && !signal.aborted && !transport.ending) await sleep(10, signal);
      return taken;
    };
    const take = (bytes: Uint8Array): number => {
      const mustWait = port.inwardTime > 0 || outbox.size > SLICE || signal.aborted;
      return mustWait || bytes.length > Math.min(port.room, SLICE) ? 0 : port.write(bytes);
    };
    transport.offerTo?.(take, transport.readable);
    for (;;) {
      const { done, value } = await reader.read();
      if (done) return;
      const rest = await pacer.pass(port.bytesOf(value), deliver, signal, room);
      // A failed write loses nothing that has arrived. After `release` the screen may be another's.
      for (let at = 0; at < rest.length && !this.#isReleased;) at += port.write(rest.subarray(at));
    }
  }
}
