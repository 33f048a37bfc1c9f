// A serial chip's two registers and two flags, for an emulator that polls them.
import { terminalOf, type TerminalOrElement } from '../terminal/terminal-of.js';
import { portOf, type Link, type Port, type PortName } from './connection/port.js';
import { ignore } from './transport.js';

/** The most bytes that wait for `read`. Like a real chip, it loses what overruns it. */
const MOST_WAITING = 1 << 20;
/** Milliseconds. An emulator runs in slices, and makes up for a gap between two of up to this. */
const LONGEST_GAP = 50;
/** Milliseconds without a byte, after which a free line has been idle. */
const IDLE = 2;

/** When one direction of the line is free for its next character. */
class Wire {
  readonly #clock: () => number;
  #freeAt = -Infinity;
  /** When the emulator last used the wire, or found it free after waiting for it. */
  #wantedAt = -Infinity;
  #isAwaited = false;

  constructor(clock: () => number) {
    this.#clock = clock;
  }

  get isFree(): boolean {
    const now = this.#clock();
    const isFree = now >= this.#freeAt;
    if (isFree && this.#isAwaited) this.#wantedAt = now;
    this.#isAwaited = !isFree;
    return isFree;
  }

  occupy(milliseconds: number): void {
    const now = this.#clock();
    const followsOn = now - this.#wantedAt < IDLE && now - this.#freeAt < LONGEST_GAP;
    this.#freeAt = (followsOn ? Math.min(this.#freeAt, now) : now) + milliseconds;
    this.#wantedAt = now;
  }
}

/** The computer's end of the line. It holds carrier on until it is closed. */
export class Uart {
  readonly #port: Port;
  readonly #toTerminal: Wire;
  readonly #fromTerminal: Wire;
  readonly #link: Link = { isBehind: () => this.#hasWaiting(), followLoan: ignore };
  #waiting: number[] = [];
  #head = 0;
  #unwatch?: () => void;

  constructor(port: Port) {
    const { terminal } = port;
    this.#port = port;
    this.#toTerminal = new Wire(terminal.clock);
    this.#fromTerminal = new Wire(terminal.clock);
    this.#unwatch = terminal.watch({ [port.event]: this.#keep });
    port.join(this.#link);
    port.holdReady(this, true);
  }

  /** The transmitter is ready: the terminal has room, and a paced line is free. */
  get canWrite(): boolean {
    return !!this.#unwatch && this.#port.room > 0 && this.#isFree(this.#toTerminal);
  }

  /** The receiver has a byte. */
  get canRead(): boolean {
    return this.#hasWaiting() && this.#isFree(this.#fromTerminal);
  }

  /** Sends the low eight bits to the terminal. They are not lost if `canWrite` was false. */
  readonly write = (byte: number): void => {
    if (!Number.isInteger(byte)) throw new TypeError(`Expected a byte, but got ${typeof byte}.`);
    if (!this.#unwatch) return;
    if (this.#isPaced) this.#toTerminal.occupy(this.#port.inwardTime);
    this.#port.write(Uint8Array.of(byte));
  };

  /** The terminal's next byte, or undefined unless `canRead`. */
  readonly read = (): number | undefined => {
    if (!this.canRead) return undefined;
    if (this.#isPaced) this.#fromTerminal.occupy(this.#port.outwardTime);
    const byte = this.#waiting[this.#head++];
    if (2 * this.#head >= this.#waiting.length) {
      this.#waiting = this.#waiting.slice(this.#head);
      this.#head = 0;
    }
    if (!this.#hasWaiting()) this.#port.progress.give();
    return byte;
  };

  /** Drops carrier, and whatever was waiting. Both flags stay false. */
  readonly close = (): void => {
    if (!this.#unwatch) return;
    this.#unwatch();
    this.#unwatch = undefined;
    this.#waiting = [];
    this.#head = 0;
    this.#port.noteLoss('the UART was closed');
    this.#port.leave(this.#link, Promise.resolve());
    this.#port.holdReady(this, false);
  };

  get #isPaced(): boolean {
    return !!this.#port.terminal.settings.pace;
  }

  #isFree(wire: Wire): boolean {
    return !this.#isPaced || wire.isFree;
  }

  #hasWaiting(): boolean {
    return this.#head < this.#waiting.length;
  }

  readonly #keep = (bytes: Uint8Array): void => {
    const room = MOST_WAITING - (this.#waiting.length - this.#head);
    for (const byte of bytes.subarray(0, room)) this.#waiting.push(byte);
  };
}

/** Joins an emulator's serial chip to one of a terminal's ports. */
export function uart(terminal: TerminalOrElement, { port }: { port?: PortName } = {}): Uart {
  return new Uart(portOf(terminalOf(terminal), port));
}
