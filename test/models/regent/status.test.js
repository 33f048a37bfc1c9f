// The status line, the status message and the self-test: Regent 200 manual, Tables 4.5 and 4.6.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { key, rig, type } from '../../support/rig.js';
import { attribute, BUFFERED, cases, ESC, FORM, form, LARGE } from './support.js';
import { STATUS_MESSAGE, to } from './support.js';

const ENQUIRE = ESC + '\x05';
const LOCK = `\x19${ESC}5`;

/** The first and last position of each field, counted from 1. */
// prettier-ignore
const TABLE_4_5 = {
  mode: [2, 7], shift: [8, 16], local: [17, 23], aux: [24, 30], test: [31, 37],
  message: [38, 60], terminator: [61, 62], carrier: [63, 71], direction: [72, 79],
};

const fieldOf = (terminal, name) =>
  terminal.statusLine.slice(TABLE_4_5[name][0] - 1, TABLE_4_5[name][1]).trim();

function fields(models, table) {
  for (const model of models) {
    for (const [field, text, when, steps, settings] of table) {
      test(`${model}: the ${field} field shows "${text}" ${when}`, () =>
        assert.equal(fieldOf(rig(model, settings).run(...steps), field), text));
    }
  }
}

fields(LARGE, [
  ['mode', 'CONV', 'at power-up', []],
  ...['shift', 'local', 'aux', 'carrier'].map((field) => [field, '', 'at power-up', []]),
  ['shift', 'SHIFT', 'after LOCK', [key('Lock')]],
  ['local', 'LOCAL', 'after LOCAL', [key('Local')]],
  ['local', 'TRNPRNT', 'after ESC 3', [ESC + '3']],
  ['local', '', 'after ESC 4', [`${ESC}3${ESC}4`]],
  ['aux', 'AUX', 'after DC2', ['\x12']],
  ['aux', '', 'after DC4', ['\x12\x14']],
  ['test', 'PASS:', 'at power-up', []],
  ['terminator', '␍', 'for cr', []],
  ['terminator', '␍␄', 'for cr-eot', [], { terminator: 'cr-eot' }],
  ['terminator', '␍␃', 'for cr-etx', [], { terminator: 'cr-etx' }],
  ['direction', 'RECEIVE', 'at power-up', []],
  ['direction', 'SEND', 'during a line', [type('a')]],
  ['direction', 'RECEIVE', 'after a function key', [type('a'), key('F1')]],
]);

fields(['regent-200'], [['message', 'KEYBOARD LOCK', 'while locked', [LOCK]]]);

const inForm = (code) => [ESC + 'R' + attribute(code)];

fields(BUFFERED, [
  ['mode', 'MSG', 'after ESC u', [ESC + 'u']],
  ['mode', 'PAGE', 'after ESC U', [ESC + 'U']],
  ['mode', 'FORM', 'after ESC R', [ESC + 'R']],
  ['message', 'PROTECTED', 'in a protected field', [FORM + to(0, 2)]],
  ['message', 'VARIABLE ATTR="@"', 'on a blank form', [ESC + 'R']],
  ['message', 'VARIABLE ATTR="P"', 'in form mode', inForm('P')],
  ['message', 'PROTECTED ATTR="I"', 'in form mode', inForm('I')],
  ['message', 'CONSTANT ATTR="d"', 'in form mode', inForm('d')],
  ['message', 'INSERT EOL', 'after ESC F', [ESC + 'F']],
  ['message', 'INSERT EOF', 'after ESC f', [ESC + 'f']],
]);

/** The status message's byte, numbered from 1 as in Table 4.6. */
function statusByte(terminal, number) {
  terminal.sent = '';
  return terminal.run(ENQUIRE).sent.charCodeAt(number - 1) & 0x7f;
}

