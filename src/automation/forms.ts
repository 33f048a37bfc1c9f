// Reading, filling in and sending a form.
import { models } from '../models/catalogue.js';
import type { Field, Mode } from '../terminal/form.js';
import { terminalOf, type TerminalOrElement } from '../terminal/terminal-of.js';
import type { Terminal } from '../terminal/terminal.js';
import { Rehearsal } from './rehearsal.js';
import { describeScreen } from './screen-text.js';
import { waitFor, type WaitOptions } from './wait-for.js';

/** By a field's label, or its index. In an array, `undefined` leaves a field as it is. */
export type Values =
  Readonly<Record<string, string | number | undefined>> | readonly (string | number | undefined)[];

interface Entry {
  index: number;
  /** For messages, which never quote the value: it may be a password. */
  name: string;
  text: string;
}

/** The fields that an operator can type in, in Tab's order. */
export function fields(terminal: TerminalOrElement): Field[] {
  return terminalOf(terminal).readForm().fields;
}

export function modeOf(terminal: TerminalOrElement): Mode {
  return terminalOf(terminal).mode;
}

/** Types each value into its field, as an operator would. If one is bad, it presses no key. */
export async function fill(
  given: TerminalOrElement,
  values: Values,
  options: WaitOptions = {},
): Promise<void> {
  const terminal = terminalOf(given);
  if (Object(values) !== values)
    throw new TypeError('Expected the values as an object by label, or as an array.');
  while (terminal.keyboardLocked) await waitFor(terminal, { unlocked: true }, options);
  const entries = entriesOf(terminal, values);
  const rehearsal = new Rehearsal(terminal);
  for (const entry of entries) enter(rehearsal, entry, terminal.mode.insert);
  await rehearsal.perform(options);
}

/** Presses the model's keys for sending a form. It does not wait for the host's answer. */
export async function sendForm(given: TerminalOrElement, options: WaitOptions = {}): Promise<void> {
  const terminal = terminalOf(given);
  const { sendKeys } = models[terminal.model];
  if (!sendKeys.length) throw new Error(`${terminal.model} has no forms to send.`);
  while (terminal.keyboardLocked) await waitFor(terminal, { unlocked: true }, options);
  const rehearsal = new Rehearsal(terminal);
  for (const key of sendKeys) rehearsal.press(key);
  const { entry } = terminal.mode;
  if (entry !== 'block' && !rehearsal.hasSentScreen) {
    const keys = sendKeys.join(' ');
    throw new Error(`In ${entry} mode, as it is set, ${terminal.model} sends no form at ${keys}.`);
  }
  await rehearsal.perform(options, { awaitsLastEcho: false });
}

/** In Tab's order. */
function entriesOf(terminal: Terminal, values: Values): Entry[] {
  const all = fields(terminal);
  const entries: Entry[] = [];
  for (const [key, value] of Object.entries(values)) {
    if (value === undefined) continue;
    if (!all.length) throw new Error(`There is no form to fill in. ${describeScreen(terminal)}`);
    const index = indexOf(all, key, !Array.isArray(values));
    const name = all[index].label ? `"${all[index].label}"` : `field ${index}`;
    if (entries.some((entry) => entry.index === index))
      throw new RangeError(`There are two values for ${name}.`);
    if (typeof value !== 'string' && !Number.isFinite(value))
      throw new TypeError(`The value for ${name} must be a string or a number.`);
    const entry = { index, name, text: `${value}`.normalize() };
    checkEntry(terminal, entry, all[index]);
    entries.push(entry);
  }
  return entries.sort((one, other) => one.index - other.index);
}

function indexOf(all: Field[], key: string, mayBeLabel: boolean): number {
  const found = [...all.keys()].filter((index) => mayBeLabel && all[index].label === key);
  if (found.length === 1) return found[0];
  if (found.length)
    throw new RangeError(`"${key}" is the label of fields ${found.join(', ')}: give an index.`);
  if (/^\d+$/.test(key) && +key < all.length) return +key;
  const valid = all.map(({ label }, index) => (label ? `${index} "${label}"` : index));
  throw new RangeError(`Unknown field "${key}". Valid ones: ${valid.join(', ')}.`);
}

function checkEntry(terminal: Terminal, entry: Entry, { length }: Field): void {
  for (const character of entry.text) {
    if (/\p{Cc}/u.test(character) || !terminal.canType(character))
      throw untypeable(entry, character);
  }
  if (entry.text.length > length) {
    throw new RangeError(
      `The value for ${entry.name} is too long: it has ${entry.text.length} characters, and the field holds ${length}.`,
    );
  }
}

function enter(rehearsal: Rehearsal, entry: Entry, inserts: boolean): void {
  const { index, name, text } = entry;
  if (!rehearsal.goTo(index)) throw new Error(`Tab does not reach ${name}.`);
  const before = rehearsal.form.fields[index];
  // Blanks cover what is left of the old text, or in insert mode push it out of the field.
  const covered = inserts && before.text ? before.length : before.text.length;
  for (const character of text.padEnd(covered)) rehearsal.press(character);
  const after = rehearsal.form.fields[index]?.text ?? '';
  // The keyboard may lack small letters, or a character may begin a command.
  const lost = [...text.trimEnd()].find((character, at) => character !== after[at]);
  if (lost) throw untypeable(entry, lost);
}

function untypeable({ name }: Entry, character: string): RangeError {
  return new RangeError(`This terminal cannot type ${JSON.stringify(character)} in ${name}.`);
}
