// The keys that most keyboards have, and how a family lists its own.
import type { KeyInfo } from './types.js';

/** The named keys that the core takes as ASCII codes. */
export const ASCII_KEYS: Record<string, number | undefined> = {
  Backspace: 0x08,
  Tab: 0x09,
  LineFeed: 0x0a,
  Enter: 0x0d,
  Escape: 0x1b,
};

/** Each pad key's character, and its chord. */
export const PAD: Record<string, [string, string] | undefined> = {
  NumpadEnter: ['\r', 'Enter'],
  NumpadDecimal: ['.', 'Period'],
  NumpadComma: [',', 'Comma'],
  NumpadSubtract: ['-', 'Minus'],
};
for (const digit of '0123456789') PAD[`Numpad${digit}`] = [digit, `Digit${digit}`];

export const TYPING_KEYS = 'Enter Backspace Tab Escape Delete LineFeed Break';
export const CURSOR_KEYS = 'ArrowUp ArrowDown ArrowLeft ArrowRight Home';
/** A computer's console has no line to break, and no HOME. */
export const CONSOLE_KEYS =
  'Enter Backspace Tab Escape Delete ArrowUp ArrowDown ArrowLeft ArrowRight';
export const PAD_KEYS = Object.keys(PAD).join(' ');

/** The letters that give keys with Alt. Avoid E, I, N and U: with Option they are dead keys on a Mac. */
type Chords = Record<string, string | undefined>;

const COMMON_CHORDS: Chords = {
  Aux: 'A',
  Break: 'B',
  Clear: 'C',
  DeleteLine: 'D',
  Home: 'H',
  LineFeed: 'J',
  EraseLine: 'K',
  Local: 'L',
  InsertLine: 'O',
  Reset: 'R',
  Insert: 'S',
  EraseVariable: 'V',
  DeleteChar: 'X',
  ErasePage: 'Y',
  Lock: 'Z',
};

/** Takes names with spaces between. In the core each becomes a member of `Key`. */
export function keys(names: string, ownChords: Chords = {}): KeyInfo[] {
  return names.split(' ').map((name) => {
    const letter = ownChords[name] ?? COMMON_CHORDS[name];
    return { name, alt: letter ? `Key${letter}` : PAD[name]?.[1] };
  });
}

const USUALLY_REPEATING = /^(Arrow.+|Numpad.+|Backspace|Tab|Enter|LineFeed|Delete|DeleteChar)$/;

/** For a model whose sources do not say which keys repeat. */
export function usuallyRepeating(all: readonly KeyInfo[]): string[] {
  return all.map(({ name }) => name).filter((name) => USUALLY_REPEATING.test(name));
}

/** The names of the keys, other than these, which have spaces between. */
export function allBut(all: readonly KeyInfo[], names: string): string[] {
  return all.map(({ name }) => name).filter((name) => !names.split(' ').includes(name));
}
