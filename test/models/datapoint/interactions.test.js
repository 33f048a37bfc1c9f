// Where the Datapoint's modes meet.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { interrogate, loadCharacters } from 'vdt-terminal/datapoint';
import { key, latin1, rig, type } from '../../support/rig.js';
import { char, CTRL, indent, table } from '../../support/table.js';
import { esc, OFF_LINE } from './support.js';

const MODEL = 'datapoint-8200';
const PAD = '\x7f';
const to = (x, y) => char(0o011, x, y);
const subscreen = (...edges) => esc(0o016, ...edges);
const RESET_WINDOWS = esc(0o014);

const SEQUENCES = {
  'an address': to(3, 2),
  'inverse video': esc(0o005),
  'the windows': subscreen(0, 1, 0, 1) + '\x0b',
  'a field insertion': to(0, 0) + esc(0o021, 2, 0),
  'a forced display': esc(0o033, 0o007),
  'a sideways scroll': esc(0o020, 0, 1) + esc(0o001) + 'a' + esc(0o005) + esc(0o033, 0o007),
  'a glyph load': latin1(loadCharacters('X', [Array(7).fill('#.#.#')])),
  'an interrogation': latin1(interrogate()),
};

for (const [name, sequence] of Object.entries(SEQUENCES)) {
  test(`PAD is ignored at every place in ${name}`, () => {
    const [plain, padded] = [sequence, [...sequence].join(PAD + PAD)].map((bytes) =>
      rig(MODEL).run('text', bytes, 'X'),
    );
    assert.notDeepEqual([plain.snapshot(), plain.sent], [rig(MODEL).run('textX').snapshot(), '']);
    assert.deepEqual([padded.snapshot(), padded.sent], [plain.snapshot(), plain.sent]);
  });
}

// prettier-ignore
table('PAD', MODEL, {}, [
  ['can be duplicated, but is no count', [esc(0o023) + PAD + PAD + char(3)], { at: [0, 3] }],
  ['is a code like any other with printDelete', [esc(0o033) + PAD + to(1, 0o177), 'a'], { screen: {} }, { printDelete: true }],
]);

// prettier-ignore
table('the cursor and the subscreen', MODEL, { subscreen: true }, [
  ['growing downwards takes the cursor in', [subscreen(0, 1, 0, 9), to(2, 5), 'a', esc(0o017, 0, 9), 'b'], { screen: { 5: '  b' } }],
  ['growing sideways does too', [subscreen(0, 1, 0, 9), to(20, 0), esc(0o020, 0, 30)], { cursor: { row: 0, column: 20, visible: true } }],
  ['shrinking leaves it out', [to(20, 0), esc(0o020, 0, 9), 'a'], { screen: {}, cursor: { row: 0, column: 20, visible: false } }],
  ['the last cell can be taken in', [subscreen(1, 2, 1, 2), to(78, 22), RESET_WINDOWS, '\ba'], { screen: { 23: indent(78, 'a') } }],
  ['a place beyond the screen cannot', [subscreen(1, 2, 1, 2), to(79, 0), RESET_WINDOWS, 'a'], { screen: {} }],
]);

// prettier-ignore
table('local mode cuts off the diagnostics', MODEL, { local: true }, [
  ['E hears and returns nothing', [...OFF_LINE, key('e', CTRL), 'abc'], { sent: '', aux: '', screen: {} }],
  ['D shows keys, and sends none', [...OFF_LINE, key('d', CTRL), 'abc', type('x')], { sent: '', screen: { 0: 'x' } }],
  ['L sends no pattern', [...OFF_LINE, key('l', CTRL)], { sent: '' }],
]);
