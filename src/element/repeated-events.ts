// Repeats the terminal's events on the element. An event on an element is slow, so those that can
// follow every write are repeated one for one only while the page is known to listen to them.
import { Audience } from '../terminal/audience.js';
import type { Terminal } from '../terminal/terminal.js';
import { emit } from './host.js';

const RARE = ['data', 'break', 'keyclick', 'settings', 'save'] as const;
const FREQUENT = ['aux', 'bell', 'change'] as const;

/** Its bytes are copied only for a listener that reads them. */
class UnheardAuxEvent extends CustomEvent<unknown> {
  readonly #original: CustomEvent;

  constructor(original: CustomEvent) {
    super('aux');
    this.#original = original;
  }

  override get detail(): unknown {
    return this.#original.detail;
  }
}

export class RepeatedEvents {
  readonly audience: Audience;
  readonly #host: HTMLElement;
  #terminal?: Terminal;
  /** Stands for the element's listeners among the terminal's. */
  readonly #proxy = (): void => {};

  constructor(host: HTMLElement, base: EventTarget) {
    this.#host = host;
    this.audience = new Audience(host, base, () => this.#passOnInterest());
  }

  start(terminal: Terminal): void {
    const host = this.#host;
    this.#terminal = terminal;
    for (const type of RARE)
      terminal.addEventListener(type, ({ detail }) => emit(host, type, detail));
    // Added behind the terminal's back, so that it does not count as a wish for every write's bytes.
    EventTarget.prototype.addEventListener.call(terminal, 'aux', (event) => {
      const original = event as CustomEvent;
      if (this.audience.hears('aux')) emit(host, 'aux', original.detail);
      else host.dispatchEvent(new UnheardAuxEvent(original));
    });
    terminal.watch({
      bell(count) {
        while (count--) emit(host, 'bell');
      },
      change: () => {
        if (host.onchange) this.#passOnInterest();
        emit(host, 'change');
      },
    });
    this.#passOnInterest();
  }

  #passOnInterest(): void {
    for (const type of FREQUENT) {
      const isHeard = this.audience.hears(type) || (type === 'change' && this.#host.onchange);
      this.#terminal?.[isHeard ? 'addEventListener' : 'removeEventListener'](type, this.#proxy);
    }
  }
}
