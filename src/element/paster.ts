// Pastes, one after another.
import type { ReactiveController } from 'lit';
import { paste, type PasteOptions, type PasteResult } from '../transports/paste.js';
import { emit, type Host } from './host.js';

interface Options {
  pasteDelay: number;
  pasteLineDelay: number;
  pasteXonXoff: boolean;
}

export class Paster implements ReactiveController {
  readonly #host: Host<Options>;
  #cancel = new AbortController();
  #last?: Promise<unknown>;

  constructor(host: Host<Options>) {
    this.#host = host;
    host.addController(this);
  }

  paste(text: string, options?: PasteOptions): Promise<PasteResult> {
    const host = this.#host;
    const { signal } = this.#cancel;
    const run = async (): Promise<PasteResult> => {
      const result = await paste(host.terminal, text, {
        characterDelay: host.pasteDelay,
        lineDelay: host.pasteLineDelay,
        xonXoff: host.pasteXonXoff,
        ...options,
        signal: options?.signal ? AbortSignal.any([signal, options.signal]) : signal,
        onProgress(sent, total) {
          options?.onProgress?.(sent, total);
          emit(host, 'pasteprogress', { sent, total });
        },
      });
      if (result.skipped) emit(host, 'unsent', result.skipped);
      return result;
    };
    const result = this.#last ? this.#last.then(run, run) : run();
    const forget = (): unknown => this.#last === result && (this.#last = undefined);
    (this.#last = result).then(forget, forget);
    return result;
  }

  /** A move is a removal and an insertion at once, and keeps its pastes. */
  hostDisconnected(): void {
    queueMicrotask(() => {
      if (!this.#host.isConnected) this.cancel();
    });
  }

  cancel(): void {
    this.#cancel.abort();
    this.#cancel = new AbortController();
  }
}
