// How to draw on a terminal: from its terminfo entry, and whatever its family adds.
import { ENTRIES, SHOWCASES } from '../generated/hosts.js';
import { chars } from './session.js';
import type { Style } from './showcase.js';

export interface Dialect extends Style {
  /** Clears the screen, and makes the terminal ready to draw lines. */
  clear: string;
  at(row: number, column: number): string;
  /** Draws a run of lines, named by their letters in `acsc`. */
  lines(letters: string): string;
  /** Text that the terminal can show: ASCII, and no tilde where that is a command. */
  plain(text: string): string;
}

const LOOKS = { Bold: 'bold', Dim: 'dim', Underline: 'smul', Blink: 'blink', Reverse: 'rev' };
const BOX = 'lkmjtuqx';
const PLAIN_LINES: Record<string, string | undefined> = { q: '-', x: '|' };

/** Runs as much of terminfo's stack language as cursor addresses use. */
function expand(capability: string, parameters: number[]): string {
  const stack: number[] = [];
  const pop = (): number => stack.pop()!;
  let output = '';
  let isSkipping = false;
  for (const [token, code] of capability.matchAll(/%(p\d|\{\d+\}|.)|[^%]+/g)) {
    if (code === ';') isSkipping = false;
    else if (isSkipping || code === '?') continue;
    else if (!code) output += token;
    else if (code === 't') isSkipping = !pop();
    else if (code === 'i') parameters = parameters.map((value) => value + 1);
    else if (code === '+') stack.push(pop() + pop());
    else if (code === '<') stack.push(+(pop() > pop()));
    else if (code === 'c') output += chars(pop());
    else if (code === 'd') output += pop();
    else if (code[0] === 'p') stack.push(parameters[+code[1] - 1]);
    else if (code[0] === '{') stack.push(+code.slice(1, -1));
    else throw new Error(`The demo does not know terminfo's ${token}.`);
  }
  return output;
}

export function dialectOf(term: string): Dialect {
  const entry = ENTRIES[term];
  const code = (name: string): string => `${entry[name] ?? ''}`;
  const inLook = (name: string, text: string): string =>
    entry[name] ? code(name) + text + code('sgr0') : text;
  const inGraphics = (text: string): string => code('smacs') + text + code('rmacs');
  const symbols = new Map(
    code('acsc')
      .match(/../g)
      ?.map(([name, sent]) => [name, sent]),
  );
  const hasBox = [...BOX].every((name) => symbols.has(name));
  // A terminal with one kind of highlight gives it for underlining too.
  const isOwnLook = (name: string): boolean => name !== 'smul' || code(name) !== code('smso');
  const looks = Object.entries(LOOKS).filter(([, name]) => code(name) && isOwnLook(name));
  if (code('smso') && !looks.some(([, name]) => code(name) === code('smso')))
    looks.push(['Standout', 'smso']);
  return {
    clear: code('enacs') + code('clear'),
    at: (row, column) => expand(code('cup'), [row, column]),
    lines: (letters) =>
      hasBox
        ? inGraphics(letters.replace(/./g, (name) => symbols.get(name)!))
        : letters.replace(/./g, (name) => PLAIN_LINES[name] ?? '+'),
    plain: (text) =>
      text
        .replace(/[“”]/g, '"')
        .replace(/[‘’]/g, "'")
        .replace(entry.hz ? /[^ -}]/g : /[^ -~]/g, ' '),
    looks: looks.map(([label, name]) => inLook(name, label)),
    graphics: [...symbols.values()].map(inGraphics).join(' '),
    dots: (count) =>
      entry.rev ? inLook('rev', ' '.repeat(count)) : inLook('bold', '#'.repeat(count)),
    ...SHOWCASES.map(({ styles }) => styles?.[term]).find(Boolean),
  };
}

/** Whether a program that was started for one TERM can go on under the other, given the new size. */
export function differOnlyInSize(first: string, second: string): boolean {
  const [one, other] = [first, second].map((term) => {
    const rest = Object.entries(ENTRIES[term]).filter(([name]) => !/^(cols|lines|rs2)$/.test(name));
    return JSON.stringify(rest);
  });
  return one === other;
}
