// The smallest input for each kind of fault that has been found.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { rig } from '../support/rig.js';
import { pack, sealed, unpack } from './container.js';
import { express, painting, snapshots } from './properties.js';

const session = (model, settings, ...steps) => ({ model, settings, steps });
const AFTER_EVERY_STEP = [0];
const CTRL_INT = { press: 'Int', ctrl: true };

test('frames are counted on through a change of core', () => {
  const steps = [['write', 'a'], ['reset'], ['configure', { scrollback: 3 }]];
  painting.check([session('adm-3a', {}, ...steps), [{}], 'debug']);
});

test('brightness reaches bright text even when it leaves the plain colour alone', () => {
  const steps = [
    ['write', '~\x1fa'],
    ['configure', { brightness: 1 }],
  ];
  const black = [0, 0, 0];
  painting.check([
    session('hazeltine-1500', {}, ...steps),
    [{ glow: black, dark: black }],
    'debug',
  ]);
});

test('a form leaves the same rows in the scrollback however it is scrolled', () => {
  const form = '\x1bR\x1b0Ha\x1bV\x1bY7 ';
  const steps = [
    ['write', form],
    ['write', '\n\n\n\n\n\n'],
  ];
  express.check([session('regent-60', { scrollback: 9 }, ...steps), 'debug']);
});

test('text that a narrower format has cut off stays out of the scrollback', () => {
  const terminal = rig('adi-universal', { scrollback: 5 }).run(`${'a'.repeat(32)}cut off`);
  terminal.configure({ format: '8x32' });
  terminal.write('\n'.repeat(8));
  terminal.configure({ format: '24x80' });
  assert.equal(terminal.lines(1)[0].trimEnd(), 'a'.repeat(32));
});

test('accented blanks beyond a narrow format stay out of the scrollback', () => {
  const steps = [
    ['write', `\x1bR${'\n'.repeat(8)}`],
    ['write', '\n'.repeat(8)],
  ];
  snapshots.check([
    session('adi-universal', { format: '8x32', scrollback: 5 }, ...steps),
    AFTER_EVERY_STEP,
  ]);
});

test('ESC on a locked Regent keyboard keeps nothing of an earlier command', () => {
  const steps = [
    ['type', '\x1bY!!'],
    ['write', '\x1b5'],
    ['press', 'Escape'],
  ];
  snapshots.check([session('regent-25', { duplex: 'half' }, ...steps), [null, 0, null]]);
});

test('an emulated Hazeltine keeps no memory of the duplex that a snapshot would miss', () => {
  const steps = [
    ['configure', { emulation: 'adi', duplex: 'full' }],
    ['type', 'a'],
    ['configure', { emulation: 'hazeltine-1500', duplex: 'half' }],
  ];
  const settings = { emulation: 'hazeltine-1500', duplex: 'half' };
  snapshots.check([session('adi-universal', settings, ...steps), AFTER_EVERY_STEP]);
});

test('resizing the scrollback does not lose the power-up message', () => {
  const terminal = rig('regent-200', { powerUpStatus: true });
  terminal.configure({ scrollback: 10 });
  assert.match(terminal.sent, /^\x02.{9}\r$/);
});

test("a snapshot cannot put a rate that does not exist on the Datapoint's option screen", () => {
  const terminal = rig('datapoint-8200').run(CTRL_INT, CTRL_INT, { type: '(OPT)' });
  const parts = unpack(terminal.snapshot());
  // The 24 options come last.
  parts.sections['datapoint off-line'].splice(-24, 1, 14);
  assert.throws(() => terminal.restore(pack(parts)), /corrupt/);
});

test('a snapshot that ends in part of a value is refused', () => {
  const terminal = rig();
  const longer = Buffer.concat([terminal.snapshot().subarray(0, -4), Buffer.of(0x80, 0, 0, 0, 0)]);
  assert.throws(() => terminal.restore(sealed(longer)), /corrupt/);
});

test('what was sent before a host changed the parity keeps the old parity', () => {
  const terminal = rig('televideo-950').run('\x1b?\x1b{0010\x1b?');
  assert.deepEqual([terminal.settings.parity, terminal.sent], ['odd', '  \r  \r']);
  terminal.sent = '';
  terminal.run('\x1b=!!\x1b?\x1b{0000\x1b?');
  assert.equal(terminal.sent, '\xa1\xa1\r!!\r');
});

test('a ready printer leaves no mark on a snapshot of a model that does not watch it', () => {
  const terminal = Object.assign(rig('regent-200'), { auxReady: true });
  const before = terminal.snapshot();
  terminal.restore(before);
  assert.deepEqual(terminal.snapshot(), before);
});
