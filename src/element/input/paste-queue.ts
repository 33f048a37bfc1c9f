// Pastes, one after another.
import type { ReactiveController } from 'lit';
import {
  checkPasteSize,
  paste,
  type PasteOptions,
  type PasteResult,
} from '../../transports/paste/paste.js';
import { portOf } from '../../transports/connection/port.js';
import { anySignal } from '../../transports/timing.js';
import { emit, report, type Host } from '../host.js';

interface Options {
  pasteDelay: number;
  pasteLineDelay: number;
  pasteXonXoff: boolean;
}

export class PasteQueue implements ReactiveController {
  readonly #host: Host<Options>;
  #cancel = new AbortController();
  #last?: Promise<unknown>;

  constructor(host: Host<Options>) {
    this.#host = host;
    host.addController(this);
  }

  paste(text: string, options?: PasteOptions): Promise<PasteResult> {
    const host = this.#host;
    // A paste that is waiting its turn is not for the next host either.
    const signals = [this.#cancel.signal, portOf(host.terminal).hangUp];
    if (options?.signal) signals.push(options.signal);
    const run = async (): Promise<PasteResult> => {
      const result = await paste(host.terminal, text, {
        characterDelay: host.pasteDelay,
        lineDelay: host.pasteLineDelay,
        xonXoff: host.pasteXonXoff,
        ...options,
        signal: anySignal(signals),
        onProgress(sent, total) {
          options?.onProgress?.(sent, total);
          emit(host, 'pasteprogress', { sent, total });
        },
      });
      if (result.skipped) emit(host, 'unsent', result.skipped);
      return result;
    };
    const result = this.#enqueue(text, run);
    // Nobody awaits a paste from the clipboard.
    result.catch((error: Error) => report(host, error));
    return result;
  }

  async #enqueue(text: string, run: () => Promise<PasteResult>): Promise<PasteResult> {
    checkPasteSize(text);
    const result = (this.#last = this.#last ? this.#last.then(run, run) : run());
    try {
      return await result;
    } finally {
      if (this.#last === result) this.#last = undefined;
    }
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
