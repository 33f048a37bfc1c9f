// Makes the element's Terminal, and keeps it in step with the attributes that describe it.
import type { ReactiveController, ReactiveElement } from 'lit';
import { models } from '../../models/catalogue.js';
import type { ModelInfo, SettingName, Settings } from '../../models/types.js';
import { Terminal } from '../../terminal/terminal.js';
import { report } from '../host.js';
import { attributeName, SETTING_NAMES } from './attribute-text.js';
import { ModelAttribute } from './model-attribute.js';
import { loadOptions, saveOptions } from './saved-options.js';
import { SettingAttributes } from './setting-attributes.js';

export const SWITCH_NAMES = ['model', 'storageKey', ...SETTING_NAMES];

export class TerminalController implements ReactiveController {
  /** Why the terminal could not start. */
  failure?: Error;
  readonly #host: ReactiveElement;
  readonly #onStart: (terminal: Terminal) => void;
  readonly #choice: ModelAttribute;
  readonly #settings: SettingAttributes;
  /** The values that the element's last update knew of. */
  #announced: Record<string, unknown> = {};
  #terminal?: Terminal;

  constructor(host: ReactiveElement, onStart: (terminal: Terminal) => void) {
    this.#host = host;
    this.#onStart = onStart;
    this.#settings = new SettingAttributes(host);
    this.#choice = new ModelAttribute(host, {
      running: () => this.#terminal,
      powerUp: (model) => this.terminal.reset(this.#optionsFor(model)),
      settled: () => this.#terminal && this.#settings.checkAll(this.#choice.model),
    });
    host.addController(this);
  }

  /** Made at first use, so that attributes may be set in any order before it. */
  get terminal(): Terminal {
    return this.#terminal ?? this.#start();
  }

  hostUpdate(): void {
    this.#tryToStart();
  }

  /** The value in force, which a key or the host may have changed. */
  read(name: string): unknown {
    if (name === 'model') return this.#choice.model.id;
    if (name === 'storageKey') return this.#storageKey;
    this.#tryToStart();
    return this.#terminal?.settings[name as SettingName];
  }

  /** Sets the attribute, which acts at once. */
  write(name: string, value: unknown): void {
    if (value === undefined || value === null) this.#host.removeAttribute(attributeName(name));
    else this.#host.setAttribute(attributeName(name), `${value as string}`);
  }

  attributeChanged(name: string): void {
    if (name === 'model') this.#followModel();
    else if (name !== 'storageKey') this.#followSetting(name as SettingName);
    else this.#terminal?.configure(loadOptions(this.#storageKey, this.#choice.model));
  }

  get #storageKey(): string | null {
    return this.#host.getAttribute('storage-key');
  }

  #tryToStart(): void {
    if (this.#terminal || this.failure) return;
    try {
      this.#start();
    } catch (error) {
      this.failure = error as Error;
      report(this.#host, this.failure);
    }
  }

  #start(): Terminal {
    const choice = this.#choice;
    if (choice.name === null) choice.follow();
    const terminal = (this.#terminal = new Terminal(this.#optionsFor(choice.model)));
    this.failure = undefined;
    const follow = (): void => {
      choice.model = models[terminal.model];
      this.#tellLit();
    };
    terminal.addEventListener('settings', follow);
    this.#onStart(terminal);
    terminal.addEventListener('save', ({ detail }) =>
      saveOptions(this.#storageKey, terminal.model, detail),
    );
    follow();
    choice.standInIfWaiting();
    if (!choice.isWaiting) this.#settings.checkAll(choice.model);
    return terminal;
  }

  /** Saved options come after the attributes, as an operator's choice comes after the factory's. */
  #optionsFor(model: ModelInfo): { model: string; settings: Settings } {
    const settings = {
      ...this.#settings.valuesFor(model),
      ...loadOptions(this.#storageKey, model),
    };
    return { model: model.id, settings };
  }

  #followModel(): void {
    const wasWaiting = this.#choice.isWaiting;
    this.#choice.follow();
    // `src` has been waiting too, and there may be no power cycle to wake it.
    if (wasWaiting) this.#host.requestUpdate();
  }

  #followSetting(name: SettingName): void {
    const { model, isWaiting } = this.#choice;
    // The model that this suits may be yet to come.
    const isTooSoon = isWaiting || (!this.#terminal && this.#settings.maySuitAny(name));
    if (!isTooSoon && !this.#settings.check(model, name)) return;
    const setting = this.#settings.accept(model, name);
    this.#terminal?.configure(setting);
  }

  #tellLit(): void {
    const previous = this.#announced;
    const { model, settings } = this.terminal;
    this.#announced = { model, storageKey: this.#storageKey, ...settings };
    for (const name in { ...previous, ...this.#announced })
      this.#host.requestUpdate(name, previous[name]);
  }
}
