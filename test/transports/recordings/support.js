import { Replay } from 'vdt-terminal/transports';
import { link, terminalOf } from '../support.js';

export const utf8 = (text) => Buffer.from(text).toString('latin1');
export const castOf = (header, ...events) =>
  [header, ...events].map((line) => `${JSON.stringify(line)}\n`).join('');

/** Plays a file to its end, with no waiting. */
export async function play(t, file, { model, settings, ...options } = {}) {
  const terminal = terminalOf(model, settings);
  const replay = new Replay(file, options);
  const warnings = [];
  const warn = t.mock.method(console, 'warn', (text) => warnings.push(text));
  replay.speed = 1e6;
  const { closed, log } = link(t, terminal, replay);
  await closed;
  warn.mock.restore();
  return { terminal, replay, warnings, log };
}
