// The toolbar's transfers: the form that starts one, and its progress.
import { html, nothing, type TemplateResult } from 'lit';
import { receiveFiles, sendFiles, type TransferOptions } from '../../transfer/files.js';
import { anySignal } from '../../transports/timing.js';
import { reasonOf } from '../../transports/transport.js';
import { receiveFields, sendFields, settled } from './forms.js';
import type { ToolbarHost } from './host.js';
import { describeFiles, Progress } from './progress.js';
import { typeFile } from './typing.js';

/** Milliseconds between showings of the progress. */
const REFRESH = 200;
/** At this rate a long block takes under the usual time-out of 10 s. Slower lines get longer. */
const SLOW_BAUD = 2400;
const USUAL_TIMEOUT = 10_000;

interface Job {
  progress: Progress;
  cancel: AbortController;
}

export class Transfers {
  /** The form that is open: the files to send, or the word for the other one. */
  form?: File[] | 'receive';
  readonly #host: ToolbarHost;
  readonly #baudRate: () => number | undefined;
  #job?: Job;
  /** What the present job has received. */
  #received: File[] = [];

  constructor(host: ToolbarHost, baudRate: () => number | undefined) {
    this.#host = host;
    this.#baudRate = baudRate;
  }

  get isBusy(): boolean {
    return !!this.#job;
  }

  open(form: File[] | 'receive'): void {
    if (this.#job) return;
    this.form = form;
    this.#host.say('');
  }

  render(): unknown {
    if (this.#job) return this.#renderProgress(this.#job);
    if (!this.form) return nothing;
    const isReceiving = this.form === 'receive';
    return html`<form
      part="panel"
      @submit=${this.#submit}
      @keydown=${({ key }: KeyboardEvent) => key === 'Escape' && this.#close()}
    >
      ${this.form === 'receive' ? receiveFields(this.#host) : sendFields(this.#host, this.form)}
      <span class="actions">
        <button id="start" part="button">${isReceiving ? 'Receive' : 'Send'}</button>
        <button id="close" part="button" type="button" @click=${this.#close}>Close</button>
      </span>
    </form>`;
  }

  #renderProgress({ progress, cancel }: Job): TemplateResult {
    const { done, total } = progress;
    return html`<div part="panel">
      <progress
        part="progress"
        aria-label="Transfer"
        value=${done && total ? done / total : nothing}
      ></progress>
      <span id="progress" class="wide">${progress.describe()}</span>
      <span class="actions">
        <button id="cancel" part="button" @click=${() => cancel.abort()}>Cancel</button>
      </span>
    </div>`;
  }

  readonly #close = (): void => {
    this.form = undefined;
    this.#host.requestUpdate();
    this.#host.target.focus({ preventScroll: true });
  };

  readonly #submit = async (event: SubmitEvent): Promise<void> => {
    event.preventDefault();
    const host = this.#host;
    const form = this.form!;
    const name = `${new FormData(event.target as HTMLFormElement).get('name') ?? ''}`.trim();
    const { progress, cancel } = (this.#job = {
      progress: new Progress(),
      cancel: new AbortController(),
    });
    const signal = anySignal([cancel.signal, host.signal]);
    const refresh = setInterval(() => host.requestUpdate(), REFRESH);
    this.#received = [];
    this.#close();
    let outcome: string;
    try {
      outcome = await (form === 'receive'
        ? this.#receive(name, progress, signal)
        : this.#send(form, progress, signal));
    } catch (error) {
      outcome = signal.aborted ? 'Cancelled.' : reasonOf(error);
    }
    clearInterval(refresh);
    this.#job = undefined;
    host.say(outcome, this.#received);
    if (cancel.signal.aborted) host.target.focus({ preventScroll: true });
  };

  #options(progress: Progress, signal: AbortSignal): TransferOptions {
    return {
      signal,
      timeout: USUAL_TIMEOUT * Math.max(1, SLOW_BAUD / (this.#baudRate() ?? Infinity)),
      onProgress: (done, total, { name, retries }) => progress.update(done, total, name, retries),
    };
  }

  async #send(files: File[], progress: Progress, signal: AbortSignal): Promise<string> {
    const { target } = this.#host;
    const choices = settled(this.#host);
    const protocol = choices.sendBy;
    if (protocol !== 'typing') {
      await sendFiles(target, files, { ...this.#options(progress, signal), protocol });
      return `Sent ${describeFiles(files)}.`;
    }
    let skipped = '';
    for (const file of files) {
      const onProgress = (done: number, total: number): void =>
        progress.update(done, total, file.name);
      skipped += await typeFile(target, file, { ...choices, signal, onProgress });
    }
    const missing = [...new Set(skipped)].slice(0, 20).join(' ');
    return `Typed ${describeFiles(files)}.${missing && ` The terminal has no key for: ${missing}`}`;
  }

  async #receive(name: string, progress: Progress, signal: AbortSignal): Promise<string> {
    const { receiveBy, isText } = settled(this.#host);
    const files = await receiveFiles(this.#host.target, {
      ...this.#options(progress, signal),
      protocol: receiveBy,
      name,
      text: isText && receiveBy.startsWith('xmodem'),
      onFile: (file) => {
        this.#received.push(file);
        this.#host.save(file);
      },
    });
    return files.length ? `Received ${describeFiles(files)}.` : 'The host had no file to send.';
  }
}
