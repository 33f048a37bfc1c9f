import type { ReactiveController } from 'lit';
import { isRunning, type Host } from './host.js';

/** A concern that is at work only while the element is in a document and has a terminal to show. */
export abstract class Controller<Options = unknown> implements ReactiveController {
  protected readonly host: Host<Options>;
  #presence?: AbortController;

  constructor(host: Host<Options>) {
    this.host = host;
    host.addController(this);
  }

  /** The shadow tree is there by now. The signal aborts when the element is removed. */
  protected abstract start(signal: AbortSignal): void;

  hostUpdated(): void {
    if (this.#presence || !isRunning(this.host)) return;
    this.#presence = new AbortController();
    this.start(this.#presence.signal);
  }

  hostDisconnected(): void {
    this.#presence?.abort();
    this.#presence = undefined;
  }
}
