// Gives a core its keys.
import { Modifier } from '../../assembly/abi.js';
import type { ModelInfo } from '../models/types.js';
import type { Core } from './core.js';
import { characterKeyCode, modifierBits, namedKeyCode, type KeyOptions } from './key-codes.js';
import type { Machine } from './machine.js';

const BY_KEY = { isKey: true };

function codesOf(core: Core, text: string): number[] {
  const codes: number[] = [];
  for (const character of text) {
    const code = characterKeyCode(core, character);
    if (code < 0)
      throw new RangeError(`"${character}" is not in the character set of ${core.model.id}.`);
    codes.push(code);
  }
  return codes;
}

/** Each character has its own events. */
export function typeEach(machine: Machine, text: string): void {
  const codes = codesOf(machine.core, text);
  let index = 0;
  if (!codes.length) return;
  machine.run(({ wasm }) => {
    wasm.press(codes[index++], Modifier.Exact);
    return index < codes.length;
  }, BY_KEY);
}

/** Returns how many characters it typed. */
export function typeTogether(machine: Machine, text: string): number {
  // A call that has to wait its turn cannot know how far it will get.
  if (!text || machine.isBusy) {
    typeEach(machine, text);
    return text.length;
  }
  const codes = codesOf(machine.core, text);
  let index = 0;
  machine.once((core) => {
    do core.wasm.press(codes[index++], Modifier.Exact);
    while (index < codes.length && !core.needsDraining && !core.wasm.isKeyboardLocked());
  }, BY_KEY);
  return index;
}

/** `model` is the one that the key will find when its turn comes. */
export function strike(
  machine: Machine,
  model: ModelInfo,
  key: string,
  options: KeyOptions,
  actions: ('press' | 'release')[],
): void {
  const character = characterKeyCode(machine.core, String(key));
  const code = character >= 0 ? character : namedKeyCode(model, key);
  const modifiers = modifierBits(options);
  machine.once(({ wasm }) => actions.forEach((action) => wasm[action](code, modifiers)), BY_KEY);
}
