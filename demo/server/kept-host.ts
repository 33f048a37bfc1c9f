// A host that outlives its page, so that a reload does not end a simulator's session.
import type { WebSocket } from 'ws';
import { History } from './history.js';
import { NORMAL_CLOSURE, type Host, type Screen } from './host.js';
import { join } from './line.js';
import { Prefix, type Place } from './messages.js';

export class KeptHost {
  hasEnded = false;
  readonly #host: Host;
  #history = new History();
  /** Output before this place has gone to a page, which may have answered it. */
  #sent = 0;
  #page?: { socket: WebSocket; leave(): void };

  constructor(host: Host) {
    this.#host = host;
    host.output.on('data', (bytes: Buffer) => {
      this.#history.add(bytes);
      const socket = this.#page?.socket;
      if (socket && socket.readyState === socket.OPEN) this.#sent = this.#history.end;
    });
    void host.ended.then((farewell) => {
      this.hasEnded = true;
      this.#page?.socket.close(...farewell);
    });
  }

  /** Gives the host to this page, with what it has missed since the place that it has `seen`. */
  admit(socket: WebSocket, screen: Screen, seen?: Place): void {
    this.#dismissPage();
    const history = this.#history;
    const sent = Math.max(this.#sent, history.start);
    const shown = seen?.id === history.id ? seen.offset : 0;
    const past = history.slice(Math.min(Math.max(shown, history.start), sent), sent);
    const place: Place = { id: history.id, offset: sent };
    socket.send(Buffer.concat([Buffer.from(`${Prefix.Past}${JSON.stringify(place)}\n`), past]));
    socket.send(Buffer.concat([Buffer.from(Prefix.Data), history.slice(sent, history.end)]));
    this.#sent = history.end;
    this.#host.follow?.(screen);
    this.#page = { socket, leave: join(socket, this.#host) };
  }

  /** After a power cycle, no earlier output belongs on the screen. */
  forget(): void {
    this.#history = new History();
    this.#sent = 0;
  }

  hangUp(): void {
    this.hasEnded = true;
    this.#dismissPage();
    this.#host.hangUp();
  }

  #dismissPage(): void {
    this.#page?.leave();
    this.#page?.socket.close(NORMAL_CLOSURE, 'another page has taken the host');
    this.#page = undefined;
  }
}