// Figures 4-3 to 4-6: the byte, the bits looked at, and their value.
// prettier-ignore
const BITS = [
  ['nothing on', 2, 0x3f, 0, {}],
  ['the keyboard lock', 2, 0x3f, 0x01, {}, LOCK],
  ['line drawing', 2, 0x3f, 0x02, {}, ESC + '1'],
  ['the port on', 2, 0x3f, 0x08, {}, '\x12'],
  ['local mode', 2, 0x3f, 0x20, { local: true }],
  ...['mark', 'space', 'odd', 'even'].map((parity, value) => [`${parity} parity`, 3, 0x03, value, { parity }]),
  ...[[110, 1], [300, 3], [1200, 5], [4800, 8], [9600, 10]].map(([baud, value]) => [`${baud} baud`, 3, 0x3c, value << 2, { baud }]),
  ...['cr-etx', 'cr-eot', 'cr'].map((terminator, index) => [terminator, 4, 0x03, index + 1, { terminator }]),
  ['60 Hz, scrolling and no auto line feed', 4, 0x3c, 0x10, {}],
  ['50 Hz', 4, 0x04, 0x04, { refreshRate: 50 }],
  ['auto line feed', 4, 0x10, 0, { autoLineFeed: true }],
  ['no scrolling', 4, 0x20, 0x20, { autoScroll: false }],
  ['full duplex', 5, 0x0f, 0x01, {}],
  ['half duplex', 5, 0x01, 0, { duplex: 'half' }],
  ['self-echo', 5, 0x02, 0x02, { selfEcho: true }],
  ...Object.entries({ upper: 0, lower: 0x10, 'upper-only': 0x30 }).map(([letterCase, value]) => [`${letterCase} case`, 5, 0x30, value, { letterCase }]),
  ['sound memory', 6, 0x3f, 0, {}],
];

for (const model of LARGE) {
  for (const [name, number, mask, value, settings, setUp = ''] of BITS) {
    test(`${model}: status byte ${number} reports ${name}`, () => {
      const byte = statusByte(rig(model, settings).run(setUp), number);
      assert.equal(byte & (0x40 | mask), 0x40 | value);
    });
  }

  test(`${model}: status byte 2 reports a peripheral`, () => {
    const terminal = rig(model);
    terminal.auxReady = true;
    assert.equal(statusByte(terminal, 2), 0x44);
  });

  test(`${model}: status byte 7 reports each line error once`, () => {
    const terminal = rig(model);
    for (const [kind, bit] of Object.entries({ parity: 0x08, overrun: 0x10, framing: 0x20 })) {
      terminal.lineError(kind);
      assert.deepEqual([statusByte(terminal, 7), statusByte(terminal, 7)], [0x40 | bit, 0x40]);
    }
  });

  test(`${model}: CARRIER follows the line`, () => {
    const terminal = rig(model);
    terminal.carrier = true;
    assert.equal(fieldOf(terminal, 'carrier'), 'CARRIER');
    terminal.carrier = false;
    assert.equal(fieldOf(terminal, 'carrier'), '');
  });

  test(`${model}: powerUpStatus sends the message that the status line shows`, async () => {
    const terminal = rig(model, { powerUpStatus: true });
    await once(terminal, 'data');
    assert.match(terminal.sent, STATUS_MESSAGE);
    assert.equal(fieldOf(terminal, 'message'), '␂' + terminal.sent.slice(1, 7));
  });
}

