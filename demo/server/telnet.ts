// A telnet port, as a host. The server speaks telnet, since what was negotiated must outlive a page.
import { connect, type Socket } from 'node:net';
import { Readable, Writable } from 'node:stream';
import { finished } from 'node:stream/promises';
import * as web from 'node:stream/web';
import { Terminal } from 'vdt-terminal/headless';
import { telnet, type Transport } from 'vdt-terminal/transports';
import { NORMAL_CLOSURE, SERVER_ERROR, type Farewell, type Host, type Screen } from './host.js';

/** Stands in for the terminal in the page, whose name and size the host may ask for. */
class RemoteTerminal extends Terminal {
  #screen: Screen;
  #loan?: { end(): void };

  constructor(screen: Screen) {
    super();
    this.#screen = screen;
  }

  override get terminfo(): string {
    return this.#screen.term;
  }

  override get hostRows(): number {
    return this.#screen.rows;
  }

  override get columns(): number {
    return this.#screen.columns;
  }

  follow(screen: Partial<Screen>): void {
    this.#screen = { ...this.#screen, ...screen };
    this.emit('settings', this.settings);
  }

  /** Returns whether that is a change. */
  lend(isLent: boolean): boolean {
    if (isLent === this.isLineLent) return false;
    if (isLent) this.#loan = this.lendLine({ dataBits: 8, room: Infinity, receive() {} });
    else this.#loan!.end();
    return true;
  }
}

type Address = { host: string; port: number };

function hostOn(tcp: Socket, input: Writable = tcp, output: Readable = tcp): Host {
  return {
    input,
    output,
    ended: finished(output, { writable: false }).then(
      (): Farewell => [NORMAL_CLOSURE, 'the telnet host hung up'],
      ({ code }: NodeJS.ErrnoException) => [SERVER_ERROR, `the telnet host: ${code}`],
    ),
    hangUp() {
      output.resume();
      tcp.destroy();
    },
  };
}

const dial = ({ host, port }: Address): Socket => connect({ host, port, noDelay: true });

/** For a client that speaks telnet itself, as it would through websockify. */
export const dialPlainly = (address: Address): Host => hostOn(dial(address));

export function dialTelnet(address: Address, screen: Screen): Host {
  const tcp = dial(address);
  const terminal = new RemoteTerminal(screen);
  const pair = { readable: web.ReadableStream.from(tcp), writable: Writable.toWeb(tcp) };
  const line = telnet(pair as Transport, terminal);
  const output = Readable.fromWeb(line.readable as web.ReadableStream);
  const writer = line.writable.getWriter();
  let turn: Promise<unknown> = Promise.resolve();
  /** So that a file waits until BINARY is agreed. If a step fails, the output tells why. */
  const inTurn = (step: () => unknown): Promise<unknown> =>
    (turn = turn.then(step).catch(() => {}));
  const input = new Writable({
    write: (bytes: Buffer<ArrayBuffer>, _, done) =>
      void inTurn(() => writer.write(bytes)).then(() => done()),
  });
  return {
    ...hostOn(tcp, input, output),
    follow: (next) => terminal.follow(next),
    sendBreak: () => void inTurn(() => line.sendBreak?.()),
    followLoan: (isLent) => void inTurn(() => terminal.lend(isLent) && line.followLoan?.()),
  };
}
