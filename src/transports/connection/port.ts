import { models } from '../../models/catalogue.js';
import { toBytesLeniently, type ByteData } from '../../terminal/bytes.js';
import type { Terminal } from '../../terminal/terminal.js';
import { pacedTime } from '../pacer.js';
import { Cue } from '../timing.js';

export type PortName = 'main' | 'aux';

/** Says whether a connection or a stream has yet to take something that the terminal has sent. */
type IsBehind = () => boolean;

/** One of a terminal's two serial ports, and what all that are joined to it have to share. */
export class Port {
  readonly terminal: Terminal;
  readonly isMain: boolean;
  readonly event: 'data' | 'aux';
  readonly streams = new Set<IsBehind>();
  /** Given when a connection or a stream may have caught up. */
  readonly progress = new Cue();
  /** Resolves for each connection that is closing, once it has fired its last event. */
  readonly farewells = new Set<Promise<void>>();
  readonly #connections = new Set<IsBehind>();
  readonly #readyHolders = new Set<object>();
  #hangUp = new AbortController();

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
    return [...this.#connections, ...this.streams].some((isBehind) => isBehind());
  }

  /** Aborts when the port next loses its last connection. */
  get hangUp(): AbortSignal {
    return this.#hangUp.signal;
  }

  /** A present-day host means its text as Unicode. For any other, a character is a byte. */
  bytesOf(data: ByteData): Uint8Array {
    const isUnicode = typeof data === 'string' && this.isMain && this.terminal.settings.modernHost;
    return isUnicode ? new TextEncoder().encode(data) : toBytesLeniently(data);
  }

  write(bytes: Uint8Array): void {
    const { terminal } = this;
    if (this.isMain) terminal.write(bytes);
    // An output-only port has no wire for what the peripheral says.
    else if (models[terminal.model].auxiliaryPort === 'both') terminal.writeAux(bytes);
  }

  /** Carrier, or the peripheral's ready signal, is on for as long as anyone holds it on. */
  holdReady(holder: object, isReady: boolean): void {
    this.#readyHolders[isReady ? 'add' : 'delete'](holder);
    this.terminal[this.isMain ? 'carrier' : 'auxReady'] = this.#readyHolders.size > 0;
  }

  join(connection: IsBehind): void {
    this.#connections.add(connection);
  }

  leave(connection: IsBehind, farewell: Promise<void>): void {
    this.#connections.delete(connection);
    this.farewells.add(farewell);
    void farewell.then(() => this.farewells.delete(farewell));
    this.progress.give();
    if (this.#connections.size) return;
    this.#hangUp.abort();
    this.#hangUp = new AbortController();
  }
}

const ports = { main: new WeakMap<Terminal, Port>(), aux: new WeakMap<Terminal, Port>() };

export function portOf(terminal: Terminal, name: PortName = 'main'): Port {
  if (!Object.hasOwn(ports, name))
    throw new RangeError(`Unknown port "${name}". Valid ports: main, aux.`);
  if (!ports[name].has(terminal)) ports[name].set(terminal, new Port(terminal, name));
  return ports[name].get(terminal)!;
}
