// Makes the element's Terminal, and keeps it in step with the model and setting attributes.
import type { ReactiveController, ReactiveElement } from 'lit';
import { MODEL_INDEX } from '../../../generated/catalogue.js';
import { defaultModel, findModel, models } from '../../models/catalogue.js';
import type {
  ModelId,
  ModelInfo,
  SettingName,
  Settings,
  SettingValue,
} from '../../models/types.js';
import { Terminal } from '../../terminal/terminal.js';
import {
  attributeName,
  badAttribute,
  parseAttribute,
  propertyName,
  SETTING_NAMES,
} from './attribute-text.js';
import { isMissing, Wait } from './family-wait.js';
import { report } from '../host.js';
import { loadOptions, saveOptions } from './saved-options.js';

export const SWITCH_NAMES = ['model', 'storageKey', ...SETTING_NAMES];

export class Switches implements ReactiveController {
  /** Why the terminal could not start. */
  failure?: Error;
  readonly #host: ReactiveElement;
  readonly #onStart: (terminal: Terminal) => void;
  /** The last text of each attribute that was not refused: a bad value falls back on it. */
  readonly #accepted = new Map<SettingName, string | null>();
  /** The values that the element's last update knew of. */
  #announced: Record<string, unknown> = {};
  /** Inside a listener, this is ahead of the terminal, whose power cycle waits its turn. */
  #model?: ModelInfo;
  #terminal?: Terminal;
  #wait?: Wait;

  constructor(host: ReactiveElement, onStart: (terminal: Terminal) => void) {
    this.#onStart = onStart;
    this.#host = host;
    host.addController(this);
  }

  /** Made at first use, so that attributes may be set in any order before it. */
  get terminal(): Terminal {
    return this.#terminal ?? this.#start();
  }

  get model(): ModelInfo {
    return this.#model ?? defaultModel();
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
    if (this.#textOf('model') === null) this.#setModel();
    this.#model = this.model;
    const terminal = new Terminal({ model: this.#model.id, settings: this.#settings() });
    this.#terminal = terminal;
    this.failure = undefined;
    terminal.addEventListener('settings', () => {
      this.#model = models[terminal.model];
      this.#announce();
    });
    terminal.watch({ receive: (bytes) => this.#wait?.keep(bytes) });
    this.#onStart(terminal);
    terminal.addEventListener('save', ({ detail }) =>
      saveOptions(this.#textOf('storageKey'), terminal.model, detail),
    );
    this.#announce();
    this.#checkAll();
    return terminal;
  }

  /** Tells Lit which properties have changed. */
  #announce(): void {
    const previous = this.#announced;
    const { settings } = this.terminal;
    this.#announced = { model: this.model.id, storageKey: this.#textOf('storageKey'), ...settings };
    for (const name in { ...previous, ...this.#announced })
      this.#host.requestUpdate(name, previous[name]);
  }

  #setModel(): void {
    const name = this.#textOf('model');
    this.#endWait();
    if (isMissing(name)) {
      this.#wait = new Wait(this.#host, {
        familiesChanged: () => this.#familiesChanged(),
        overdue: () => this.#overdue(),
      });
    }
    if (name === null || !this.#wait) this.#become(name);
  }

  /** Returns whether that took a power cycle. */
  #become(name: string | null): boolean {
    const previous = this.#model;
    try {
      this.#model = name === null ? defaultModel() : findModel(name);
    } catch (error) {
      report(this.#host, error as Error);
    }
    if (this.#model === previous || !this.#terminal) return false;
    this.#terminal.reset({ model: this.model.id, settings: this.#settings() });
    this.#checkAll();
    return true;
  }

  #familiesChanged(): void {
    const name = this.#textOf('model');
    const wait = this.#wait!;
    if (!isMissing(name)) this.#endWait();
    else if (name !== null) return;
    if (!this.#become(name)) return;
    this.terminal.write(wait.received);
  }

  /** A model that was asked for is reported, and still awaited. The default stays as it is by now. */
  #overdue(): void {
    const name = this.#textOf('model');
    if (name !== null) {
      this.#become(name);
    } else {
      this.#endWait();
      if (this.#terminal) this.#checkAll();
    }
  }

  #endWait(): void {
    this.#wait?.end();
    this.#wait = undefined;
  }

  #setSetting(name: SettingName): void {
    const text = this.#textOf(name);
    // The model that this suits may be yet to come.
    const maySuit = ({ id }: { id: ModelId }): boolean =>
      !(id in models) || parse(models[id], name, text) !== undefined;
    const waits = this.#wait || (!this.#terminal && MODEL_INDEX.some(maySuit));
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
    if (this.#wait) return;
    for (const name of this.#given()) {
      const text = this.#textOf(name);
      if (parse(this.model, name, text) !== undefined) this.#accepted.set(name, text);
      else if (this.#accepted.get(name) === text) this.#check(name);
    }
  }

  /** Saved options come after the attributes, as an operator's choice comes after the factory's. */
  #settings(): Settings {
    const { model } = this;
    const settings: Record<string, unknown> = {};
    for (const name of this.#given()) {
      settings[name] =
        parse(model, name, this.#textOf(name)) ??
        parse(model, name, this.#accepted.get(name) ?? null);
    }
    return { ...settings, ...this.#stored() };
  }

  /** The settings that have an attribute. */
  #given(): SettingName[] {
    const names = this.#host.getAttributeNames().map(propertyName);
    return SETTING_NAMES.filter((name) => names.includes(name));
  }

  #stored(): Settings {
    return loadOptions(this.#textOf('storageKey'), this.model);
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
