// Down-line commands: sections 3.6.3 and 3.7.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { key, type } from '../../support/rig.js';
import {
  ACK,
  ALL_NO,
  characterLoad,
  clocked,
  codes,
  configurationLoad,
  datapoint,
  DISPLAY,
  esc,
  FIGURE_3_12,
  FIGURE_3_13,
  flags,
  framed,
  glyph,
  INTERROGATE,
  INVERSE,
  keyLoad,
  LOCAL,
  RESTORE,
  ROLL_UP,
  shown,
  status,
  SWITCHES,
  tab,
  TRANSMIT,
  video,
} from './support.js';

const FLAG = [0o20, 0o30, 0o34, 0o36, 0o21, 0o02, 0o01];
const FLAG_DOTS = ['#....', '##...', '###..', '####.', '#...#', '...#.', '....#'];
const SOLID = Array(7).fill(0o37);
const SOLID_DOTS = Array(7).fill('#####');

test('the worked examples are acknowledged, and show nothing', () => {
  assert.equal(characterLoad(0o102, [0o36, 0o21, 0o21, 0o36, 0o21, 0o21, 0o36]), FIGURE_3_12);
  assert.equal(keyLoad(0o102, 'B'), FIGURE_3_13);
  const terminal = datapoint({ printAll: true }).run(FIGURE_3_12, FIGURE_3_13);
  assert.deepEqual([terminal.sent, shown(terminal)], [ACK + ACK, {}]);
});

test('Figure 3-12 draws a B', () => {
  const terminal = datapoint().run(characterLoad(0o102, SOLID), FIGURE_3_12, 'B');
  assert.deepEqual(glyph(terminal, 0, 0), [
    '####.',
    '#...#',
    '#...#',
    '####.',
    '#...#',
    '#...#',
    '####.',
  ]);
});

test('Figure 3-13 makes its key send and show a B', () => {
  const terminal = datapoint({ duplex: 'half' }).run(keyLoad(0o102, 'x', 0), FIGURE_3_13, key('B'));
  assert.deepEqual([terminal.sent, terminal.row(0)], [`${ACK}${ACK}B`, 'B']);
});

test('a loaded glyph changes characters that are already painted, and no others', () => {
  const terminal = datapoint().run(`AB${tab(40, 20)}A`);
  const [a, b] = [glyph(terminal, 0, 0), glyph(terminal, 0, 1)];
  assert.notDeepEqual(a, FLAG_DOTS);
  terminal.run(characterLoad(0o101, FLAG));
  assert.deepEqual(
    [glyph(terminal, 0, 0), glyph(terminal, 20, 40), glyph(terminal, 0, 1)],
    [FLAG_DOTS, FLAG_DOTS, b],
  );
});

test('one load fills consecutive codes, and can give control codes and DEL a shape', () => {
  const terminal = datapoint({ printAll: true, printDelete: true });
  terminal.run(characterLoad(1, [...FLAG, ...SOLID]), characterLoad(0o177, FLAG), '\x01\x02\x7f');
  assert.deepEqual(
    [0, 1, 2].map((column) => glyph(terminal, 0, column)),
    [FLAG_DOTS, SOLID_DOTS, FLAG_DOTS],
  );
});

test('loads outlast configure and a snapshot, but not a power cycle', () => {
  const terminal = datapoint().run(characterLoad(0o101, FLAG), keyLoad(0o141, 'z'), 'A');
  terminal.configure({ phosphor: 'amber' });
  const copy = datapoint();
  copy.restore(terminal.snapshot());
  assert.deepEqual([glyph(copy, 0, 0), copy.run(key('a')).sent], [FLAG_DOTS, 'z']);
  copy.reset();
  assert.deepEqual(glyph(copy.run('A'), 0, 0), glyph(datapoint().run('A'), 0, 0));
  assert.equal(copy.run(key('a')).sent, 'za');
});

for (const [bits, sent, row] of [
  [0, '', ''],
  [TRANSMIT, 'z', ''],
  [DISPLAY, '', 'z'],
  [TRANSMIT | DISPLAY, 'z', 'z'],
]) {
  test(`a key with KCODES ${bits} sends "${sent}" and shows "${row}"`, () => {
    const terminal = datapoint({ duplex: 'half' }).run(keyLoad(0o141, 'z', bits), key('a'));
    assert.deepEqual([terminal.sent, terminal.row(0)], [ACK + sent, row]);
  });
}

