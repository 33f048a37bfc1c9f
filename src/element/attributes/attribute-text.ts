// Attribute text, and the values that it stands for.
import type { SettingInfo, SettingValue } from '../../models/types.js';
import { accepts, describeValues } from '../../models/validation.js';

export { SETTING_NAMES } from '../../../generated/catalogue.js';

export function attributeName(property: string): string {
  return property.replace(/[A-Z]/g, '-$&').toLowerCase();
}

export function propertyName(attribute: string): string {
  return attribute.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
}

const BOOLEANS = new Map([
  ['', true],
  ['on', true],
  ['true', true],
  ['off', false],
  ['false', false],
]);

/** An absent attribute is the default. Bad text gives undefined. */
export function parseAttribute(
  attribute: string,
  info: SettingInfo,
  text: string | null,
): SettingValue | undefined {
  if (text === null) return info.default;
  const word = text.trim().toLowerCase();
  let value: SettingValue | undefined;
  if (typeof info.default === 'boolean') value = word === attribute || BOOLEANS.get(word);
  else if ('values' in info) value = info.values.find((valid) => `${valid}` === word);
  else if ('max' in info) value = word ? +word : NaN;
  else
    value = text.replace(/\^([@-_])/g, (_, letter: string) =>
      String.fromCharCode(letter.charCodeAt(0) - 0x40),
    );
  return accepts(info, value) ? value : undefined;
}

export function badAttribute(
  attribute: string,
  info: SettingInfo,
  text: string | null,
): RangeError {
  const valid = typeof info.default === 'boolean' ? 'on, off, true, false' : describeValues(info);
  return new RangeError(
    `Bad value "${text}" for the ${attribute} attribute. Valid values: ${valid}.`,
  );
}
