// The questions that the toolbar asks before a transfer.
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { TransferProtocol } from '../../transfer/files.js';
import type { Choices, Method } from './choices.js';
import type { ToolbarHost } from './host.js';
import { describeFiles } from './progress.js';

const PROTOCOLS: Record<TransferProtocol, string> = {
  xmodem: 'XMODEM',
  'xmodem-1k': 'XMODEM-1K',
  ymodem: 'YMODEM',
  kermit: 'Kermit',
};
const METHODS: Record<Method, string> = { ...PROTOCOLS, typing: 'Typing it as text' };
const LONGEST_DELAY = 60_000;

type Switch = 'isText' | 'waitsForEcho' | 'endsWithCtrlZ';
type Delay = 'characterDelay' | 'lineDelay';

/** The choices, with a default for each that has not been made. */
export function settled({
  choices,
  target,
}: ToolbarHost): Choices & Required<Pick<Choices, 'sendBy' | 'receiveBy' | Delay>> {
  return {
    sendBy: 'xmodem',
    receiveBy: 'xmodem',
    characterDelay: target.pasteDelay,
    lineDelay: target.pasteLineDelay,
    ...choices,
  };
}

function list(host: ToolbarHost, name: 'sendBy' | 'receiveBy', titles: object): TemplateResult {
  const chosen = settled(host)[name];
  return html`<select
    id="protocol"
    part="control"
    @change=${({ target }: Event) => host.choose({ [name]: (target as HTMLSelectElement).value })}
  >
    ${Object.entries(titles).map(
      ([value, title]) =>
        html`<option value=${value} .selected=${live(value === chosen)}>${title}</option>`,
    )}
  </select>`;
}

function checkbox(host: ToolbarHost, name: Switch, label: string): TemplateResult {
  return html`<label>
    <input
      id=${name}
      type="checkbox"
      .checked=${live(!!host.choices[name])}
      @change=${({ target }: Event) => host.choose({ [name]: (target as HTMLInputElement).checked })}
    />
    ${label}
  </label>`;
}

function delay(host: ToolbarHost, name: Delay, label: string): TemplateResult {
  const change = ({ target }: Event): void => {
    const field = target as HTMLInputElement;
    if (field.checkValidity()) host.choose({ [name]: field.valueAsNumber });
  };
  return html`<label>
    <input
      id=${name}
      part="control"
      type="number"
      min="0"
      max=${LONGEST_DELAY}
      required
      .value=${`${settled(host)[name]}`}
      @change=${change}
    />
    ${label}
  </label>`;
}

export function sendFields(host: ToolbarHost, files: File[]): TemplateResult {
  const typing = (): TemplateResult =>
    html`<div class="options">
      ${delay(host, 'characterDelay', 'ms a character')} ${delay(host, 'lineDelay', 'ms a line')}
      ${checkbox(host, 'waitsForEcho', "Wait for each line's echo")}
      ${checkbox(host, 'endsWithCtrlZ', 'End with Ctrl+Z')}
    </div>`;
  return html`<label class="wide">
      <span>Send ${describeFiles(files)} by</span> ${list(host, 'sendBy', METHODS)}
    </label>
    ${
      settled(host).sendBy === 'typing'
        ? typing()
        : html`<small>Start the host's receiving program first.</small>`
    }`;
}

export function receiveFields(host: ToolbarHost): TemplateResult {
  // XMODEM tells neither a file's name nor its size.
  const xmodem = (): TemplateResult =>
    html`<label
        >Save as <input id="name" part="control" name="name" placeholder="received"
      /></label>
      ${checkbox(host, 'isText', 'Text: cut it at Ctrl+Z')}`;
  return html`<label>Receive by ${list(host, 'receiveBy', PROTOCOLS)}</label>
    ${settled(host).receiveBy.startsWith('xmodem') ? xmodem() : nothing}
    <small>Start the host's sending program first.</small>`;
}
