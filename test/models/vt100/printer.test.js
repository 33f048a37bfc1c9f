// The VT102's printer port.
import { key } from '../../support/rig.js';
import { CTRL, ESC, SHIFT, table } from '../../support/table.js';
import { CSI, margins, reset, set } from './support.js';

const PAGE = `a\r\n b\r\n${'\r\n'.repeat(22)}`;
const TEXT = 'a\r\n b  ';
const plugIn = (terminal) => (terminal.auxReady = true);

// prettier-ignore
table('the printer', 'vt102', {}, [
  ['print screen', [TEXT, `${CSI}i`], { aux: PAGE }],
  ['DECPFF', [TEXT, set('?18'), `${CSI}0i`], { aux: `${PAGE}\f`, settings: { printFormFeed: true } }],
  ['DECPEX', [TEXT, margins(1, 2), reset('?19'), `${CSI}i`], { aux: ' b\r\n\r\n', settings: { printExtent: 'region' } }],
  ['print the cursor’s row', [TEXT, `${CSI}?1i`], { aux: ' b\r\n' }],
  ['graphics are shifted out', [`${ESC}(0lAk${CSI}?1i`], { aux: `${ESC})0\x0el\x0fA\x0ek\x0f\r\n` }],
  ['auto print', [`${CSI}?5iabcd\r\nb\f${CSI}?4ic\n`], { aux: 'abcd\r\nb\r\f' }],
  ['auto print at a wrap', [`${CSI}?5i`, 'x'.repeat(81)], { aux: `${'x'.repeat(80)}\r\n` }],
  ['the controller', [`a${CSI}5ibcde${CSI}1m${CSI}4${ESC}${CSI}4if`], { aux: `bcde${CSI}1m${CSI}4${ESC}`, screen: { 0: 'af' }, looks: { '0,1': '' } }],
  ['the controller keeps NUL, XON and XOFF', [`${CSI}5ia\0\x13\x11b`], { aux: 'ab' }],
  ['the controller with modernHost', [`${CSI}5i${ESC}]a${CSI}4ib`], { aux: `${ESC}]a`, screen: { 0: 'b' } }, { modernHost: true }],
  ...[false, true].map((modernHost) => [
    `the controller takes UTF-8 as codes, with modernHost ${modernHost}`,
    [`${CSI}5i\xc3\xa9\xe2\x94\xbc${CSI}4i.`], { aux: 'C)b\x14<', screen: { 0: '.' } }, { modernHost },
  ]),
  ['no printer', [`${CSI}?15n`], { sent: `${CSI}?13n` }],
  ['a ready printer', [plugIn, `${CSI}?15n`], { sent: `${CSI}?10n` }],
  ['SHIFT and ENTER', [TEXT, key('NumpadEnter', SHIFT)], { aux: PAGE, sent: '' }],
  ['CTRL and ENTER', [key('NumpadEnter', CTRL), 'a\n', key('NumpadEnter', CTRL), 'b\n'], { aux: 'a\r\n', sent: '' }],
  ['in VT52 mode', [TEXT, reset('?2'), `${ESC}]${ESC}V${ESC}^\n${ESC}_\n${ESC}Wxy${ESC}Xz`], { aux: `${PAGE} b\r\n b\r\nxy`, at: [3, 5] }],
]);

// prettier-ignore
table('the printer', 'vt100', {}, [
  ['there is none', [`${CSI}i${CSI}?5i${CSI}5ia\n${CSI}?15n`, reset('?2'), `${ESC}]${ESC}Wb`], { aux: '', sent: '', screen: { 0: 'a', 1: ' b' } }],
]);
