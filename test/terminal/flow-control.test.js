// Which bytes count as the host's XOFF and XON.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { models } from 'vdt-terminal/headless';
import { rig } from '../support/rig.js';
import { ESC, table } from '../support/table.js';

const [XON, XOFF] = ['\x11', '\x13'];
const MODERN = { modernHost: true };
const utf8 = (text) => Buffer.from(text).toString('latin1');
/** Each has a byte that is XOFF, or XON, without its bit 7. */
const [LIKE_XOFF, LIKE_XON] = ['–ēⓀ😓', '‑đ⑀😑'].map(utf8);

for (const model of Object.keys(models)) {
  test(`${model}: with modernHost, no byte of a character is XOFF or XON`, () => {
    for (const settings of [
      {},
      ...('monitor' in models[model].settings ? [{ monitor: true }] : []),
    ])
      for (const [before, after] of [
        ['', ''],
        [`${ESC}]0;`, '\x07'],
      ]) {
        const terminal = rig(model, { ...MODERN, ...settings });
        assert.equal(terminal.run(before + LIKE_XOFF + after).hostStopped, false);
        assert.equal(terminal.run(XOFF, before + LIKE_XON + after).hostStopped, true);
        assert.equal(terminal.run(XON).hostStopped, false);
      }
  });

  test(`${model}: with modernHost, they count within a sequence or a string`, () => {
    for (const opening of [`${ESC}[1;`, `${ESC}]0;title`]) {
      const terminal = rig(model, MODERN).run(opening);
      assert.deepEqual(
        [XOFF, XON].map((code) => terminal.run(code).hostStopped),
        [true, false],
      );
    }
  });
}

// prettier-ignore
{
  table('XOFF', 'vt100', {}, [
    ['within a CSI, which goes on', [`${ESC}[5${XOFF};7H`], { hostStopped: true, at: [4, 6] }],
    ['and XON', [`${XOFF}${ESC}[5${XON};7H`], { hostStopped: false, at: [4, 6] }],
    ['after ESC', [`${ESC}${XOFF}[2C`], { hostStopped: true, at: [0, 2] }],
    ['within a string', [`${ESC}]0;a${XOFF}`], { hostStopped: true }],
    ['within an address of VT52 mode', [`${ESC}Y%${XOFF}*`], { hostStopped: true, at: [5, 10] }, { emulation: 'vt52' }],
  ]);
  table('XOFF', 'vt52', {}, [['within an address', [`${ESC}Y%${XOFF}*`], { hostStopped: true, at: [5, 10] }]]);
  table('XOFF', 'televideo-920', {}, [
    ['after ESC, where a control code acts', [ESC + XOFF], { hostStopped: true }],
    ['not as a coordinate', [`${ESC}= ${XOFF}`], { hostStopped: false }],
  ]);
  table('XOFF', 'esprit-ii', MODERN, [['not as a command', [ESC + XOFF], { hostStopped: false }]]);
  table('XOFF', 'adm-3a', MODERN, [['with a parity bit, where that is no UTF-8', ['a\x93'], { hostStopped: true }]]);
  table('XOFF', 'kaypro-ii', { controlGlyphs: true }, [['not as a glyph', [XOFF], { hostStopped: false }]]);
}
