import { RELEASE } from '../../../generated/catalogue.js';
import { models } from '../../models/catalogue.js';
import { toBytesLeniently, type ByteData } from '../../terminal/bytes.js';
import type { Terminal } from '../../terminal/terminal.js';
import { pacedTime } from '../pacer.js';
import { Cue } from '../timing.js';

export type PortName = 'main' | 'aux';

/** What a port needs of a connection. */
export interface Link {
  /** Whether it has yet to take something that the terminal has sent. */
  isBehind(): boolean;
  /** See `Transport.followLoan`. */
  followLoan(): unknown;
}

/** One of a terminal's two serial ports, and what all that are joined to it have to share. */
export class Port {
  readonly terminal: Terminal;
  readonly isMain: boolean;
  readonly event: 'data' | 'aux';
  readonly streams = new Set<{ isBehind(): boolean; isFull(): boolean }>();
  /** Given when a connection or a stream may have caught up. */
  readonly progress = new Cue();
  /** Resolves for each connection that is closing, once it has fired its last event. */
  readonly farewells = new Set<Promise<void>>();
  readonly #connections = new Set<Link>();
  readonly #readyHolders = new Set<object>();
  #hangUp = new AbortController();
  #loss = new AbortController();

  constructor(terminal: Terminal, name: PortName) {
    this.terminal = terminal;
    this.isMain = name === 'main';
    this.event = this.isMain ? 'data' : 'aux';
  }

  /** Milliseconds to a byte, or 0 without `pace`. */
  get inwardTime(): number {
    return pacedTime(this.terminal, this.isMain ? 'receive' : 'aux');
  }

  get outwardTime(): number {
    return pacedTime(this.terminal, this.isMain ? 'transmit' : 'aux');
  }

  /** How many bytes may come in now, without forcing a held screen to move on. */
  get room(): number {
    return this.isMain ? this.terminal.room : Infinity;
  }

  get isBackedUp(): boolean {
    return [...this.#connections, ...this.streams].some((link) => link.isBehind());
  }

  /** Whether a stream that is being read has nearly all that it can keep. */
  get hasFullStream(): boolean {
    return [...this.streams].some((stream) => stream.isFull());
  }

  /** Aborts when the port next loses its last connection. */
  get hangUp(): AbortSignal {
    return this.#hangUp.signal;
  }

  /** Aborts when a connection next ends, even one that will try again. */
  get loss(): AbortSignal {
    return this.#loss.signal;
  }

  noteLoss(reason: string): void {
    const loss = this.#loss;
    this.#loss = new AbortController();
    loss.abort(new Error(`The connection ended: ${reason}.`));
  }

  /** Resolves once every transport suits the line's borrower, or the terminal again. */
  followLoan(): Promise<unknown> {
    return Promise.allSettled([...this.#connections].map((link) => link.followLoan()));
  }

  /** A present-day host means its text as Unicode. For any other, a character is a byte. */
  bytesOf(data: ByteData): Uint8Array {
    const { terminal } = this;
    const isUnicode =
      typeof data === 'string' && this.isMain && terminal.settings.modernHost && !terminal.borrower;
    return isUnicode ? new TextEncoder().encode(data) : toBytesLeniently(data);
  }

  /** Returns how many it took, which is fewer if they have brought many replies. */
  write(bytes: Uint8Array): number {
    const { terminal } = this;
    if (this.isMain) return terminal.writeSome(bytes);
    // An output-only port has no wire for what the peripheral says.
    if (models[terminal.model].auxiliaryPort === 'both') terminal.writeAux(bytes);
    return bytes.length;
  }

  /** Carrier, or the peripheral's ready signal, is on for as long as anyone holds it on. */
  holdReady(holder: object, isReady: boolean): void {
    this.#readyHolders[isReady ? 'add' : 'delete'](holder);
    this.terminal[this.isMain ? 'carrier' : 'auxReady'] = this.#readyHolders.size > 0;
  }

  join(connection: Link): void {
    this.#connections.add(connection);
  }

  leave(connection: Link, farewell: Promise<void>): void {
    this.#connections.delete(connection);
    this.farewells.add(farewell);
    void farewell.then(() => this.farewells.delete(farewell));
    this.progress.give();
    if (this.#connections.size) return;
    this.#hangUp.abort();
    this.#hangUp = new AbortController();
  }
}

/** The ports are kept on the terminal, under a key that every copy of the package shares. */
const PORTS: unique symbol = Symbol.for(`vdt-terminal ${RELEASE} ports`);

export function portOf(terminal: Terminal, name: PortName = 'main'): Port {
  if (name !== 'main' && name !== 'aux')
    throw new RangeError(`Unknown port "${name}". Valid ports: main, aux.`);
  const ports = ((terminal as { [PORTS]?: { [Name in PortName]?: Port } })[PORTS] ??= {});
  return (ports[name] ??= new Port(terminal, name));
}