test('the display bit needs LOC DISP', () => {
  assert.equal(datapoint().run(keyLoad(0o141, 'z'), key('a')).row(0), '');
});

test('the function bit makes any key HOME, ERASE or BREAK', () => {
  const terminal = datapoint({ localHome: true, localErase: true, breakKey: true });
  terminal.run('text', keyLoad(0o141, codes(0o025, 0o027, 0), LOCAL), type('abc'));
  assert.deepEqual(
    [terminal.at, shown(terminal), terminal.breaks, terminal.sent],
    [[0, 0], {}, 1, ACK],
  );
});

for (const { label, name, yes } of SWITCHES) {
  test(`interrogate reports ${label}`, () =>
    assert.equal(
      datapoint({ ...ALL_NO, [name]: yes }).run(INTERROGATE).sent,
      status(flags([name])),
    ));

  if (name === 'generalKeyboard') continue;
  test(`a configuration load sets and clears ${label}`, () => {
    const terminal = datapoint(ALL_NO);
    const before = terminal.settings;
    terminal.run(configurationLoad(flags([name])));
    assert.deepEqual(
      [terminal.settings, terminal.sent],
      [{ ...before, [name]: yes }, status(flags([name]))],
    );
    assert.deepEqual(terminal.run(configurationLoad(flags())).settings, before);
  });
}

test('interrogate reports the parity, and the checksum leaves the parity bit out', () => {
  ['space', 'even', 'odd', 'mark'].forEach((parity, bits) => {
    const { sent } = datapoint({ ...ALL_NO, parity }).run(INTERROGATE);
    assert.equal(
      codes(...[...sent].map((byte) => byte.charCodeAt(0) & 0o177)),
      status(flags([], bits)),
    );
  });
});

test('a configuration load cannot change the parity or GP KBD', () => {
  assert.equal(
    datapoint().run(configurationLoad(flags(['generalKeyboard'], 3))).sent,
    status(flags()),
  );
});

test('a configuration load is not saved', () => {
  const terminal = datapoint();
  const before = terminal.settings;
  terminal.addEventListener('save', () => (terminal.saved = true));
  assert.notDeepEqual(terminal.run(configurationLoad(flags())).settings, before);
  terminal.reset();
  assert.deepEqual([terminal.settings, terminal.saved], [before, undefined]);
});

test('a loaded SUB SCRN takes effect at once', () => {
  const terminal = datapoint().run(
    configurationLoad(flags(['subscreen'])),
    esc(0o016, 2, 9, 30, 60),
    tab(0, 0),
  );
  assert.deepEqual(terminal.at, [2, 30]);
});

test('restore brings back the saved options, the ROM glyphs and the standard keys', () => {
  const terminal = datapoint({ marginBell: true }).run('A');
  const before = [terminal.settings, glyph(terminal, 0, 0)];
  terminal.run(configurationLoad(flags()), characterLoad(0o101, FLAG), keyLoad(0o141, 'z'));
  terminal.sent = '';
  terminal.run(RESTORE, key('a'));
  assert.deepEqual([terminal.settings, glyph(terminal, 0, 0)], before);
  assert.equal(terminal.sent, `${ACK}a`);
});

for (const [name, command] of [
  ['load', configurationLoad(flags(['escapeOptions']))],
  ['restore', RESTORE],
]) {
  test(`a configuration ${name} resets the windows and the video mode`, () => {
    const terminal = datapoint().run('\nA', esc(0o017, 5, 6), INVERSE, command, 'B', ROLL_UP);
    assert.deepEqual([shown(terminal), video(terminal, 0, 0, 2)], [{ 0: 'AB' }, '..']);
  });
}

const COMMANDS = {
  'a character load': characterLoad(0o101, FLAG),
  'a key load': keyLoad(0o141, 'z'),
  'a configuration load': configurationLoad(flags()),
  restore: RESTORE,
  interrogate: INTERROGATE,
};

