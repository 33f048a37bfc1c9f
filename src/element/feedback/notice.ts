// Tells of the connection: the visitor by a notice on the tube, and the page's CSS by an attribute.
import { html, nothing, type TemplateResult } from 'lit';
import type { Connection } from '../../transports/connection/connection.js';
import type { Host } from '../host.js';

const STATE_ATTRIBUTE = 'connection-state';

/** Each is what a slot of its name shows, unless the page fills that. */
const WORDS = {
  connecting: 'Connecting…',
  reconnecting: 'Reconnecting…',
  failed: 'Could not connect',
  ended: 'Connection ended',
};

type State = 'connecting' | 'open' | 'reconnecting' | 'closed';

export class Notice {
  readonly #host: Host;
  #connection?: Connection;
  #message?: { name: keyof typeof WORDS; reason?: string };

  constructor(host: Host) {
    this.#host = host;
  }

  /** Takes the element's new connection, or nothing when it has none. */
  follow(connection?: Connection): void {
    this.#connection = connection;
    if (!connection) return this.#show();
    let hasOpened = false;
    let hasFailed = false;
    this.#show('connecting', 'connecting');
    connection.addEventListener('open', () => {
      hasOpened = true;
      if (connection === this.#connection) this.#show('open');
    });
    connection.addEventListener('error', () => (hasFailed = true));
    connection.addEventListener('close', ({ detail: { reason, reconnecting } }) => {
      if (connection !== this.#connection) return;
      if (reconnecting) this.#show('reconnecting', 'reconnecting', reason);
      // A recording's last picture speaks for itself.
      else if (!hasFailed && 'loop' in (connection.transport ?? {})) this.#show('closed');
      else this.#show('closed', hasFailed && !hasOpened ? 'failed' : 'ended', reason);
    });
  }

  /** For a `src` that cannot even be dialled. */
  refuse({ message }: Error): void {
    this.#show('closed', 'failed', message);
  }

  /** The live region is always there: a screen reader may miss one that comes with its text. */
  render(): TemplateResult {
    const { name, reason } = this.#message ?? {};
    const notice = html`<div class="notice ${name}" part="notice">
      <slot name=${name}>${name && WORDS[name]}</slot>
      ${reason ? html`<div class="reason" part="reason">${reason}</div>` : nothing}
    </div>`;
    return html`<div class="status" role="status">${name ? notice : nothing}</div>`;
  }

  #show(state?: State, name?: keyof typeof WORDS, reason?: string): void {
    const host = this.#host;
    if (state) host.setAttribute(STATE_ATTRIBUTE, state);
    else host.removeAttribute(STATE_ATTRIBUTE);
    if (!name && !this.#message) return;
    this.#message = name && { name, reason };
    // `src` is dialled during an update, and Lit warns of a request that is made then.
    queueMicrotask(() => host.requestUpdate());
  }
}
