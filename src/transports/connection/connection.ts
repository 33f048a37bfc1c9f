import { Emitter } from '../../terminal/emitter.js';
import type { DataEvent } from '../../terminal/events.js';
import { terminalOf, type TerminalOrElement } from '../../terminal/terminal-of.js';
import { Attempt } from './attempt.js';
import { Outbox } from './outbox.js';
import { portOf, type Link, type Port } from './port.js';
import { canRedial, dialer, type Dial, type DialOptions, type Source } from './dialer.js';
import { ignore, type Ending, type Transport } from '../transport.js';

export interface ConnectOptions extends DialOptions {
  /** Tries again when the connection ends. The source must be a URL, a serial port or a function. */
  reconnect?: boolean;
}

export interface ConnectionEventMap {
  open: CustomEvent<null>;
  /** Fired after the last byte has reached the terminal. */
  close: CustomEvent<{ reason: string; code?: number; reconnecting: boolean }>;
  error: CustomEvent<Error>;
}

/** The most bytes that are kept while the connection is not open. */
export const TYPE_AHEAD_LIMIT = 1 << 16;
/** Milliseconds between attempts: doubling, and back to the first after a connection that lasts. */
const FIRST_DELAY = 500;
const LONGEST_DELAY = 30000;
const LASTING = 5000;
const DISCONNECTED: Ending = { reason: 'disconnected' };

type Phase = 'dialling' | 'open' | 'releasing' | 'waiting' | 'closing' | 'closed';
type Happening = 'opened' | 'lost' | 'released' | 'due' | 'stop';

/** A connection's whole life. What a phase does not list, it ignores. */
const NEXT: Record<Phase, { [Name in Happening]?: Phase }> = {
  dialling: { opened: 'open', lost: 'releasing', stop: 'closing' },
  open: { lost: 'releasing', stop: 'closing' },
  releasing: { released: 'waiting', stop: 'closing' },
  waiting: { due: 'dialling', stop: 'closing' },
  closing: { released: 'closed' },
  closed: {},
};

/** Joins one of a terminal's ports to a transport. */
export class Connection extends Emitter<ConnectionEventMap> {
  /** Resolves when the connection is over for good, and every lock is released. */
  readonly closed: Promise<void>;
  readonly #port: Port;
  readonly #outbox: Outbox;
  readonly #dial: Dial;
  readonly #canRedial: boolean;
  #resolveClosed!: () => void;
  #phase: Phase = 'dialling';
  #attempt!: Attempt;
  #reconnect = false;
  /** What the next `close` event will say. */
  #ending = DISCONNECTED;
  #delay = FIRST_DELAY;
  #openedAt?: number;
  #timer?: ReturnType<typeof setTimeout>;
  #isFull = false;
  /** No host has come before this one, so whatever the terminal sends is meant for it. */
  #isFirstHost: boolean;

