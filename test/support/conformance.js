// The cases in test/cases, and how to run one. It imports no entry point, so that a test can choose its core.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';

const FOLDER = new URL('../cases/', import.meta.url);

export async function casesOf(file) {
  const url = new URL(file, FOLDER);
  return file.endsWith('.json') ? JSON.parse(readFileSync(url)) : (await import(url)).default;
}

export const CASES = (await Promise.all(readdirSync(FOLDER).map(casesOf))).flat();

const FEEDS = {
  whole: (terminal, bytes) => terminal.write(bytes),
  bytewise: (terminal, bytes) => bytes.forEach((byte) => terminal.write(Uint8Array.of(byte))),
  'with bit 7 set': (terminal, bytes) => terminal.write(bytes.map((byte) => byte | 0x80)),
};

/** A row as a case writes it: U+FFFD stands wherever the case allows any character. */
export function masked(line, wanted) {
  const pattern = [...wanted];
  const characters = [...line].map((one, column) =>
    pattern[column] === '\ufffd' ? '\ufffd' : one,
  );
  return characters.join('').trimEnd();
}

function play(terminal, steps, feed) {
  const seen = { sent: '', aux: '', bells: 0 };
  const text = (bytes) => Buffer.from(bytes).toString('latin1');
  terminal.addEventListener('data', ({ detail }) => (seen.sent += text(detail)));
  terminal.addEventListener('aux', ({ detail }) => (seen.aux += text(detail)));
  terminal.addEventListener('bell', () => seen.bells++);
  for (const step of steps) {
    if (typeof step === 'string') feed(terminal, Buffer.from(step, 'latin1'));
    else if (step.base64) feed(terminal, Buffer.from(step.base64, 'base64'));
    else if (step.type) terminal.type(step.type);
    else terminal.press(step.press, step);
  }
  return seen;
}

const assertIs = (actual, wanted) =>
  (wanted instanceof RegExp ? assert.match : assert.equal)(actual, wanted);

/** Runs a case as written, a byte at a time, and with bit 7 set unless that bit has a meaning. */
export function checkCase(Terminal, { model, settings, steps, expect, eightBit }) {
  for (const [way, feed] of Object.entries(FEEDS)) {
    if (eightBit && way === 'with bit 7 set') continue;
    const terminal = new Terminal({ model, settings });
    const seen = play(terminal, steps, feed);
    const lines = terminal.lines();
    for (const [row, text] of Object.entries(expect.screen ?? {}))
      assertIs(masked(lines[row], `${text}`), text);
    if (expect.cursor)
      assert.deepEqual([terminal.cursor.row, terminal.cursor.column], expect.cursor);
    for (const name of Object.keys(seen)) if (name in expect) assertIs(seen[name], expect[name]);
    for (const word of expect.status ?? []) assert.ok(terminal.statusLine.includes(word), word);
    for (const [row, column, fields] of expect.cells ?? []) {
      const cell = terminal.cell(row, column);
      assert.deepEqual(cell, { ...cell, ...fields });
    }
  }
}
