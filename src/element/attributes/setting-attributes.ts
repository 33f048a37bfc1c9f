// The attributes that are the model's settings. What their text means depends on the model.
import { MODEL_INDEX } from '../../../generated/catalogue.js';
import { models } from '../../models/catalogue.js';
import type { ModelInfo, SettingName, Settings, SettingValue } from '../../models/types.js';
import { report } from '../host.js';
import {
  attributeName,
  badAttribute,
  parseAttribute,
  propertyName,
  SETTING_NAMES,
} from './attribute-text.js';

export class SettingAttributes {
  readonly #host: HTMLElement;
  /** The last text of each attribute that was not refused: a bad value falls back on it. */
  readonly #accepted = new Map<SettingName, string | null>();

  constructor(host: HTMLElement) {
    this.#host = host;
  }

  /** What the attributes make of a model's settings. */
  valuesFor(model: ModelInfo): Settings {
    const valueOf = (name: SettingName): SettingValue | undefined =>
      parse(model, name, this.#textOf(name)) ??
      parse(model, name, this.#accepted.get(name) ?? null);
    return Object.fromEntries(this.#given().map((name) => [name, valueOf(name)]));
  }

  /** Takes an attribute's text unchecked, and returns what it is to this model. */
  accept(model: ModelInfo, name: SettingName): Settings {
    this.#accepted.set(name, this.#textOf(name));
    return { [name]: parse(model, name, this.#textOf(name)) };
  }

  /** Whether some model, loaded or not, might take the attribute's text. */
  maySuitAny(name: SettingName): boolean {
    const text = this.#textOf(name);
    return MODEL_INDEX.some(
      ({ id }) => !(id in models) || parse(models[id], name, text) !== undefined,
    );
  }

  /** Returns whether the attribute may stand. A setting that the model lacks gets only a warning. */
  check(model: ModelInfo, name: SettingName): boolean {
    const info = model.settings[name];
    const text = this.#textOf(name);
    const isBad = info && parse(model, name, text) === undefined;
    if (isBad) report(this.#host, badAttribute(attributeName(name), info, text));
    else if (!info && text !== null)
      console.warn(`<vdt-terminal>: ${model.id} has no ${attributeName(name)} setting.`);
    return !isBad;
  }

  /** Looks at each attribute afresh for a new model. What was refused before is not reported again. */
  checkAll(model: ModelInfo): void {
    for (const name of this.#given()) {
      const text = this.#textOf(name);
      if (parse(model, name, text) !== undefined) this.#accepted.set(name, text);
      else if (this.#accepted.get(name) === text) this.check(model, name);
    }
  }

  /** The settings that have an attribute. */
  #given(): SettingName[] {
    const names = this.#host.getAttributeNames().map(propertyName);
    return SETTING_NAMES.filter((name) => names.includes(name));
  }

  #textOf(name: SettingName): string | null {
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
