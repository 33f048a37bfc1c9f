// The element's connection to its host: from `src`, or from `connect`.
import type { ReactiveController } from 'lit';
import { Connection, type ConnectOptions } from '../transports/connection/connection.js';
import type { Replay } from '../transports/recordings/replay.js';
import { canRedial, type Protocol, type Source } from '../transports/connection/dialer.js';
import { awaitsModel } from './attributes/family-wait.js';
import type { Notice } from './feedback/notice.js';
import { emit, isRunning, report, viewOf, type Host } from './host.js';

interface Options {
  src: string;
  timing: string;
  convertEol: ConnectOptions['convertEol'];
  protocol: Protocol;
  reconnect: boolean;
  loop: boolean;
}

/** What was connected, so that it can be connected again. */
interface Call {
  source: Source;
  options?: ConnectOptions;
  isFromSrc?: boolean;
}

export class HostConnection implements ReactiveController {
  connection?: Connection;
  readonly #host: Host<Options>;
  readonly #notice: Notice;
  #call?: Call;
  /** The attributes that were last acted on. */
  #followed?: Options;
  #removal?: ReturnType<typeof setTimeout>;
  #presence?: AbortController;

  constructor(host: Host<Options>, notice: Notice) {
    this.#host = host;
    this.#notice = notice;
    host.addController(this);
  }

  connect(source: Source, options?: ConnectOptions): Connection {
    return this.#dial({ source, options });
  }

  disconnect(): void {
    clearTimeout(this.#removal);
    const { connection } = this;
    this.connection = this.#call = undefined;
    this.#followed = this.#attributes();
    this.#notice.follow(undefined);
    void connection?.close();
  }

  hostUpdated(): void {
    if (!isRunning(this.#host)) return;
    // A host asks only once what the terminal is.
    if (!this.connection && awaitsModel(this.#host)) return;
    const before = this.#followed;
    const now = (this.#followed = this.#attributes());
    const hasChanged = (name: keyof Options): boolean => now[name] !== before?.[name];
    const isTurnedOn = (name: keyof Options): boolean => hasChanged(name) && !!now[name];
    const { connection } = this;
    const isRevived =
      connection?.state === 'closed' &&
      (isTurnedOn('reconnect') || (isTurnedOn('loop') && isReplay(connection.transport)));
    const isOutdated =
      (['protocol', 'timing', 'convertEol'] as const).some(hasChanged) || isRevived;
    if (hasChanged('src') || (this.#call?.isFromSrc && isOutdated)) return this.#followSrc();
    if (!connection) return;
    if (hasChanged('reconnect'))
      connection.reconnect = now.reconnect && canRedial(this.#call!.source);
    if (hasChanged('loop') && isReplay(connection.transport)) connection.transport.loop = now.loop;
  }

  hostConnected(): void {
    clearTimeout(this.#removal);
    const { signal } = (this.#presence = new AbortController());
    const view = viewOf(this.#host);
    view.addEventListener('pagehide', ({ persisted }) => persisted && this.#shelve(), { signal });
    view.addEventListener('pageshow', ({ persisted }) => persisted && this.#resume(), { signal });
    this.#resume();
  }

  /** A move is a removal and an insertion in one task, and keeps its connection. */
  hostDisconnected(): void {
    this.#presence?.abort();
    if (this.connection) this.#removal = setTimeout(() => this.#suspend());
  }

  #dial(call: Call): Connection {
    const host = this.#host;
    const { source } = call;
    const options = {
      protocol: host.protocol,
      reconnect: host.reconnect && canRedial(source),
      timing: call.isFromSrc && host.timing ? new URL(host.timing, host.baseURI) : undefined,
      convertEol: host.convertEol,
      get loop() {
        return host.loop;
      },
      ...call.options,
    };
    const connection = new Connection(host.terminal, source, options, this.connection);
    if (isReplay(source)) source.loop ||= options.loop;
    clearTimeout(this.#removal);
    this.#notice.follow(connection);
    for (const type of ['open', 'close', 'error'] as const) {
      connection.addEventListener(type, ({ detail }) => emit(host, type, detail));
    }
    this.#call = call;
    this.#followed = this.#attributes();
    return (this.connection = connection);
  }

  #followSrc(): void {
    const host = this.#host;
    this.disconnect();
    try {
      if (host.src) this.#dial({ source: new URL(host.src, host.baseURI), isFromSrc: true });
    } catch (error) {
      this.#notice.refuse(error as Error);
      report(host, error as Error);
    }
  }

  /** A browser cuts the sockets of a page that goes into its back/forward cache. */
  #shelve(): void {
    const isPlaying = isReplay(this.connection?.transport);
    if (this.#call && canRedial(this.#call.source) && !isPlaying) this.#suspend();
  }

  /** Ends the connection until `#resume`, unless it had ended already. */
  #suspend(): void {
    const { connection } = this;
    if (connection?.state === 'closed') this.#call = undefined;
    else this.#notice.follow(undefined);
    this.connection = undefined;
    void connection?.close();
  }

  #resume(): void {
    if (!this.connection && this.#call && this.#followed?.src === this.#host.src)
      this.#dial(this.#call);
  }

  #attributes(): Options {
    const { src, timing, convertEol, protocol, reconnect, loop } = this.#host;
    return { src, timing, convertEol, protocol, reconnect, loop };
  }
}

/** Not by `instanceof`: the class may not be loaded, or may be another copy's. */
function isReplay(source: unknown): source is Replay {
  return 'watchRewind' in Object(source) && 'loop' in Object(source);
}
