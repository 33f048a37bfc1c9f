// The keyboard: sections 3.3, 3.6.1 and 3.7.2.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { key, type } from '../../support/rig.js';
import { codes, datapoint, keyLoad, LOCAL, octal, shown, tab, TRANSMIT } from './support.js';

const SHIFT = { shift: true };
const CTRL = { ctrl: true };
const LOCK = key('Lock');
const keys = (names) => names.split(' ').map((name) => key(name));
const PAD =
  'Numpad7 Numpad8 Numpad9 Numpad4 Numpad5 Numpad6 Numpad1 Numpad2 Numpad3 Numpad0 NumpadDecimal';

function loaded(settings, ...loads) {
  return Object.assign(datapoint(settings).run(...loads), { sent: '' });
}

// Name, steps, what is sent, settings.
// prettier-ignore
const CASES = [
  ['ENTER, BACKSPACE and CANCEL', keys('Enter Backspace Cancel'), octal('015 010 030')],
  ['ENTER, BACKSPACE and CANCEL, shifted', [LOCK, ...keys('Enter Backspace Cancel')], octal('015 010 030')],
  ['INT, NEW LINE and F3', keys('Int NewLine F3'), octal('034 014 012')],
  ['INT, NEW LINE and F3, shifted', [LOCK, ...keys('Int NewLine F3')], octal('034 014 012')],
  ['F1, F2, F4, F5, HOME and ERASE send nothing', keys('F1 F2 F4 F5 Home ErasePage'), ''],
  ['the shifts send nothing', keys('Lock ShiftLeft ShiftRight'), ''],
  ['the keys that a PC adds', keys('Tab Escape LineFeed Delete NumpadEnter NumpadComma NumpadSubtract'), '\t\x1b\n\x7f\r,-'],
  ['the pad', keys(PAD), '7894561230.'],
  ['the pad, shifted', [LOCK, ...keys(PAD)], '7894561230.'],
  ['DBL KEY joins F5 to INT and F1 to NEW LINE', keys('F5 F1'), octal('034 014'), { doubleKey: true }],
  ['GP KBD rules out DBL KEY', keys('F5 F1'), '', { doubleKey: true, generalKeyboard: true }],
  ['TX HOME', keys('Home ErasePage'), octal('025'), { transmitHome: true }],
  ['TX ERASE', keys('Home ErasePage'), octal('027'), { transmitErase: true }],
  ['CTRL ands with 037', [...'aZ[1 '].map((name) => key(name, CTRL)), octal('001 032 033 021 000')],
  ['CTRL ands DEL as well', [key('Delete', CTRL)], octal('037')],
  ['CTRL needs CTRL KEY', [key('a', CTRL)], 'a', { controlKey: false }],
  ['UP CASE changes only the letters', [type('az`{1'), key('q')], 'AZ`{1Q', { letterCase: 'upper-only' }],
  ['SHIFT is momentary', [key('a', SHIFT), key('a')], 'Aa'],
  ['SHIFT LOCK shifts every key', [LOCK, ...[...'a1-;[` '].map((name) => key(name))], 'A!=+{@ '],
  ['SHIFT LOCK does not toggle', keys('Lock Lock a'), 'A'],
  ['the left SHIFT ends the lock', keys('Lock ShiftLeft a'), 'a', { alphaKey: true }],
  ['so does the right, without ALPHA OPT', keys('Lock ShiftRight a'), 'a'],
  ['ALPHA does not end it', keys('Lock ShiftRight a'), 'A', { alphaKey: true }],
  ['type ignores the lock', [LOCK, type('a1')], 'a1'],
  ['WP RPT does nothing', keys('a'), 'a', { wordRepeat: true }],
  ['even parity', [type('ac')], '\xe1c', { parity: 'even' }],
  ['odd parity', [type('ac')], 'a\xe3', { parity: 'odd' }],
  ['1 parity', [type('ac')], '\xe1\xe3', { parity: 'mark' }],
];

