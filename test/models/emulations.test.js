// Every switch of a terminal that emulates, against every one of its command sets.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { models } from 'vdt-terminal/headless';
import { key, rig, type } from '../support/rig.js';
import { indent, table } from '../support/table.js';

const parity = (terminal) => terminal.lineError('parity');
const rate = (name, baud) => [[], { lineFormat: { [name]: baud } }];

/** For each switch, rows of [value, steps, expected, other settings]. */
// prettier-ignore
const COMMON = {
  duplex: [['half', [type('a')], { screen: { 0: 'a' }, sent: 'a' }]],
  local: [[true, ['b', type('a')], { screen: { 0: 'a' }, sent: '' }]],
  parity: [['mark', [type('a')], { sent: '\xe1' }]],
  baud: [[300, ...rate('receiveBaud', 300)]],
  autoWrap: [[false, [indent(79, 'ab')], { screen: { 0: indent(79, 'b') } }]],
  scrollback: [[5, ['a', '\n'.repeat(24)], { history: { length: 1, total: 1 } }]],
  modernHost: [[true, ['\x1b[1;31mtext'], { screen: { 0: 'text' } }]],
};

// prettier-ignore
const SWITCHES = {
  'esprit-ii': {
    ...COMMON,
    autoLineFeed: [[true, ['text\r\nmore\rlast'], { screen: { 0: 'text', 1: 'more', 2: 'last' } }]],
    monitor: [[true, ['a\x07'], { screen: { 0: 'a␇' }, bells: 0 }]],
    parityCheck: [[true, ['a', parity], { screen: { 0: '??' } }, { parity: 'even' }]],
    terminator: [['etx', [type('a\x03')], { requestToSend: false }, { duplex: 'half' }]],
  },
  'adi-universal': {
    ...COMMON,
    autoLineFeed: [[true, ['text\r\nmore\rlast'], { screen: { 0: 'text', 2: 'more', 3: 'last' } }]],
    autoCarriageReturn: [[true, ['text\nmore'], { screen: { 0: 'text', 1: 'more' } }]],
    autoScroll: [[false, ['a', '\n'.repeat(24)], { screen: { 0: 'a' }, at: [0, 1] }]],
    letterCase: [['upper-only', ['text {}', key('a'), key('{')], { screen: { 0: 'TEXT {}' }, sent: 'A{' }]],
    format: [['16x32', [indent(31, 'ab')], { screen: { 0: indent(31, 'a'), 1: 'b' }, rows: 16 }]],
    dataBits: [[8, [type('a')], { sent: 'a', lineFormat: { dataBits: 8 } }, { parity: 'mark' }]],
    stopBits: [[1, [], { lineFormat: { transmitStopBits: 1, receiveStopBits: 1 } }, { baud: 110 }]],
    baudSwitch: [['low', ...rate('receiveBaud', 300)]],
    lowBaud: [[110, ...rate('receiveBaud', 110), { baudSwitch: 'low' }]],
    transmitBaud: [[75, ...rate('transmitBaud', 75)]],
    auxBaud: [[75, ...rate('auxBaud', 75)]],
  },
};

/** Values that must change the picture. */
const LOOKS = {
  phosphor: 'amber',
  polarity: 'dark-on-light',
  brightness: 4,
  font: '7x9',
  cursorShape: undefined,
  cursorBlink: undefined,
};

/** These belong to the terminal's own command set, or have their effect outside any. */
const ELSEWHERE = `emulation leadIn foregroundBright foregroundUnderline foregroundReverse pages accents
  blockStart blockEnd rowSeparator fieldSeparator pace xonXoff refreshRate cursorBlinkRate keyClick
  readBack`;

function pictureOf(model, settings) {
  const { data, blinkInterval } = rig(model, settings).run('text').render();
  return [Buffer.from(data).toString('base64'), blinkInterval].join();
}

for (const [model, switches] of Object.entries(SWITCHES)) {
  const { settings } = models[model];

  test(`${model}: the table has every switch`, () => {
    const known = [...Object.keys({ ...switches, ...LOOKS }), ...ELSEWHERE.split(/\s+/)];
    assert.deepEqual(
      Object.keys(settings).filter((name) => !known.includes(name)),
      [],
    );
  });

  for (const emulation of settings.emulation.values) {
    const rows = Object.entries(switches).flatMap(([name, tests]) =>
      tests.map(([value, steps, expected, others]) => [
        name,
        steps,
        expected,
        { [name]: value, ...others },
      ]),
    );
    table(`switches, as ${emulation}`, model, { emulation }, rows);

    test(`${model}: the display's switches, as ${emulation}`, () => {
      const plain = pictureOf(model, { emulation });
      for (const name of Object.keys(LOOKS).filter((look) => look in settings)) {
        const value = LOOKS[name] ?? settings[name].values[1];
        assert.ok(pictureOf(model, { emulation, [name]: value }) !== plain, name);
      }
    });
  }
}