  /** Closes `replaced` first, but only once the arguments are known to be good. */
  constructor(
    target: TerminalOrElement,
    source: Source,
    options: ConnectOptions = {},
    replaced?: Connection,
  ) {
    super();
    const terminal = terminalOf(target);
    this.#dial = dialer(source, terminal, options);
    this.#canRedial = canRedial(source);
    this.reconnect = options.reconnect ?? false;
    this.#port = portOf(terminal, options.port);
    this.#outbox = new Outbox(this.#port);
    this.closed = new Promise((resolve) => (this.#resolveClosed = resolve));
    void replaced?.close();
    this.#isFirstHost = !this.#port.farewells.size;
    this.#port.join(this.#link);
    this.#listen('addEventListener');
    this.#startAttempt();
  }

  get state(): 'connecting' | 'open' | 'closed' {
    if (this.#phase === 'open') return 'open';
    return this.#phase === 'closing' || this.#phase === 'closed' ? 'closed' : 'connecting';
  }

  /** The transport of the present attempt: a `Replay`, for a recording's URL. */
  get transport(): Transport | undefined {
    return this.#attempt.transport;
  }

  /** Whether it tries again when it ends. Turned off between attempts, it closes the connection. */
  get reconnect(): boolean {
    return this.#reconnect;
  }

  set reconnect(reconnect: boolean) {
    if (reconnect && !this.#canRedial)
      throw new TypeError('To reconnect, pass a URL, or a function that makes a new transport.');
    this.#reconnect = reconnect;
    if (!reconnect && ['releasing', 'waiting'].includes(this.#phase)) this.#on('stop');
  }

  /** Lets go of the transport, and closes it if the connection opened it. */
  close(): Promise<void> {
    this.#on('stop');
    return this.closed;
  }

  #on(happening: Happening): void {
    const from = this.#phase;
    const to = NEXT[from][happening];
    if (!to) return;
    this.#phase = to;
    switch (to) {
      case 'dialling':
        return this.#startAttempt();
      case 'open':
        return this.#open();
      case 'releasing':
        return this.#release();
      case 'waiting':
        return this.#wait();
      case 'closing':
        return this.#stop(from);
      case 'closed':
        this.#announceClose();
        return this.#resolveClosed();
    }
  }

  #startAttempt(): void {
    this.#openedAt = undefined;
    this.#attempt = new Attempt(this.#port, this.#outbox);
    void this.#attempt
      .run(this.#dial, () => this.#on('opened'))
      .then((ending) => {
        if (this.state === 'closed') return;
        this.#ending = ending;
        this.#on(this.#reconnect ? 'lost' : 'stop');
      });
  }

  #open(): void {
    this.#openedAt = performance.now();
    this.#isFull = false;
    if (this.#port.terminal.borrower) void this.#port.followLoan();
    if (!this.transport!.hasCarrierSignal) this.#port.holdReady(this, true);
    // A listener of the terminal's may have closed it by now.
    if (this.#phase === 'open') this.emit('open');
  }

  #release(): void {
    const released = this.#attempt.release().catch(ignore);
    this.#isFirstHost = false;
    this.#outbox.dropReplies();
    this.#port.noteLoss(this.#ending.reason);
    const earlier = [...this.#port.farewells].filter((farewell) => farewell !== this.closed);
    void Promise.all([released, ...earlier]).then(() => this.#on('released'));
    if (this.#openedAt === undefined) return;
    if (performance.now() - this.#openedAt > LASTING) this.#delay = FIRST_DELAY;
    this.#port.holdReady(this, false);
  }

  #wait(): void {
    // The jitter keeps many pages from returning to a server in step.
    this.#timer = setTimeout(() => this.#on('due'), this.#delay * (0.75 + Math.random() / 4));
    this.#delay = Math.min(this.#delay * 2, LONGEST_DELAY);
    this.#announceClose();
  }

  #stop(from: Phase): void {
    clearTimeout(this.#timer);
    this.#listen('removeEventListener');
    this.#port.leave(this.#link, this.closed);
    if (from === 'waiting') queueMicrotask(() => this.#on('released'));
    else if (from !== 'releasing') return this.#release();
    // The line may have been lent since the last attempt ended.
    this.#port.noteLoss(DISCONNECTED.reason);
  }

  #announceClose(): void {
    const phase = this.#phase;
    const { failed, ...ending } = this.#ending;
    if (failed) this.emit('error', new Error(ending.reason));
    // If that event's listener has closed the connection, the last `close` gives the reason.
    this.#ending = phase === this.#phase ? DISCONNECTED : ending;
    if (phase === this.#phase) this.emit('close', { ...ending, reconnecting: phase === 'waiting' });
  }

  // Not by a signal: Node 20 forgets all but a target's last one when it collects garbage.
  #listen(method: 'addEventListener' | 'removeEventListener'): void {
    const { terminal, event, isMain } = this.#port;
    terminal[method](event, this.#keep);
    if (isMain) terminal[method]('break', this.#keepBreak);
  }

  readonly #link: Link = {
    isBehind: () => this.#phase !== 'open' || this.#outbox.size > 0,
    followLoan: () => this.#phase === 'open' && this.transport!.followLoan?.(),
  };

  readonly #keepBreak = (): void => {
    if (this.#phase === 'open') this.#outbox.addBreak();
  };

  readonly #keep = ({ detail, isReply = false }: DataEvent): void => {
    const isOpen = this.#phase === 'open' && !this.transport!.ending;
    // A loan ends with its host, so what a borrower sends now is meant for the next.
    const isForNextHost =
      this.#isFirstHost || (this.#port.isMain && this.#port.terminal.isLineLent);
    if (this.#isFull || (isReply && !isOpen && !isForNextHost)) return;
    if (isOpen || this.#outbox.size + detail.length <= TYPE_AHEAD_LIMIT)
      return this.#outbox.add(detail, isReply);
    this.#isFull = true;
    this.emit(
      'error',
      new RangeError(`Not connected: what is typed past ${TYPE_AHEAD_LIMIT} bytes is not sent.`),
    );
  };
}

/** Connects a terminal to a host, or to a peripheral. */
export function connect(
  terminal: TerminalOrElement,
  source: Source,
  options?: ConnectOptions,
): Connection {
  return new Connection(terminal, source, options);
}
