// Which model the element is. While the one that it names is not loaded, another stands in.
import { defaultModel, findModel } from '../../models/catalogue.js';
import type { ModelInfo } from '../../models/types.js';
import type { StandIn } from '../../terminal/stand-in.js';
import type { Terminal } from '../../terminal/terminal.js';
import { report } from '../host.js';
import { FamilyWait, missingFamily } from './family-wait.js';

export interface ModelOwner {
  /** The terminal, once it has been made. */
  running(): Terminal | undefined;
  /** Turns the running terminal into this model. */
  powerUp(model: ModelInfo): void;
  /** The model is no longer about to change. */
  settled(): void;
}

export class ModelAttribute {
  /** Inside a listener, this is ahead of the terminal, whose power cycle waits its turn. */
  #model?: ModelInfo;
  readonly #host: HTMLElement;
  readonly #owner: ModelOwner;
  #wait?: FamilyWait;
  #standIn?: StandIn;

  constructor(host: HTMLElement, owner: ModelOwner) {
    this.#host = host;
    this.#owner = owner;
  }

  get model(): ModelInfo {
    return this.#model ?? defaultModel();
  }

  /** For when the terminal has changed by itself, as by `restore`. */
  set model(model: ModelInfo) {
    this.#model = model;
  }

  get isWaiting(): boolean {
    return !!this.#wait;
  }

  get name(): string | null {
    return this.#host.getAttribute('model');
  }

  /** Acts on the attribute. */
  follow(): void {
    const family = missingFamily(this.name);
    this.#endWait();
    if (this.name === null || !family) this.#become();
    if (!family) return;
    this.#wait = new FamilyWait(this.#host, family, {
      familiesChanged: () => this.#familiesChanged(),
      overdue: (failure) => this.#overdue(failure),
    });
    this.standInIfWaiting();
  }

  /** A stand-in for a model that was asked for by name does not tell the host that it is another. */
  standInIfWaiting(): void {
    if (this.#wait) this.#standIn = this.#owner.running()?.standIn({ answers: this.name === null });
  }

  /** Returns whether that took a power cycle. */
  #become(): boolean {
    const previous = this.#model;
    try {
      this.#model = this.name === null ? defaultModel() : findModel(this.name);
      if (this.#model === previous || !this.#owner.running()) return false;
      this.#owner.powerUp(this.#model);
    } catch (error) {
      this.#model = previous;
      report(this.#host, error as Error);
      return false;
    }
    if (!missingFamily(this.name)) this.#owner.settled();
    return true;
  }

  #familiesChanged(): void {
    const standIn = this.#standIn;
    if (!missingFamily(this.name)) this.#endWait();
    // With no name, a better default will do for now.
    else if (this.name !== null) return;
    if (this.#become()) standIn?.handOver();
  }

  /** A model that was asked for is reported, and still awaited. The default stays as it is by now. */
  #overdue(failure?: Error): void {
    if (failure) report(this.#host, failure);
    else if (this.name !== null) this.#become();
    if (this.name !== null) return;
    this.#endWait();
    this.#owner.settled();
  }

  #endWait(): void {
    this.#wait?.end();
    this.#standIn?.end();
    this.#wait = this.#standIn = undefined;
  }
}