for (const [name, steps, sent, settings] of CASES) {
  test(name, () => assert.equal(datapoint(settings).run(...steps).sent, sent));
}

test('type sends every ASCII code as it is', () => {
  const all = codes(...Array(128).keys());
  assert.equal(datapoint().run(type(all)).sent, all);
});

test('ALPHA unshifts while it is held', () => {
  const terminal = datapoint({ alphaKey: true }).run(LOCK, key('ShiftRight', { hold: true }));
  terminal.run(key('a'), key('1'), key('B', SHIFT)).release('ShiftRight');
  assert.equal(terminal.run(key('a'), key('1')).sent, 'a1bA!');
});

// Figure 3-15A: keys, their addresses, and their shifted addresses. The scan has 0100 for
// BACKSPACE, which is the shifted address of switch 26; its own shifted address shows it is 010.
// prettier-ignore
const ADDRESSES = [
  ['1 2 3 4 5 6 7 8 9 0', '061 062 063 064 065 066 067 070 071 060', '041 042 043 044 045 046 047 050 051 000'],
  ['- _ [ Backspace Cancel', '055 137 133 010 033', '075 177 173 210 233'],
  ['q w e r t y u i o p', '161 167 145 162 164 171 165 151 157 160', '121 127 105 122 124 131 125 111 117 120'],
  ['` \\ ^ ; : ]', '140 134 136 073 072 135', '100 174 176 053 052 175'],
  ['a s d f g h j k l', '141 163 144 146 147 150 152 153 154', '101 123 104 106 107 110 112 113 114'],
  ['z x c v b n m', '172 170 143 166 142 156 155', '132 130 103 126 102 116 115'],
  [', . / Enter', '054 056 057 015', '074 076 077 215'],
  [PAD, '267 270 271 264 265 266 261 262 263 260 256', '367 370 371 364 365 366 361 362 363 360 256'],
];

/** The addresses that some steps strike, read through two tables: a nibble from each. */
function addressesOf(steps) {
  const [low, high] = [0, 4].map((shift) => {
    const table = codes(...Array.from({ length: 256 }, (_, address) => (address >> shift) & 15));
    return Buffer.from(loaded({}, keyLoad(0, table)).run(...steps).sent, 'latin1');
  });
  return codes(...low.map((nibble, index) => nibble | (high[index] << 4)));
}

for (const [names, plain, shifted] of ADDRESSES) {
  test(`the addresses of ${names}`, () => {
    assert.equal(addressesOf(keys(names)), octal(plain));
    assert.equal(addressesOf([LOCK, ...keys(names)]), octal(shifted));
  });
}

test('the space bar has one address', () => {
  assert.equal(addressesOf([key(' '), key(' ', SHIFT), LOCK, key(' ')]), '   ');
});

// Figure 3-15B. CTRL is the eighth switch.
const FUNCTION_KEYS = {
  F5: 0,
  F4: 1,
  F3: 2,
  F2: 3,
  F1: 4,
  Int: 5,
  ErasePage: 6,
  Home: 8,
  NewLine: 9,
};

for (const [name, index] of Object.entries(FUNCTION_KEYS)) {
  test(`${name} has a down code, which SHIFT changes, and an up code`, () => {
    assert.equal(addressesOf([key(name)]), codes(0o300 + index, 0o320 + index));
    assert.equal(addressesOf([key(name, SHIFT)]), codes(0o340 + index, 0o320 + index));
  });
}

const F4_CODES = [keyLoad(0o301, 'd'), keyLoad(0o321, 'u')];

test('a held key sends its up code on release, and other keys work meanwhile', () => {
  const terminal = loaded({}, ...F4_CODES).run(key('F4', { hold: true }), key('x', { hold: true }));
  terminal.release('x');
  assert.equal(terminal.sent, 'dx');
  terminal.release('F4');
  assert.equal(terminal.sent, 'dxu');
});

