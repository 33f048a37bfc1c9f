// What a script can wait for.
import type { Terminal } from '../terminal/terminal.js';
import { paragraphs, textBeforeCursor } from './screen-text.js';

/** Everything that is given must hold at once. */
export interface State {
  /** The screen shows this: anywhere, or in `row`, or starting at `column`. */
  text?: string | RegExp;
  row?: number;
  column?: number;
  /** This is just before the cursor, and the host has answered the last key. */
  prompt?: string | RegExp;
  /** Since the last key, the host has written something besides its echo. */
  answered?: boolean;
  unlocked?: boolean;
  /** There are fields, and the keyboard can type in them. */
  form?: boolean;
  /** No byte has crossed the line for this many milliseconds. */
  quiet?: number;
}

export type Condition = string | RegExp | State | ((terminal: Terminal) => unknown);

/** Gives something true once it is met. */
type Test = (terminal: Terminal) => unknown;

export interface Goal {
  test: Test;
  quiet: number;
  /** Follows "waiting for". */
  description: string;
}

const FLAGS = {
  answered: (terminal: Terminal) => terminal.isAnswered,
  unlocked: (terminal: Terminal) => !terminal.keyboardLocked,
  form: (terminal: Terminal) =>
    !terminal.keyboardLocked &&
    terminal.mode.entry !== 'design' &&
    terminal.readForm().fields.length > 0,
};
const NAMES = ['text', 'row', 'column', 'prompt', 'quiet', ...Object.keys(FLAGS)];

export function goalOf(condition: Condition): Goal {
  if (typeof condition === 'function')
    return { test: condition, quiet: 0, description: 'the function to give something true' };
  const state = isText(condition) ? { text: condition } : checkState(condition);
  const { text, row, column, prompt, quiet = 0 } = state;
  const tests: Test[] = [];
  for (const [name, holds] of Object.entries(FLAGS)) {
    const wanted = state[name as keyof typeof FLAGS];
    if (wanted !== undefined) tests.push((terminal) => holds(terminal) === !!wanted);
  }
  if (prompt !== undefined) tests.push(promptTest(prompt));
  if (text !== undefined) tests.push(textTest(text, row, column));
  return {
    // The last result is the match, if there is one.
    test: (terminal) => tests.reduce<unknown>((result, test) => result && test(terminal), true),
    quiet,
    description: isText(condition) ? quote(condition) : describe(state),
  };
}

function textTest(text: string | RegExp, row?: number, column?: number): Test {
  const pattern = patternOf(text, column === undefined ? '' : 'y');
  const search = (subject: string): RegExpExecArray | null => {
    pattern.lastIndex = 0;
    return pattern.exec(subject);
  };
  return (terminal) => {
    const lines = terminal.lines();
    if (row === undefined && column === undefined)
      return search(paragraphs(terminal, lines)) ?? search(lines.join('\n'));
    const places = (row === undefined ? lines : lines.slice(row, row + 1)).map((line) =>
      line.slice(column),
    );
    return places.map((place) => search(place.trimEnd()) ?? search(place)).find(Boolean);
  };
}

/** Blanks may lie between the prompt and the cursor. */
function promptTest(prompt: string | RegExp): Test {
  const { source, flags } = patternOf(prompt);
  const pattern = new RegExp(`(?:${source})(?= *$)`, flags);
  return (terminal) => {
    if (!terminal.isAnswered) return false;
    const before = textBeforeCursor(terminal);
    return pattern.exec(before) ?? pattern.exec(before.trimEnd());
  };
}

/** A pattern of its own, which remembers nothing of the caller's searches. */
function patternOf(text: string | RegExp, flag = ''): RegExp {
  if (typeof text === 'string') return new RegExp(text.replace(/[$()*+.?[-^{-}]/g, '\\$&'), flag);
  return new RegExp(text.source, text.flags.replace(/[gy]/g, '') + flag);
}

/** `instanceof` would miss a pattern from another frame. */
function isText(value: unknown): value is string | RegExp {
  return typeof value === 'string' || Object.prototype.toString.call(value) === '[object RegExp]';
}

function checkState(state: State): State {
  const entries = Object.entries(state ?? {}).filter(([, value]) => value !== undefined);
  if (!entries.length) {
    throw new TypeError(
      `Expected a string, a RegExp, a function, or an object with some of: ${NAMES.join(', ')}.`,
    );
  }
  for (const [name, value] of entries) {
    if (!NAMES.includes(name))
      throw new RangeError(`Unknown condition "${name}". Valid ones: ${NAMES.join(', ')}.`);
    const isPlace = name === 'row' || name === 'column';
    if (isPlace && state.text === undefined) throw new TypeError(`"${name}" needs a "text".`);
    if ((name === 'text' || name === 'prompt') && !isText(value))
      throw new TypeError(`"${name}" must be a string or a RegExp.`);
    if ((isPlace || name === 'quiet') && !(Number.isInteger(value) && value >= 0))
      throw new RangeError(`"${name}" must be a whole number from 0 up, and is ${quote(value)}.`);
  }
  return Object.fromEntries(entries);
}

function describe(state: State): string {
  const parts = Object.entries(state).map(([name, value]) => `${name}: ${quote(value)}`);
  return `{ ${parts.join(', ')} }`;
}

function quote(value: unknown): string {
  return typeof value === 'string' ? JSON.stringify(value) : String(value);
}
