// Random streams must give the text, attributes and colours that xterm.js gives, at three sizes.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import fc from 'fast-check';
import { among, join, mostly, printable, run } from '../../robustness/parts.js';
import { rig } from '../../support/rig.js';
import { ESC } from '../../support/table.js';
import { CSI, margins, Peer, screenOf, set, to } from '../vt100/support.js';

const SIZES = [
  { rows: 24, columns: 80 },
  { rows: 10, columns: 41 },
  { rows: 60, columns: 200 },
];

const isDeferred = (peer) => peer.defersWrap;
const hasGround = (_peer, stream) => /\x1b\[(4[0-8]|10\d)[\d;:]*m/.test(stream);
const hasMargins = (_peer, stream) => /\x1b\[[\d;]*r/.test(stream);
const LAST_COLUMN = `${to(0, 79)}a`;

/**
 * Each deliberate difference: what we do, the commands that it touches and when, and a stream that
 * shows it. Those about origin mode and character sets are the VT102's, and have their tests there.
 */
// prettier-ignore
const DIFFERENCES = [
  ['SU, SD and CBT end a deferred wrap', /^\x1b\[\d*[STZ]/, isDeferred, `${LAST_COLUMN}${CSI}Sb`],
  ['a deferred wrap is saved with the cursor', /^\x1b(7|\[s|\[\?104[89]h)/, isDeferred, `${LAST_COLUMN}${ESC}7\r${ESC}8b`],
  ['a change of screen ends a deferred wrap', /^\x1b\[\?\d*47|^\x1b\[\?1049/, isDeferred, `${LAST_COLUMN}${set('?47')}b`],
  ['SD uses the current ground, as every other scroll does', /^\x1b\[\d*T/, hasGround, `${CSI}41m${CSI}T`],
  ['the two screens share their margins, as in xterm', /^\x1b\[\?\d*47|^\x1b\[\?1049/, hasMargins, `${margins(0, 1)}${set('?47')}\n\n\n`],
];

const isAvoided = (text, peer, stream) =>
  DIFFERENCES.some(([, touched, when]) => touched.test(text) && when(peer, stream));

function commandsFor({ rows, columns }) {
  const edges = [rows - 1, rows, columns - 1, columns].map(String);
  const number = fc.oneof(among(['', '0', '1', '2', '3', ...edges]), fc.nat(columns).map(String));
  const upTo = (most) => fc.nat(most).map(String);
  const colour = fc.oneof(
    join(among(['3', '9']), upTo(7), among(['', ';1', ';39'])),
    join(among(['4', '10']), upTo(7), among(['', ';7', ';33'])),
    join(among(['38', '48']), among([';5;', ':5:']), upTo(15)),
  );
  const attribute = among(['', '0', '0', '1', '4', '5', '7', '22', '24', '25', '27', '39', '49']);
  return fc.oneof(
    mostly(run(printable, 30)),
    mostly(join(CSI, colour, 'm')),
    mostly(join(CSI, number, ';', number, among('HHf'))),
    mostly(join(CSI, number, among('@ABCDEFGILMPSTXZ`abde'))),
    mostly(among('\b\t\n\n\r\x18')),
    join(CSI, attribute, 'm'),
    run(printable, 2 * columns),
    run(among('é░▒▓█▄─│┌╔═╬αΩ±£ '), 20),
    join(printable, CSI, number, 'b'),
    join(CSI, among(['', '0', '1', '2']), among('JKK')),
    join(CSI, number, ';', number, 'r'),
    join(ESC, among('78DEM')),
    join(CSI, '4', among('hll')),
    join(CSI, among(['?47', '?1047', '?1048', '?1049']), among('hl')),
    among([
      `${ESC}]0;title\x07`,
      `${CSI}>4;1m`,
      `${CSI}?1000h`,
      `${CSI}22;0;0t`,
      `${CSI}?25l`,
      `${ESC}(B`,
    ]),
  );
}

/** A row for each row of the screen, with the colours of each cell's text and ground. */
function coloursOf({ rows, columns }, read) {
  const name = (colour) => colour?.toString(16) ?? '.';
  return Array.from({ length: rows }, (_, row) =>
    Array.from({ length: columns }, (_, column) => read(row, column).map(name).join('')).join(''),
  );
}

function ours(size, stream) {
  const terminal = rig('ansi-color', { ...size, modernHost: true });
  terminal.write(Buffer.from(stream));
  const colours = coloursOf(size, (row, column) => {
    const { foreground, background } = terminal.cell(row, column);
    return [foreground, background];
  });
  return { ...screenOf(terminal), colours };
}

function theirs(size, peer) {
  const colours = coloursOf(size, (row, column) => {
    const cell = peer.terminal.buffer.active.getLine(row).getCell(column);
    return [
      cell.isFgDefault() ? null : cell.getFgColor(),
      cell.isBgDefault() ? null : cell.getBgColor(),
    ];
  });
  return { ...peer.screen, colours };
}

async function agree(size, commands) {
  const peer = new Peer(size);
  let stream = '';
  for (const text of commands) {
    if (isAvoided(text, peer, stream)) continue;
    await peer.write(text);
    stream += text;
  }
  assert.deepEqual(ours(size, stream), theirs(size, peer));
}

for (const size of SIZES) {
  test(`random streams give the screen that xterm.js gives, at ${size.rows} by ${size.columns}`, () => {
    const streams = fc.array(commandsFor(size), { minLength: 1, maxLength: 60, size: 'max' });
    const property = fc.asyncProperty(streams, (commands) => agree(size, commands));
    return fc.assert(property, { seed: 437, numRuns: 30 });
  });
}

describe('unlike xterm.js', () => {
  for (const [name, , , stream] of DIFFERENCES) {
    test(name, async () => {
      const peer = new Peer();
      await peer.write(stream);
      assert.notDeepEqual(ours(SIZES[0], stream), theirs(SIZES[0], peer));
    });
  }
});
