// The element's connection to its host: from `src`, or from `connect`.
import type { ReactiveController } from 'lit';
import { Connection, type ConnectOptions } from '../transports/connection.js';
import { canRedial, type Source } from '../transports/source.js';
import { emit, isRunning, report, type Host } from './host.js';

interface Options {
  src: string;
  protocol: 'raw' | 'telnet';
  reconnect: boolean;
}

export class Link implements ReactiveController {
  connection?: Connection;
  readonly #host: Host<Options>;
  /** What to connect again if the element is removed and put back. */
  #redial?: () => unknown;
  /** The attributes that were last acted on. */
  #followed = '';
  #removal?: ReturnType<typeof setTimeout>;

  constructor(host: Host<Options>) {
    this.#host = host;
    host.addController(this);
  }

  connect(source: Source, options?: ConnectOptions): Connection {
    const host = this.#host;
    const { protocol, reconnect } = host;
    const connection = new Connection(
      host.terminal,
      source,
      {
        protocol,
        reconnect: reconnect && canRedial(source),
        ...options,
      },
      this.connection,
    );
    clearTimeout(this.#removal);
    for (const type of ['open', 'close', 'error'] as const) {
      connection.addEventListener(type, ({ detail }) => emit(host, type, detail));
    }
    this.#redial = () => this.connect(source, options);
    this.#followed = this.#attributes();
    return (this.connection = connection);
  }

  disconnect(): void {
    clearTimeout(this.#removal);
    void this.connection?.close();
    this.connection = this.#redial = undefined;
    this.#followed = this.#attributes();
  }

  /** Connects to `src` if it, or how to use it, has changed. */
  hostUpdated(): void {
    const host = this.#host;
    if (!isRunning(host) || this.#followed === this.#attributes()) return;
    this.disconnect();
    try {
      if (host.src) this.connect(new URL(host.src, host.baseURI));
    } catch (error) {
      report(host, error as Error);
    }
  }

  hostConnected(): void {
    clearTimeout(this.#removal);
    if (!this.connection && this.#followed === this.#attributes()) this.#redial?.();
  }

  /** A move is a removal and an insertion in one task, and keeps its connection. */
  hostDisconnected(): void {
    if (!this.connection) return;
    this.#removal = setTimeout(() => {
      if (this.connection?.state === 'closed') this.#redial = undefined;
      void this.connection?.close();
      this.connection = undefined;
    });
  }

  #attributes(): string {
    const { src, protocol, reconnect } = this.#host;
    return src ? `${[src, protocol, reconnect]}` : '';
  }
}
