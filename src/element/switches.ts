// Makes the element's Terminal, and keeps it in step with the model and setting attributes.
import type { ReactiveController, ReactiveElement } from 'lit';
import { defaultModel, findModel, models } from '../models/catalogue.js';
import type { ModelInfo, SettingName, Settings, SettingValue } from '../models/types.js';
import { Terminal } from '../terminal/terminal.js';
import { attributeName, badAttribute, parseAttribute, SETTING_NAMES } from './attributes.js';
import { emit, report } from './host.js';
import { loadOptions, saveOptions } from './storage.js';

export const SWITCH_NAMES = ['model', 'storageKey', ...SETTING_NAMES];

const REPEATED_EVENTS = [
  'data',
  'aux',
  'bell',
  'break',
  'change',
  'keyclick',
  'settings',
  'save',
] as const;

export class Switches implements ReactiveController {
  /** Why the terminal could not start. */
  failure?: Error;
  readonly #host: ReactiveElement;
  /** The last text of each attribute that was not refused: a bad value falls back on it. */
  readonly #accepted = new Map<SettingName, string | null>();
  /** The values that the element's last update knew of. */
  #announced: Record<string, unknown> = {};
  #model = defaultModel();
  #terminal?: Terminal;

  constructor(host: ReactiveElement) {
    this.#host = host;
    host.addController(this);
  }

  /** Made at first use, so that attributes may be set in any order before it. */
  get terminal(): Terminal {
    return this.#terminal ?? this.#start();
  }

  get model(): ModelInfo {
    return this.#terminal ? models[this.#terminal.model] : this.#model;
  }

  hostUpdate(): void {
    this.#tryToStart();
  }

  /** The value in force, which a key or the host may have changed. */
  read(name: string): unknown {
    if (name === 'model') return this.model.id;
    if (name === 'storageKey') return this.#textOf(name);
    this.#tryToStart();
    return this.#terminal?.settings[name as SettingName];
  }

  /** Sets the attribute, which acts at once. */
  write(name: string, value: unknown): void {
    if (value === undefined || value === null) this.#host.removeAttribute(attributeName(name));
    else this.#host.setAttribute(attributeName(name), `${value as string}`);
  }

  attributeChanged(name: string): void {
    if (name === 'model') this.#setModel();
    else if (name === 'storageKey') this.#terminal?.configure(this.#stored());
    else this.#setSetting(name as SettingName);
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
    const terminal = new Terminal({ model: this.#model.id, settings: this.#settings() });
    this.#terminal = terminal;
    this.failure = undefined;
    terminal.addEventListener('settings', () => this.#announce());
    for (const type of REPEATED_EVENTS)
      terminal.addEventListener(type, ({ detail }) => emit(this.#host, type, detail));
    terminal.addEventListener('save', ({ detail }) =>
      saveOptions(this.#textOf('storageKey'), terminal.model, detail),
    );
    this.#announce();
    this.#checkAll();
    return terminal;
  }

  /** Tells Lit which properties have changed. */
  #announce(): void {
    for (const name of SWITCH_NAMES) this.#host.requestUpdate(name, this.#announced[name]);
    this.#announced = Object.fromEntries(SWITCH_NAMES.map((name) => [name, this.read(name)]));
  }

  #setModel(): void {
    const previous = this.model;
    try {
      this.#model = findModel(this.#textOf('model') ?? defaultModel().id);
    } catch (error) {
      return report(this.#host, error as Error);
    }
    if (this.#model === previous || !this.#terminal) return;
    this.#terminal.reset({ model: this.#model.id, settings: this.#settings() });
    this.#checkAll();
  }

  #setSetting(name: SettingName): void {
    const text = this.#textOf(name);
    // Until the terminal is made, the model that this suits may be yet to come.
    const waits =
      !this.#terminal &&
      Object.values(models).some((model) => parse(model, name, text) !== undefined);
    if (!waits && !this.#check(name)) return;
    this.#accepted.set(name, text);
    this.#terminal?.configure({ [name]: parse(this.model, name, text) });
  }

  /** Returns whether the attribute may stand. A setting that the model lacks gets only a warning. */
  #check(name: SettingName): boolean {
    const { model } = this;
    const info = model.settings[name];
    const text = this.#textOf(name);
    const isBad = info && parse(model, name, text) === undefined;
    if (isBad) report(this.#host, badAttribute(attributeName(name), info, text));
    else if (!info && text !== null)
      console.warn(`<vdt-terminal>: ${model.id} has no ${attributeName(name)} setting.`);
    return !isBad;
  }

  /** Looks at each attribute afresh for a new model. What was refused before is not reported again. */
  #checkAll(): void {
    for (const name of SETTING_NAMES) {
      const text = this.#textOf(name);
      if (parse(this.model, name, text) !== undefined) this.#accepted.set(name, text);
      else if (this.#accepted.get(name) === text) this.#check(name);
    }
  }

  /** Saved options come after the attributes, as an operator's choice comes after the factory's. */
  #settings(): Settings {
    const model = this.#model;
    const settings: Record<string, unknown> = {};
    for (const name of SETTING_NAMES) {
      settings[name] =
        parse(model, name, this.#textOf(name)) ??
        parse(model, name, this.#accepted.get(name) ?? null);
    }
    return { ...settings, ...this.#stored(model) };
  }

  #stored(model = this.model): Settings {
    return loadOptions(this.#textOf('storageKey'), model);
  }

  #textOf(name: string): string | null {
    return this.#host.getAttribute(attributeName(name));
  }
}

/** Gives undefined if the model lacks the setting, or cannot take the value. */
function parse(
  { settings }: ModelInfo,
  name: SettingName,
  text: string | null,
): SettingValue | undefined {
  return settings[name] && parseAttribute(attributeName(name), settings[name], text);
}
