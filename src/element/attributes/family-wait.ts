// The wait for a model whose family has yet to be loaded. Another model stands in meanwhile.
import { MODEL_INDEX } from '../../../generated/catalogue.js';
import { lookUp, models, watchFamilies } from '../../models/catalogue.js';
import { viewOf } from '../host.js';

/** Bytes. Beyond this, the oldest of what the host sent during the wait is dropped. */
const MOST_KEPT = 1 << 20;

export interface Waiter {
  /** Some family has been loaded. */
  familiesChanged(): void;
  /** The page has had its chance to load the family with its other scripts. */
  overdue(): void;
}

/** Whether this names a model that is not loaded. No name means the first choice for the default. */
export function isMissing(name: string | null): boolean {
  const entry = name === null ? MODEL_INDEX[0] : lookUp(name);
  return !!entry && !(entry.id in models);
}

/** Whether the element's `model` attribute names one that it cannot be yet. */
export function awaitsModel(host: HTMLElement): boolean {
  return host.hasAttribute('model') && isMissing(host.getAttribute('model'));
}

export class Wait {
  readonly #waiter: Waiter;
  readonly #ended = new AbortController();
  #buffer = new Uint8Array();
  #length = 0;

  constructor(host: HTMLElement, waiter: Waiter) {
    this.#waiter = waiter;
    const { signal } = this.#ended;
    const overdue = (): void => {
      if (!signal.aborted) waiter.overdue();
    };
    // Each script of a page runs by itself, but the modules of one graph run in one go.
    if (host.ownerDocument.readyState === 'complete') queueMicrotask(overdue);
    else viewOf(host).addEventListener('load', overdue, { signal, once: true });
    signal.addEventListener('abort', Wait.#watch(new WeakRef(this)));
  }

  /** Weakly: the family may never come, and the catalogue must not keep the element alive. */
  static #watch(reference: WeakRef<Wait>): () => void {
    const stop = watchFamilies(() => {
      const wait = reference.deref();
      if (wait) wait.#waiter.familiesChanged();
      else stop();
    });
    return stop;
  }

  /** What the stand-in has received. */
  get received(): Uint8Array {
    return this.#buffer.subarray(0, this.#length).subarray(-MOST_KEPT);
  }

  keep(bytes: Uint8Array): void {
    const added = bytes.subarray(-MOST_KEPT);
    if (this.#length + added.length > this.#buffer.length) {
      const kept = this.received;
      this.#buffer = new Uint8Array(2 * (kept.length + added.length));
      this.#buffer.set(kept);
      this.#length = kept.length;
    }
    this.#buffer.set(added, this.#length);
    this.#length += added.length;
  }

  end(): void {
    this.#ended.abort();
  }
}