/** Checks that `damage` gets no answer, changes nothing, and leaves the parser ready. */
function assertAborted(damage) {
  const terminal = clocked().run(characterLoad(0o101, SOLID), keyLoad(0o141, 'q'));
  const { settings } = terminal;
  terminal.sent = '';
  damage(terminal);
  terminal.run('A', key('a'));
  assert.deepEqual(
    [terminal.sent, shown(terminal), terminal.settings],
    ['q', { 0: 'A' }, settings],
  );
  assert.deepEqual(glyph(terminal, 0, 0), SOLID_DOTS);
  assert.equal(terminal.run(FIGURE_3_12).sent, `q${ACK}`);
}

for (const [name, bytes] of Object.entries(COMMANDS)) {
  test(`${name} is aborted by any wrong checksum character`, () => {
    for (let index = bytes.length - 4; index < bytes.length; index++) {
      for (const bit of [1, 0o20]) {
        const wrong = codes(bytes.charCodeAt(index) ^ bit);
        assertAborted((terminal) =>
          terminal.run(bytes.slice(0, index), wrong, bytes.slice(index + 1)),
        );
      }
    }
  });

  test(`${name} is aborted by a byte out of range, which is dropped`, () => {
    for (let index = 1; index < bytes.length; index++) {
      for (const stray of '?`\n')
        assertAborted((terminal) => terminal.run(bytes.slice(0, index), stray));
    }
  });

  test(`${name} is aborted by a gap of more than 5 s`, () => {
    for (let index = 1; index < bytes.length; index++) {
      assertAborted((terminal) => terminal.run(bytes.slice(0, index)).wait(5001));
    }
  });

  test(`${name} may take 5 s a character, or any time without time-outs`, () => {
    for (const [gap, timeouts] of [
      [5000, true],
      [60000, false],
    ]) {
      const terminal = clocked({ timeouts });
      for (const byte of bytes) terminal.run(byte).wait(gap);
      assert.match(terminal.sent, /^\x11(@|A@A.{11})$/);
    }
  });
}

const MALFORMED = {
  'an unknown identification': '\x1cF',
  'a wrong termination': '\x1cD@@\x1cA',
  'no address': framed('D'),
  'an incomplete glyph': characterLoad(0o101, [...FLAG, 1]),
  'an incomplete key entry': framed('BAFCJGC'),
  'four flags': configurationLoad('@@@@'),
  'six flags': configurationLoad('@@@@@@'),
  'data in a restore': framed('D@@@'),
  'data in an interrogation': framed('E@@@'),
};

for (const [name, bytes] of Object.entries(MALFORMED)) {
  test(`a sequence with ${name} is ignored`, () =>
    assertAborted((terminal) => terminal.run(bytes)));
}

test('a character load that runs past 0177 touches nothing else', () => {
  for (const [first, count] of [
    [0o177, 2],
    [0o177, 5000],
    [0o200, 1],
    [0o377, 300],
  ]) {
    const terminal = datapoint().run(characterLoad(first, Array(count).fill(FLAG).flat()));
    const expected = datapoint().run(
      characterLoad(0o177, first === 0o177 ? FLAG : Array(7).fill(0)),
    );
    assert.equal(terminal.sent, ACK);
    assert.deepEqual(terminal.snapshot(), expected.snapshot());
  }
});

test('an over-long load from code 0 fills the generator with its first 128 glyphs', () => {
  const rows = [...Array(128).fill(FLAG), ...Array(999).fill(SOLID)].flat();
  const terminal = datapoint().run(characterLoad(0, rows), esc(0o033, 0), esc(0o023, 0o177, 1));
  assert.deepEqual(
    [terminal.sent, glyph(terminal, 0, 0), glyph(terminal, 0, 1)],
    [ACK, FLAG_DOTS, FLAG_DOTS],
  );
});

test('a key load that runs past 0377 touches nothing else', () => {
  const terminal = datapoint().run(keyLoad(0o371, 'z'.repeat(7) + 'x'.repeat(9000)));
  assert.deepEqual(
    terminal.snapshot(),
    datapoint()
      .run(keyLoad(0o371, 'z'.repeat(7)))
      .snapshot(),
  );
  assert.equal(terminal.run(key('Numpad9', { shift: true })).sent, `${ACK}z`);
});

test('typing with LOC DISP neither breaks a load nor starts one', () => {
  const terminal = datapoint({ duplex: 'half' });
  terminal.run(FIGURE_3_12.slice(0, 6), type('\x1cAB'), FIGURE_3_12.slice(6));
  assert.deepEqual([terminal.sent, terminal.row(0)], [`\x1cAB${ACK}`, 'AB']);
});
