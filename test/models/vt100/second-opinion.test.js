// Random streams of the commands that both we and xterm.js have must give the same screen.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import fc from 'fast-check';
import { among, join, mostly, printable, run } from '../../robustness/parts.js';
import { rig } from '../../support/rig.js';
import { ESC } from '../../support/table.js';
import { CSI, margins, Peer, reset, screenOf, set, to } from './support.js';

const LAST_COLUMN = `${to(0, 79)}a`;
const isDeferred = (peer) => peer.defersWrap;
const isRelative = (peer) => peer.terminal.modes.originMode;
const always = () => true;

/**
 * Each deliberate difference: what we do, the commands that it touches and when, and a stream that
 * shows it. The property never sends those commands at those times.
 */
// prettier-ignore
const DIFFERENCES = [
  ['erasing ends a deferred wrap, and takes the last column', /^\x1b\[\d*[JK]/, isDeferred, `${LAST_COLUMN}${CSI}Kb`],
  ['scrolling by SU and SD ends a deferred wrap', /^\x1b\[\d*[ST]/, isDeferred, `${LAST_COLUMN}${CSI}Sb`],
  ['resetting auto wrap ends a deferred wrap, and none starts without it', /^\x1b\[\?7[hl]/, isDeferred, `${reset('?7')}${LAST_COLUMN}${set('?7')}b`],
  ['a deferred wrap is saved with the cursor', /^\x1b(7|\[s)/, isDeferred, `${LAST_COLUMN}${ESC}7\r${ESC}8b`],
  ['a relative move in origin mode starts from the cursor', /^\x1b\[\d*[A-G]/, isRelative, `${margins(5, 20)}${set('?6')}${CSI}C`],
  ['origin mode is saved with the cursor', /^\x1b([78]|\[[su])/, isRelative, `${margins(5, 20)}${ESC}7${set('?6')}${ESC}8${CSI}H`],
  ['both character sets are saved with the cursor', /^\x1b[()]0|^\x0e/, always, `${ESC}7${ESC})0${ESC}8\x0eq`],
  ['the graphic for _ is blank', /^\x1b\(0.*_/, always, `${ESC}(0_`],
  ['CAN and SUB show a checkerboard', /[\x18\x1a]/, always, `${CSI}1\x18`],
  ['DECALN opens the margins, and ignores the attributes', /^\x1b#8/, always, `${CSI}7m${ESC}#8`],
  ['DECCOLM keeps the attributes and modes', /^\x1b\[\?3[hl]/, always, `${CSI}7m${set('?3')}a`],
];

const number = fc.oneof(
  among(['', '0', '1', '2', '3', '23', '24', '79', '80']),
  fc.nat(90).map(String),
);
const rendition = among(['', '0', '1', '4', '5', '7', '22', '24', '25', '27', '32', '38;5;1']);
const letters = run(among('#`ajklmnqtuvwxz~AZ'), 10);
const command = fc.oneof(
  mostly(run(printable, 30)),
  mostly(join(CSI, number, ';', number, among('HHfr'))),
  mostly(join(CSI, number, among('@ABCDEFGLMPSTXd'))),
  mostly(among('\b\t\n\v\f\r\0\x07\x7f')),
  run(printable, 170),
  join(CSI, number, ';79H', run(printable, 3)),
  join(CSI, among(['', '0', '1', '2']), among('JKK')),
  join(CSI, rendition, among(['', ';1', ';0', ';7;4']), 'm'),
  join(ESC, among('78DEHM')),
  join(CSI, among(['s', 'u', 'g', '3g'])),
  join(CSI, among(['4', '20', '?6', '?7']), among('hl')),
  join(CSI, among('123'), among('\b\n\r'), 'm'),
  among([`${ESC}]0;title\x07`, `${ESC}Pzz${ESC}\\`, `${CSI}>4;1m`, `${CSI}2 q`]),
  join(among(['', `${ESC}(B`]), letters),
);
/** A run in another set ends in the standard one, so that saving the cursor is not in question. */
const inAnotherSet = fc.oneof(
  join(`${ESC}(B${ESC}(`, among('0A'), letters, `${ESC}(B`),
  join(`${ESC})B${ESC})`, among('0A'), '\x0e', letters, `\x0f${ESC})B`),
);

async function agree([model, commands]) {
  const peer = new Peer();
  let stream = '';
  for (const text of commands) {
    if (DIFFERENCES.some(([, touched, when]) => touched.test(text) && when(peer))) continue;
    await peer.write(text);
    stream += text;
  }
  assert.deepEqual(screenOf(rig(model).run(stream)), peer.screen);
}

test('random streams give the screen that xterm.js gives', () => {
  const commands = fc.array(fc.oneof({ arbitrary: command, weight: 20 }, inAnotherSet), {
    minLength: 1,
    maxLength: 60,
    size: 'max',
  });
  const streams = fc.tuple(among(['vt100', 'vt102']), commands);
  return fc.assert(fc.asyncProperty(streams, agree), { seed: 1978, numRuns: 100 });
});

describe('unlike xterm.js', () => {
  for (const [name, , , stream] of DIFFERENCES) {
    test(name, async () => {
      const peer = new Peer();
      await peer.write(stream);
      assert.notDeepEqual(screenOf(rig('vt102').run(stream)), peer.screen);
    });
  }
});
