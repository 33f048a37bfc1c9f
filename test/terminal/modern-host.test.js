import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { models } from 'vdt-terminal/headless';
import { key, rig } from '../support/rig.js';
import { check, ESC, flip, table } from '../support/table.js';

const MODERN = { modernHost: true };
const utf8 = (text) => Buffer.from(text).toString('latin1');
const shows = (text) => ({ screen: { 0: text } });

// The colour terminal has many of these characters, and tests of its own.
for (const model of Object.keys(models).filter((id) => !models[id].hasColours)) {
  // prettier-ignore
  table('modernHost', model, MODERN, [
    ['CSI', [`a${ESC}[0;38;5;208mb${ESC}[?2004hc${ESC}[>4;2md${ESC}[2 qe`], shows('abcde')],
    ['a title ended by BEL, which does not ring', [utf8(`a${ESC}]0;Ça va\x07b`)], { ...shows('ab'), bells: 0 }],
    ['a link ended by ST', [`a${ESC}]8;;file:///x${ESC}\\b${ESC}]8;;${ESC}\\c`], shows('abc')],
    ['a long string', [`a${ESC}]52;c;${'QUJD'.repeat(5000)}\x07b`], shows('ab')],
    ['a control within a sequence acts', [`abc${ESC}[0\rmX`], shows('Xbc')],
    ['letters lose their accents', [utf8('Łódź Việt')], shows('Lodz Viet')],
    ['quotes and dashes', [utf8('“a” b’s — c\u00a0d')], shows('"a" b\'s - c d')],
    ['a combining mark takes no cell', [utf8('e\u0301\u200d\ufe0fx')], shows('ex')],
    ['an unknown character takes its width', [utf8('a\u0416b日c😀d')], shows('a?b? c? d')],
    ['a character survives a snapshot', ['a\xc5', (t) => t.restore(t.snapshot()), '\x81'], shows('aL')],
    ['a sequence survives a snapshot', [`a${ESC}[3`, (t) => t.restore(t.snapshot()), '1mb'], shows('ab')],
  ]);

  test(`${model}: modernHost is off by default, and lines come out as lines or as +-|`, () => {
    assert.equal(rig(model).settings.modernHost, false);
    assert.match(rig(model, MODERN).run(utf8('╔═┬╮│')).row(0), /^[┌+][─-][┬+][┐╮+][│|]$/);
  });
}

// prettier-ignore
table('modernHost', 'adm-3a', MODERN, [
  ['the example of a first try', [utf8(`${ESC}[1;32mcafé${ESC}[0m`)], shows('cafe')],
  ['DCS, APC and character sets', [`a${ESC}P+q544e${ESC}\\b${ESC}_Gi=1${ESC}\\c${ESC}(Bd${ESC})0e`], shows('abcde')],
  ['the choice of UTF-8', [`a${ESC}%Gb`], shows('ab')],
  ['it has no line symbols', [utf8('┌─│')], shows('+-|')],
  ['its own escape', [`${ESC}=%*`], { at: [5, 10] }],
  ['coordinates that look like UTF-8', [`${ESC}=\xc3\xa9x`], { screen: { 3: '         x' } }],
  ['coordinates that look like CSI', [`${ESC}=${ESC}[x`], { at: [0, 60] }],
  ['bytes that are not UTF-8 lose bit 7', ['\xc8\xe9 \xe2\xa1x\xff\xa1'], shows('Hi b!x!')],
  ['a long form and a surrogate are not UTF-8', ['\xc1\xa1\xed\xa0\xa1'], shows('A!m !')],
  ['an escape with bit 7 set', ['\x9b\xbd\xa5\xaa'], { at: [5, 10] }],
  ['SUB ends a sequence, and clears', [`old${ESC}[1\x1anew`], shows('new')],
  ['an escape ends a string, and acts', [`${ESC}]0;x${ESC}=%*`], { at: [5, 10] }],
  ['upper case only', [utf8('é')], shows('E'), { letterCase: 'upper-only' }],
  ['a key is not host data', [`${ESC}[1`, key('k'), 'mx'], shows('kx'), { duplex: 'half' }],
  ['switching it off abandons a string', [`${ESC}]0;`, flip({ modernHost: false }), 'text'], shows('text')],
]);

// prettier-ignore
table('modernHost', 'regent-40', MODERN, [
  ['its line symbols', [utf8('┏━╋')], shows('┌─┼')],
  ['the letters of its national set', [utf8('größer é')], shows('größer e'), { charset: 'german' }],
  ['a letter in line drawing mode', [`${ESC}1`, utf8('é')], shows('e')],
  ['a monitor shows everything', [`${ESC}[m`], shows('␛[m'), { monitor: true }],
  ['a printer gets everything', [`${ESC}3${ESC}[1m${ESC}4x`], { ...shows('x'), aux: `${ESC}[1m${ESC}4` }],
]);

// prettier-ignore
table('modernHost', 'televideo-950', MODERN, [
  ['it keeps the escapes that terminfo uses', [`${ESC}$K${ESC}%K${ESC})d${ESC}(`], { ...shows('─Kd'), looks: { '0,2': 'dim' } }],
]);

describe('without modernHost', () => {
  test('the same bytes are litter', () =>
    check('adm-3a', {}, [utf8(`${ESC}[1;32mcafé${ESC}[0m`)], shows('1;32mcafC)0m')));
});
