import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { detectModel } from 'vdt-terminal/detect';
import { ESC } from '../../support/table.js';
import { CSI } from '../vt100/support.js';

const best = (bytes) => detectModel(bytes)[0]?.model;
const withBit7 = (text) =>
  text.replace(/[^]/g, (one) => String.fromCharCode(one.charCodeAt(0) | 0x80));
const FRAME = `\xc9${'\xcd'.repeat(8)}\xbb\r\n\xba A game \xba\r\n`;

describe('it is the answer for', () => {
  const CASES = {
    'one colour': `${CSI}2J${CSI}5;5H${CSI}1;32mok${CSI}m`,
    'a bar': `${CSI}42m    ${CSI}0m`,
    '256 colours': `${CSI}38;5;208mtext`,
    'colours with colons': `${CSI}48:2::1:2:3mtext`,
    'a frame, with no commands': FRAME,
    'a frame, with commands': `${CSI}2J${CSI}H${FRAME}\x1a`,
    'accented words': 'Gr\x81n caf\x82\r\n',
  };
  for (const [name, bytes] of Object.entries(CASES))
    test(name, () => assert.equal(best(bytes), 'ansi-color'));
});

test('without colour it comes after the period models that do as well, with its own score', () => {
  const ranking = detectModel(`${CSI}2J${CSI}5;5H${CSI}1mtext`);
  const place = ranking.findIndex(({ model }) => model === 'ansi-color');
  assert.deepEqual([ranking[0].model, ranking[place].score], ['vt100', 1]);
  assert.ok(ranking[place + 1].score < 1);
});

describe('it is not the answer for', () => {
  const CASES = {
    'xterm’s commands, with no colour': `${CSI}?1049h${CSI}H${CSI}2J${CSI}39;49;1ma${CSI}Z`,
    'an address that looks like a colour': `${CSI}12;31Ha`,
    'UTF-8': Buffer.from(`${CSI}2J╔════╗ é`),
    'mark parity': withBit7(`${CSI}2JCOMMAND 1000 ready\r\n`),
    'even parity': '\xc4\xc4\xd4 \xb1\xb1\xb2\x8d\n',
    'bit 7 as a highlight': `\x1a${ESC}=%*${withBit7('MAIN MENU 100 files')}`,
    'plain text': 'text\r\n',
  };
  for (const [name, bytes] of Object.entries(CASES))
    test(name, () => assert.notEqual(best(bytes), 'ansi-color'));
});
