// The toolbar's serial port: choosing it, opening it, and finding it again after a reload.
import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { models } from '../../models/catalogue.js';
import type { Connection } from '../../transports/connection/connection.js';
import type { SerialDevice } from '../../transports/sources/serial.js';
import { reasonOf } from '../../transports/transport.js';
import type { Choices } from './choices.js';
import type { ToolbarHost } from './host.js';

interface Serial extends EventTarget {
  requestPort(): Promise<SerialDevice>;
  getPorts(): Promise<SerialDevice[]>;
}

const USUAL_RATES = [300, 1200, 2400, 4800, 9600, 19200, 38400, 57600, 115200, 230400];
/** A terminal's space parity is the same on the wire as eight bits and none. */
const FORMATS: Record<string, string> = { space: '8N1', even: '7E1', odd: '7O1', mark: '7M1' };
const NO_SERIAL = 'Web Serial needs Chrome, Edge or Firefox on a computer, and HTTPS or localhost.';

/**
 * A page is told only a port's maker and product. So a port is known by those and by its place
 * among its like, and is not known at all once their number has changed.
 */
function nameOf(port: SerialDevice, ports: SerialDevice[]): string {
  const kindOf = (one: SerialDevice): string => JSON.stringify(one.getInfo?.() ?? {});
  const alike = ports.filter((one) => kindOf(one) === kindOf(port));
  return `${kindOf(port)} ${alike.indexOf(port) + 1}/${alike.length}`;
}

export class SerialLink {
  readonly #host: ToolbarHost;
  readonly #serial?: Serial;
  #port?: SerialDevice;
  #connection?: Connection;

  constructor(host: ToolbarHost) {
    const { view, signal } = host;
    this.#host = host;
    this.#serial = (view.navigator as { serial?: Serial }).serial;
    const resume = (): void => void this.#resume();
    this.#serial?.addEventListener('connect', resume, { signal });
    // A connection that ends with the page was not ended by the user.
    view.addEventListener('pagehide', () => (this.#connection = undefined), { signal });
    view.addEventListener('pageshow', resume, { signal });
    resume();
  }

  /** The rate of the port, if it is ours that the terminal is connected to. */
  get baudRate(): number | undefined {
    return this.#connection && this.#rate;
  }

  get #rate(): number {
    const { choices, target } = this.#host;
    return choices.baudRate ?? Math.round(target.terminal.lineFormat.receiveBaud);
  }

  render(isBusy: boolean): unknown {
    const { choices } = this.#host;
    const isConnected = !!this.#connection;
    return html`<fieldset part="group serial" aria-label="Serial port" ?disabled=${isBusy}>
      <button
        id="connect"
        part="button"
        @click=${() => (isConnected ? this.#disconnect() : this.#pick(true))}
      >
        ${isConnected ? 'Disconnect' : 'Connect'}
      </button>
      ${
        choices.port
          ? html`<button id="port" part="button" @click=${() => this.#pick(false)}>Port…</button>`
          : nothing
      }
      <label>
        <input
          id="baud"
          part="control"
          type="number"
          min="1"
          max="100000000"
          required
          list="rates"
          .value=${`${this.#rate}`}
          @change=${this.#changeRate}
        />
        baud
      </label>
      <datalist id="rates">${USUAL_RATES.map((rate) => html`<option>${rate}</option>`)}</datalist>
      ${this.#renderFormat()}
      <label>
        <input
          id="rts-cts"
          type="checkbox"
          .checked=${live(!!choices.isRtsCts)}
          @change=${({ target }: Event) =>
            this.#change({ isRtsCts: (target as HTMLInputElement).checked })}
        />
        RTS/CTS
      </label>
    </fieldset>`;
  }

  get #parities(): string[] {
    const { settings, dataBits } = models[this.#host.target.terminal.model];
    const info = settings.parity;
    return dataBits === 7 && info && 'values' in info ? info.values.map(String) : [];
  }

  #renderFormat(): unknown {
    const { parity } = this.#host.target.terminal.settings;
    if (!this.#parities.length) return nothing;
    const change = ({ target }: Event): void => {
      const { value } = target as HTMLSelectElement;
      this.#host.target.setAttribute('parity', value);
      this.#host.choose({ parity: value });
    };
    return html`<select
      id="format"
      part="control"
      aria-label="Data bits and parity"
      @change=${change}
    >
      ${this.#parities.map(
        (value) =>
          html`<option value=${value} .selected=${live(value === parity)}>
            ${FORMATS[value] ?? value}
          </option>`,
      )}
    </select>`;
  }

  readonly #changeRate = ({ target }: Event): void => {
    const field = target as HTMLInputElement;
    if (field.reportValidity()) this.#change({ baudRate: field.valueAsNumber });
  };

  #change(changes: Choices): void {
    this.#host.choose(changes);
    if (this.#connection) this.#connect(this.#port!);
  }

  async #recall(): Promise<SerialDevice | undefined> {
    const ports = (await this.#serial?.getPorts().catch(() => undefined)) ?? [];
    return ports.find((port) => nameOf(port, ports) === this.#host.choices.port);
  }

  /** An adapter that is not plugged in yet is connected when it is. */
  async #resume(): Promise<void> {
    const { choices, target, signal } = this.#host;
    const port = choices.isConnected ? await this.#recall() : undefined;
    if (!port || this.#connection || signal.aborted) return;
    const { parity = '' } = choices;
    const isOther = this.#parities.includes(parity) && parity !== target.terminal.settings.parity;
    if (isOther) target.setAttribute('parity', parity);
    this.#connect(port);
  }

  async #pick(takesLast: boolean): Promise<void> {
    const host = this.#host;
    if (!this.#serial) return host.say(NO_SERIAL);
    try {
      const port = (takesLast && (await this.#recall())) || (await this.#serial.requestPort());
      const name = nameOf(port, await this.#serial.getPorts());
      this.#connect(port);
      host.choose({ port: name, isConnected: true, parity: host.target.terminal.settings.parity });
      host.target.focus();
    } catch (error) {
      const isDismissed = (error as Error).name === 'NotFoundError';
      host.say(isDismissed ? 'No port was chosen.' : reasonOf(error));
    }
  }

  #connect(port: SerialDevice): void {
    const host = this.#host;
    const { baudRate, isRtsCts } = host.choices;
    const flowControl = isRtsCts ? 'hardware' : 'none';
    const options = { protocol: 'raw', reconnect: true, baudRate, flowControl } as const;
    host.announceConnection();
    const connection = host.target.connect(port, options);
    this.#port = port;
    this.#connection = connection;
    connection.addEventListener('open', () => host.say(`Connected at ${this.#rate} baud.`));
    connection.addEventListener('close', ({ detail: { reason, reconnecting } }) => {
      // As the page is left, the terminal closes its connection before we have heard why.
      if (!reconnecting) setTimeout(() => this.#forget(connection));
      else if (connection === this.#connection) host.say(`Waiting for the port: ${reason}`);
    });
    host.requestUpdate();
  }

  #forget(connection: Connection): void {
    if (connection !== this.#connection || this.#host.signal.aborted) return;
    this.#connection = undefined;
    this.#host.choose({ isConnected: false });
    this.#host.say('Disconnected.');
  }

  #disconnect(): void {
    this.#host.choose({ isConnected: false });
    this.#host.target.disconnect();
  }
}
