// Colours, the code page, the two screens, and the size.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { rig } from '../../support/rig.js';
import { ESC, flip, indent, table } from '../../support/table.js';
import { CSI, margins, reset, set, to } from '../vt100/support.js';

const MODEL = 'ansi-color';
const utf8 = (text) => Buffer.from(text).toString('latin1');
const numbered = (count) => Array.from({ length: count }, (_, row) => row).join('\r\n');
const throughSnapshot = (terminal) => terminal.restore(terminal.snapshot());

function coloursAt(terminal, row = 0, column = 0) {
  const { foreground, background } = terminal.cell(row, column);
  return [foreground, background];
}

describe('SGR sets the colours of text and ground', () => {
  // prettier-ignore
  const CASES = [
    ['', null, null], ['31;44', 1, 4], ['97;100', 15, 8], ['1;7;31', 1, null],
    ['31;44;39', null, 4], ['31;44;49', 1, null], ['31;44;0', null, null],
    ['38;5;9;48;5;0', 9, 0], ['38;5;196;48;5;21', 1, 4], ['38;5;231;48;5;232', 15, 0],
    ['38;5;226;48;5;248', 11, 7], ['38;2;0;200;0;48;2;255;90;90', 2, 9],
    ['38:5:14;42', 14, 2], ['38:2:255:255:255;48:2::170:85:0', 15, 3],
    ['58;5;31;58:2::31:32:33', null, null], ['4:3;35', 5, null], ['38;5', 0, null],
    [`${'0;'.repeat(14)}38;5;9`, 0, null],
  ];
  for (const [renditions, ...wanted] of CASES) {
    test(renditions || 'none', () => {
      const text = `${CSI}${renditions}mtext`;
      for (const steps of [[text], [...text]])
        assert.deepEqual(coloursAt(rig(MODEL).run(...steps)), wanted);
    });
  }
});

test('a direct colour takes the nearest of those that show', () => {
  const terminal = rig(MODEL);
  const shown = Array.from({ length: 16 }, (_, colour) => {
    terminal.write(`${CSI}48;5;${colour}m${CSI}2J${to(5, 5)}`);
    return [...terminal.render().data.subarray(0, 3)];
  });
  for (let step = 0; step < 500; step++) {
    const wanted = [37, 101, 211].map((stride) => (step * stride) % 256);
    const distances = shown.map((rgb) => Math.hypot(...rgb.map((part, at) => part - wanted[at])));
    terminal.write(`\r${CSI}38;2;${wanted.join(';')}mx`);
    assert.equal(distances[terminal.cell(5, 0).foreground], Math.min(...distances));
  }
});

describe('a new blank has the current ground, and nothing else of the pen', () => {
  // prettier-ignore
  const CASES = {
    ED: [`${CSI}2J`, 9, 9], EL: [`${CSI}K`, 0, 79], ECH: [`${CSI}X`, 0, 0], ICH: [`${CSI}@`, 0, 0],
    DCH: [`${CSI}P`, 0, 79], IL: [`${CSI}L`, 0, 5], DL: [`${CSI}M`, 23, 5], SU: [`${CSI}S`, 23, 5],
    SD: [`${CSI}T`, 0, 5], LF: ['\n'.repeat(24), 23, 5], RI: [`${ESC}M`, 0, 5],
  };
  for (const [name, [command, row, column]] of Object.entries(CASES)) {
    test(name, () => {
      const terminal = rig(MODEL).run(`${CSI}4;7;31;42m${command}`);
      const { underline, reverse } = terminal.cell(row, column);
      assert.deepEqual(
        [...coloursAt(terminal, row, column), underline, reverse],
        [null, 2, false, false],
      );
    });
  }
});

test('a period model’s cells have no colours', () => {
  assert.ok(!('foreground' in rig('vt102').run(`${CSI}31ma`).cell(0, 0)));
});

// prettier-ignore
table('characters', MODEL, {}, [
  ['the code page', ['\xc9\xcd\xbb caf\x82 \x9b\x80\xb0\xdb\xe3\xfe'], { screen: { 0: '╔═╗ café ¢Ç░█π■' } }],
  ['it is not UTF-8', [utf8('é')], { screen: { 0: '├⌐' } }],
  ['UTF-8 takes its glyphs', [utf8('╔═╗ é ☺► ░█ Łódź ╭━')], { screen: { 0: '╔═╗ é ☺► ░█ Lódz ┌─' } }, { modernHost: true }],
  ['bytes that are not UTF-8 are still the code page', ['\xc9\xcd\xcd!'], { screen: { 0: '╔══!' } }, { modernHost: true }],
  ['the VT100’s graphics', [`${ESC}(0lqk\`a~\xdb${ESC}(A#${ESC}(B#q`], { screen: { 0: '┌─┐◆▒·█£#q' } }],
  ['REP repeats a block', [`abc\xdb${CSI}3b`], { screen: { 0: 'abc████' } }],
  ['CAN and SUB show nothing', [`a${CSI}1\x18b\x1a`], { screen: { 0: 'ab' } }],
  ['dim, and every style of underline', [`${CSI}2ma${CSI}22;4:3mb${CSI}4:0mc${CSI}21md`], { looks: { '0,0': 'dim', '0,1': 'underline', '0,2': '', '0,3': 'underline' } }],
  ['hidden text', [`a${CSI}8mb${CSI}28mc`], { screen: { 0: 'a c' } }],
  ['a colon spoils any other command', [`${CSI}5:5Ha`], { screen: { 0: 'a' } }],
]);

