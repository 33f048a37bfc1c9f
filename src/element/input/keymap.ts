// From a key of the computer's keyboard to a key of the terminal's.
import { models } from '../../models/catalogue.js';
import type { KeyOptions } from '../../terminal/key-codes.js';
import type { Terminal } from '../../terminal/terminal.js';
import { controlCharacterOf, isName, letterOf } from './layouts.js';

export type KeyPress = KeyOptions & { press: string };

/** Text to type, a key to press, or null to leave the key to the browser. */
export type KeyAction = string | KeyPress | null;

/** By chord: any of `Ctrl+`, `Alt+`, `Shift+` and `Meta+` in that order, then a `key` or a `code`. */
export type Keymap = Readonly<Record<string, KeyAction | undefined>>;

export const keymaps = {
  wordstar: {
    ArrowUp: '\x05',
    ArrowDown: '\x18',
    ArrowLeft: '\x13',
    ArrowRight: '\x04',
    'Ctrl+ArrowLeft': '\x01',
    'Ctrl+ArrowRight': '\x06',
    PageUp: '\x12',
    PageDown: '\x03',
    Home: '\x11s',
    End: '\x11d',
    Insert: '\x16',
    Delete: '\x07',
  },
} satisfies Record<string, Keymap>;

/**
 * The terminal's key for each name that browsers give in `KeyboardEvent.key`. All others are the
 * browser's, even if a terminal has a key of that name: Clear is the pad's 5 with NumLock off,
 * Cancel is Ctrl+Pause, and Lock is a media key.
 */
const NAMED_KEYS = new Map<string, string>([
  ['Enter', 'Enter'],
  ['Tab', 'Tab'],
  ['Escape', 'Escape'],
  ['Backspace', 'Backspace'],
  ['Delete', 'Delete'],
  ['Insert', 'Insert'],
  ['Home', 'Home'],
  ['End', 'End'],
  ['PageUp', 'PageUp'],
  ['PageDown', 'PageDown'],
  ['ArrowUp', 'ArrowUp'],
  ['ArrowDown', 'ArrowDown'],
  ['ArrowLeft', 'ArrowLeft'],
  ['ArrowRight', 'ArrowRight'],
  ['Pause', 'Break'],
  ['ScrollLock', 'Scroll'],
]);
for (let number = 1; number <= 24; number++) NAMED_KEYS.set(`F${number}`, `F${number}`);

/** F1 to F4 stand for DEC's PF1 to PF4. */
const PF_KEYS = new Map([1, 2, 3, 4].map((number) => [`F${number}`, `PF${number}`]));

export function lookUp(keymap: Keymap, event: KeyboardEvent): KeyAction | undefined {
  const { key, code, ctrlKey, altKey, shiftKey, metaKey } = event;
  const chord = (shift: boolean): string =>
    `${ctrlKey ? 'Ctrl+' : ''}${altKey ? 'Alt+' : ''}${shift ? 'Shift+' : ''}${metaKey ? 'Meta+' : ''}`;
  // A character such as "?" has its Shift built in.
  const names = [
    chord(shiftKey) + key,
    chord(shiftKey) + code,
    chord(shiftKey && key.length > 1) + key,
  ];
  const found = names.find((name) => Object.hasOwn(keymap, name));
  return found === undefined ? found : keymap[found];
}

export function hasKey(terminal: Terminal, name?: string): boolean {
  return models[terminal.model].keys.some((key) => key.name === name);
}

/** The terminal's key for an event, or nothing if the event is the browser's. */
export function translate(terminal: Terminal, event: KeyboardEvent): KeyPress | undefined {
  const { code, ctrlKey: ctrl, altKey: alt, shiftKey: shift } = event;
  // WebKit on Linux has no name for Tab with Shift.
  const key = event.key === 'Unidentified' && code === 'Tab' ? code : event.key;
  const { keys, keyboard } = models[terminal.model];
  const named = (name?: string): KeyPress | undefined =>
    hasKey(terminal, name) ? { press: name!, shift, ctrl } : undefined;
  const character = terminal.canType(key) ? { press: key } : undefined;
  if (event.metaKey) return;
  // Windows reports AltGr as Ctrl and Alt.
  if (ctrl && alt && event.getModifierState('AltGraph')) return character;
  if (alt) {
    if (key === 'Dead') return;
    if (character && isFromOption(event)) return character;
    const letter = letterOf(event);
    const place = letter ? `Key${letter.toUpperCase()}` : code;
    return named(keys.find((info) => info.alt === place)?.name);
  }
  // The terminal's Shift keys and its pad are named for their places.
  if (key === 'Shift') return code.startsWith('Shift') ? named(code) : undefined;
  if (code.startsWith('Numpad') && (character || key === 'Enter'))
    return named(code) ?? character ?? named(key);
  if (isName(key))
    return named(NAMED_KEYS.get(code === 'Pause' ? code : key)) ?? named(PF_KEYS.get(key));
  if (!ctrl) return character;

  const press = controlCharacterOf(event);
  // Browsers change tabs by Ctrl with a digit.
  const isWanted = press && (keyboard.hasControlDigits || !/\d/.test(press));
  return isWanted ? { press, shift, ctrl } : undefined;
}

/** Whether a key with Alt is a character that a Mac's Option key has made, and not a chord. */
function isFromOption({ key, code }: KeyboardEvent): boolean {
  const isGreekOrHebrew = /^Key[QW]$/.test(code) && /[;/']/.test(key);
  return !/[a-z\d.,-]/i.test(key) && !isGreekOrHebrew;
}