// prettier-ignore
{
  const ON_X = [to(5, 10) + 'X\b' + ENQUIRE];
  const ON_ATTRIBUTE = [form(attribute('P')) + ENQUIRE];
  const ON_LINE_SYMBOL = [`${ESC}1k\b${ENQUIRE}`];
  const LOCAL_EVEN = { local: true, parity: 'even' };
  const fifthByte = (letter) => ({ sent: new RegExp(`^.{4}[${letter}${String.fromCharCode(letter.charCodeAt(0) | 0x80)}]`, 's') });
  cases(['regent-40', 'regent-60'], [
    ['the message has the row first', ON_X, { sent: /^\x02.{6}%\*X\r$/ }],
    ['the message gives an attribute as ESC 0 x', ON_ATTRIBUTE, { sent: /^\x02.{8}\x1b0P\r$/ }],
    ['the message gives a line symbol as ESC 1 x', ON_LINE_SYMBOL, { sent: /^\x02.{8}\x1b1k\r$/ }],
    ['status byte 5 reports that the parity check is off', [ENQUIRE], fifthByte('U'), LOCAL_EVEN],
    ['and not that it is on', [ENQUIRE], fifthByte('Q'), { ...LOCAL_EVEN, parityCheck: true }],
    ['text blanks the self-test message', ['some text'], { statusLine: /^.{30} {32}/ }],
    ['so does a byte that local mode ignores', ['x'], { statusLine: /^.{30} {32}/ }, { local: true }],
    ['the reply shows from column 37', ON_X, { statusLine: /^.{30} {7}␂.{6}%\*X␍␃ /  }, { terminator: 'cr-etx' }],
    ['until the next byte', [...ON_X, 'more text'], { statusLine: /^.{30} {32}/ }],
    ['KEYBOARD LOCK starts in column 31', [LOCK], { statusLine: /^.{30} KEYBOARD LOCK {18}/ }],
  ]);
  cases(['regent-200'], [
    ['the message gives an attribute as its code', ON_ATTRIBUTE, { sent: /^\x02.{8}P\r$/ }],
    ['the message gives a line symbol as its code', ON_LINE_SYMBOL, { sent: /^\x02.{8}k\r$/ }],
    ['status byte 5 reports the parity check', [ENQUIRE], fifthByte('U'), { parityCheck: true }],
    ['the status line shows ten bytes', [to(5, 10) + 'X\b\x18'], { statusLine: /PASS: ␂.{6}\*%X / }],
    ['the message has the column first', ON_X, { sent: /^\x02.{6}\*%X\r$/ }],
    ['CAN tests, answers and keeps the screen', ['text\x18'], { sent: STATUS_MESSAGE, statusLine: /PASS/, rows: { 0: 'text' } }],
  ]);
  cases(LARGE, [
    ['the message has 12 bytes with a double terminator', [ENQUIRE], { sent: /^\x02.{9}\r\x03$/ }, { terminator: 'cr-etx' }],
    ['typed ESC ENQ only goes to the host in full duplex', [type(ENQUIRE)], { sent: ENQUIRE }],
    ['typed ESC ENQ sends the message with self-echo', [type(ENQUIRE)], { sent: /^\x1b\x05\x02.{9}\r$/ }, { selfEcho: true }],
  ]);
}

/** A Regent 200, and the bytes of its Wasm memory. */
function opened(context) {
  const { Instance } = WebAssembly;
  let instance;
  const spy = context.mock.method(WebAssembly, 'Instance', function (...args) {
    return (instance = new Instance(...args));
  });
  const terminal = rig('regent-200');
  spy.mock.restore();
  return { terminal, memory: Buffer.from(instance.exports.memory.buffer) };
}

/** The first eight glyphs of the 8x8 sheet as the ROM holds them: the leftmost dot in bit 0. */
function romBytes() {
  const sheet = readFileSync(
    new URL('../../../assembly/models/regent/roms/8x8.txt', import.meta.url),
    'utf8',
  );
  const rows = sheet.match(/^\s*([#.]{8}\s+){7}[#.]{8}/gm).slice(0, 8);
  const pack = (dots) => [...dots].reduce((bits, dot, x) => bits | (+(dot === '#') << x), 0);
  const art = rows.map((row) => row.trim().split(/\s+/).map(pack));
  return Buffer.from(art[0].flatMap((_, glyph) => art.map((row) => row[glyph])));
}

test('regent-200: a damaged ROM makes the self-test blink FAIL, until it is mended', (context) => {
  const { terminal, memory } = opened(context);
  const rom = memory.lastIndexOf(romBytes());
  assert.notEqual(rom, -1);
  const retest = () => {
    memory[rom] ^= 1;
    terminal.configure({ cursorBlink: false });
    terminal.run('\x18');
    const bytes = [statusByte(terminal, 2), statusByte(terminal, 6)];
    return [fieldOf(terminal, 'test'), ...bytes, terminal.render().blinkInterval];
  };
  assert.deepEqual(retest(), ['FAIL:', 0x50, 0x41, 250]);
  assert.deepEqual(retest(), ['PASS:', 0x40, 0x40, 0]);
});