// prettier-ignore
table('commands', MODEL, {}, [
  ['it says what its terminfo entry says', [`${CSI}c`], { sent: `${CSI}?1;2c`, terminfo: 'xterm-color', lineFormat: { dataBits: 8 } }],
  ['the host cannot change the size, leave ANSI mode or print', [`a${CSI}?3h${CSI}?2;3l${CSI}5i${CSI}2;1y${CSI}Cb`], { screen: { 0: 'a b' }, columns: 80, aux: '' }],
  ['the mouse, sixels and titles are swallowed', [`a${CSI}?1000;1006h${ESC}Pq#0~~${ESC}\\${ESC}]2;x\x07b`], { screen: { 0: 'ab' }, sent: '' }],
  ['erasing after the last column loses nothing', [to(0, 78), `ab${CSI}m${CSI}Kc`], { screen: { 0: indent(78, 'ab'), 1: 'c' } }],
  ['DECSTR keeps the text and the cursor', ['a', margins(2, 3), `${CSI}?6h${CSI}?7;25l${CSI}4h${CSI}7m${ESC}(0${CSI}!pq\n\n\n`], { screen: { 0: 'a', 2: 'q' }, looks: { '2,0': '' }, cursor: { row: 5, column: 1, visible: true }, settings: { autoWrap: true } }],
  ['ED 3 empties the scrollback alone', [numbered(26), `${CSI}3J`], { history: { length: 0, total: 0 }, at: [23, 2] }, { scrollback: 5 }],
]);

// prettier-ignore
table('the alternate screen', MODEL, { scrollback: 5 }, [
  ['starts blank each time', ['a', set('?1049'), 'b', reset('?1049'), set('?1049')], { screen: {}, at: [0, 1] }],
  ['gives back the text and the cursor', ['a', set('?1049'), to(5, 5), `b${ESC}7`, throughSnapshot, reset('?1049'), 'c'], { screen: { 0: 'ac' } }],
  ['in the older way too', [`a${ESC}7`, set('?47'), to(5, 5), `b${CSI}2J`, reset('?47'), `${ESC}8c`], { screen: { 0: 'ac' } }],
  ['sends nothing to the scrollback', [set('?1049'), throughSnapshot, numbered(40)], { scrolledOff: 0 }],
  ['is left at RIS', [set('?1049'), `${ESC}c`, numbered(25)], { scrolledOff: 1 }],
]);

// prettier-ignore
table('the size', MODEL, {}, [
  ['the largest', [to(99, 300), 'a\r\t'], { screen: { 59: indent(199, 'a') }, at: [59, 8] }, { rows: 60, columns: 200 }],
  ['growing keeps the text, and opens the margins', ['a', margins(1, 2), flip({ rows: 30, columns: 150 }), to(0, 140), `\tb${'\n'.repeat(29)}`], { screen: { 0: `a${indent(143, 'b')}` }, at: [29, 145] }],
  ['fewer rows lose the blank ones', ['a\r\nb', flip({ rows: 10 })], { screen: { 0: 'a', 1: 'b' }, at: [1, 1] }],
  ['or scroll, to keep the cursor’s row', ['a', to(2, 0), 'b', to(11, 0), 'c', flip({ rows: 10 })], { screen: { 0: 'b', 9: 'c' }, at: [9, 1], scrolledOff: 2 }],
  ['behind the alternate screen too', [to(23, 0), '$', set('?1049'), to(0, 0), flip({ rows: 10 }), reset('?1049'), 'a'], { screen: { 9: '$a' } }],
  ['fewer columns cut the rows', ['x'.repeat(50), flip({ columns: 40 })], { screen: { 0: 'x'.repeat(40) }, at: [0, 39] }],
  ['a full row keeps its last character', ['x'.repeat(80), flip({ columns: 90 }), 'y'], { screen: { 0: `${'x'.repeat(80)}y` } }],
  ['and still wraps, if only the rows change', ['x'.repeat(80), flip({ rows: 30 }), 'y'], { at: [1, 1] }],
]);

test('cells that a larger screen gains have the default colours', () => {
  const terminal = rig(MODEL).run(`${CSI}41m${CSI}2J`);
  terminal.configure({ rows: 10, columns: 40 });
  terminal.configure({ rows: 24, columns: 80 });
  const grounds = [
    [9, 39],
    [9, 40],
    [10, 0],
  ].map((place) => terminal.cell(...place).background);
  assert.deepEqual(grounds, [1, null, null]);
});

test('a snapshot of a full scrollback of colours, above 5 MB, restores', () => {
  const terminal = rig(MODEL, { columns: 200, scrollback: 5200 });
  terminal.write(`${CSI}1;31;42m${'x'.repeat(200 * 5300)}`);
  const snapshot = terminal.snapshot();
  assert.ok(snapshot.length > 5e6);
  terminal.restore(snapshot);
  assert.equal(terminal.history.length, 5200);
});
