// The wait for a family that has yet to be loaded.
import { MODEL_INDEX } from '../../../generated/catalogue.js';
import { fetchFamily, lookUp, models, watchFamilies } from '../../models/catalogue.js';
import { viewOf } from '../host.js';

export interface Waiter {
  /** Some family has been loaded. */
  familiesChanged(): void;
  /** The page has had its chance to load the family, or the loader has failed to fetch it. */
  overdue(failure?: Error): void;
}

/** The family that this name needs, unless it is loaded. No name means the first choice for the default. */
export function missingFamily(name: string | null): string | undefined {
  const entry = name === null ? MODEL_INDEX[0] : lookUp(name);
  return entry && !(entry.id in models) ? entry.family : undefined;
}

/** Whether the element's `model` attribute names one that it cannot be yet. */
export function awaitsModel(host: HTMLElement): boolean {
  return host.hasAttribute('model') && !!missingFamily(host.getAttribute('model'));
}

export class FamilyWait {
  readonly #waiter: Waiter;
  readonly #ended = new AbortController();

  constructor(host: HTMLElement, family: string, waiter: Waiter) {
    this.#waiter = waiter;
    const { signal } = this.#ended;
    const overdue = (failure?: Error): void => {
      if (!signal.aborted) waiter.overdue(failure);
    };
    const fetched = fetchFamily(family);
    if (fetched) fetched.catch(overdue);
    // Each script of a page runs by itself, but the modules of one graph run in one go.
    else if (host.ownerDocument.readyState === 'complete') queueMicrotask(overdue);
    else viewOf(host).addEventListener('load', () => overdue(), { signal, once: true });
    signal.addEventListener('abort', FamilyWait.#watch(new WeakRef(this)));
  }

  /** Weakly: the family may never come, and the catalogue must not keep the element alive. */
  static #watch(reference: WeakRef<FamilyWait>): () => void {
    const stop = watchFamilies(() => {
      const wait = reference.deref();
      if (wait) wait.#waiter.familiesChanged();
      else stop();
    });
    return stop;
  }

  end(): void {
    this.#ended.abort();
  }
}
