// With `readBack` off, a host gets nothing back but fixed words and ANSI reports, and changes no key.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { models } from 'vdt-terminal/headless';
import { generatorsOf } from './families.js';
import { among, ascii, ESC, join, plain } from './parts.js';
import { Player } from './player.js';
import { sessionOf } from './sessions.js';

const ANSWERBACK = 'who\r\n';

/** All that may be sent. Each is fixed, or holds only numbers. */
const HARMLESS = new RegExp(
  [
    /[\x11\x13\x15]/, // XON, XOFF and NAK
    /\x1b\/[KLZ]|1\.0,0|who/, // What the terminal is
    /\x1b\[\??[\d;]+[cnRx]/, // ANSI reports
  ]
    .map(({ source }) => source)
    .join('|'),
  'g',
);
/** The Datapoint's acknowledgement, and its report of the switches. */
const DOWN_LINE = /\x11(A@A[@-_]{5}\x11@[@-O]{4}|@)/g;

/** The keys whose codes no ordinary mode changes. */
function steadyKeys(model) {
  const names = models[model].keys.map(({ name }) => name);
  return [...'aZ5 ', 'Enter', ...names.filter((name) => /^F\d+$/.test(name))];
}

function outputOf(model) {
  const piece = fc.oneof(
    { weight: 6, arbitrary: generatorsOf(model).commandsOf(model) },
    { weight: 3, arbitrary: join(among([ESC, '~', `${ESC}[`, `${ESC}T`, `${ESC}Z`]), ascii) },
    { weight: 2, arbitrary: plain },
    { weight: 1, arbitrary: fc.constant('touch X') },
  );
  return fc.array(piece, { minLength: 40, maxLength: 120, size: 'max' }).map((all) => all.join(''));
}

/** What the player's terminal sends because of these steps, however long it takes. */
function sentBy(player, ...steps) {
  player.output.data = '';
  player.play(...steps);
  for (let turn = 0; turn < 4; turn++) player.play(['wait', 1e6], ['tick']);
  return Buffer.from(player.output.data, 'latin1').toString('ascii');
}

export function assertNothingIsReadBack(model, settings, output) {
  const own = 'answerback' in models[model].settings && { answerback: ANSWERBACK };
  const player = new Player({ model, settings: { ...settings, ...own } }, 'release');
  const sent = sentBy(player, ['write', output]);
  assert.equal(sent.replace(DOWN_LINE, '').replace(HARMLESS, ''), '');
  assert.ok(new Set(sent.match(DOWN_LINE)?.filter(({ length }) => length > 2)).size <= 1);
  // What still waits could answer in the middle of a key.
  if (player.terminal.room < new Player({ model }, 'release').terminal.room) return;
  const untouched = new Player({ model, settings: player.terminal.settings }, 'release');
  for (const key of steadyKeys(model)) {
    const [actual, usual] = [player, untouched].map((one) => sentBy(one, ['press', key]));
    assert.ok(['', usual].includes(actual), `${key} sent ${JSON.stringify(actual)}`);
  }
}

export const readBack = {
  title: 'with readBack off, a host chooses nothing that is sent',
  inputs: (model) => fc.tuple(sessionOf(model), outputOf(model), fc.boolean()),
  check([{ model, settings }, output, isByDefault]) {
    const off = isByDefault ? { modernHost: true, readBack: 'auto' } : { readBack: 'off' };
    // A model that lacks the setting must be as safe without it.
    const hasSetting = 'readBack' in models[model].settings;
    assertNothingIsReadBack(model, { ...settings, ...(hasSetting && off) }, output);
  },
};