test('CTRL changes neither code of a function key', () => {
  assert.equal(loaded({}, ...F4_CODES).run(key('F4', CTRL)).sent, 'du');
});

test('UP CASE changes both codes of a function key', () => {
  assert.equal(loaded({ letterCase: 'upper-only' }, ...F4_CODES).run(key('F4')).sent, 'DU');
});

test('CTRL with INT, ERASE or HOME sends neither code', () => {
  const terminal = loaded({}, keyLoad(0o300, 'x'.repeat(32)));
  assert.equal(terminal.run(key('Int', CTRL), key('ErasePage', CTRL), key('Home', CTRL)).sent, '');
});

test('DBL KEY follows the loaded codes of the neighbour', () => {
  const terminal = loaded({ doubleKey: true }, keyLoad(0o305, 'd'), keyLoad(0o325, 'u'));
  assert.equal(terminal.run(key('F5')).sent, 'du');
});

test('F2 breaks with BREAK, and otherwise sends its assigned code', () => {
  for (const [breakKey, expected] of [
    [true, [1, '']],
    [false, [0, 'x']],
  ]) {
    const terminal = loaded({ breakKey }, keyLoad(0o303, 'x', LOCAL | TRANSMIT)).run(key('F2'));
    assert.deepEqual([terminal.breaks, terminal.sent], expected);
    assert.equal(datapoint({ breakKey }).run(key('F2')).breaks, expected[0]);
  }
});

// Settings, key, the screen, the cursor.
// prettier-ignore
const LOCAL_ACTIONS = [
  [{ localHome: true }, 'Home', { 0: 'AB', 1: 'CD' }, [0, 0]],
  [{ localErase: true }, 'ErasePage', { 0: 'A' }, [0, 1]],
  [{ duplex: 'half', transmitHome: true }, 'Home', { 0: 'AB', 1: 'CD' }, [0, 1]],
  [{ duplex: 'half', transmitErase: true }, 'ErasePage', { 0: 'AB', 1: 'CD' }, [0, 1]],
  [{ duplex: 'full' }, 'x', { 0: 'AB', 1: 'CD' }, [0, 1]],
  [{ duplex: 'half' }, 'x', { 0: 'Ax', 1: 'CD' }, [0, 2]],
  [{ duplex: 'half' }, 'F3', { 0: 'AB', 1: 'CD' }, [1, 1]],
  [{ duplex: 'half' }, 'Enter', { 0: 'AB', 1: 'CD' }, [0, 0]],
  [{ duplex: 'half', printAll: true }, 'NewLine', { 0: 'AB', 1: 'CD' }, [0, 1]],
];

for (const [settings, name, screen, cursor] of LOCAL_ACTIONS) {
  test(`the screen after ${name} with ${JSON.stringify(settings)}`, () => {
    const terminal = datapoint(settings).run('AB\r\nCD', tab(1, 0), key(name));
    assert.deepEqual([shown(terminal), terminal.at], [screen, cursor]);
  });
}

test('LOC HOME and LOC ERASE send nothing', () => {
  assert.equal(
    datapoint({ localHome: true, localErase: true }).run(...keys('Home ErasePage')).sent,
    '',
  );
});

test('in local mode keys reach only the screen', () => {
  const terminal = datapoint({ local: true }).run('host', type('me'));
  assert.deepEqual([terminal.sent, terminal.row(0)], ['', 'me']);
});

test('the lamp is lit from SHIFT LOCK until SHIFT, and ALPHA leaves it lit', () => {
  const terminal = datapoint({ alphaKey: true });
  const lit = ['a', 'Lock', 'ShiftRight', 'ShiftLeft'].map(
    (name) => terminal.run(key(name)).leds['SHIFT LOCK'],
  );
  assert.deepEqual(lit, [false, true, true, false]);
});
