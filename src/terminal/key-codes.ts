// How the core names each key.
import { KeyRange, Modifier } from '../../assembly/abi.js';
import { NAMED_KEYS } from '../../generated/catalogue.js';
import { ASCII_KEYS, PAD } from '../models/keys.js';
import type { ModelInfo } from '../models/types.js';
import type { Core } from './core.js';

export interface KeyOptions {
  shift?: boolean;
  ctrl?: boolean;
  /** Where the key would send BS to the host, it sends DEL. */
  sendsDelete?: boolean;
}

/** The code of the key that types a character, or -1 if there is none. */
export function characterKeyCode({ model, characters }: Core, character: string): number {
  if (character.length !== 1) return -1;
  const code = character.charCodeAt(0);
  if (code <= 0x7f) return code;
  const cellCode = characters.indexOf(code);
  if (cellCode > 0x7f && model.keyboard.hasHighCodes) return KeyRange.High + cellCode;
  return cellCode > 0x20 && cellCode < 0x7f ? cellCode : -1;
}

/** The code of a named key. Throws if the model has no such key. */
export function namedKeyCode(model: ModelInfo, name: string): number {
  if (!model.keys.some((key) => key.name === name)) {
    const valid = model.keys.map((key) => key.name).join(', ');
    throw new RangeError(
      `Unknown key "${name}" for ${model.id}. Valid keys: any character of its set, ${valid}.`,
    );
  }
  const padKey = PAD[name];
  if (padKey) return KeyRange.Pad | padKey[0].charCodeAt(0);
  return ASCII_KEYS[name] ?? KeyRange.Named + NAMED_KEYS.indexOf(name);
}

export function modifierBits({ shift, ctrl, sendsDelete }: KeyOptions): number {
  return (
    (shift ? Modifier.Shift : 0) |
    (ctrl ? Modifier.Ctrl : 0) |
    (sendsDelete ? Modifier.SendsDelete : 0)
  );
}
