// The ADM-3A's keyboard.
import { key, type } from '../../support/rig.js';
import { CTRL, ESC, flip, HALF, SHIFT, table } from '../../support/table.js';

const START = ESC + '=%*';

table(
  'keys that send a code',
  'adm-3a',
  {},
  [
    ['ArrowUp', '\x0b', [4, 10]],
    ['ArrowDown', '\n', [6, 10]],
    ['ArrowLeft', '\b', [5, 9]],
    ['ArrowRight', '\x0c', [5, 11]],
    ['Home', '\x1e', [0, 0]],
    ['Enter', '\r', [5, 0]],
    ['NumpadEnter', '\r', [5, 0]],
    ['LineFeed', '\n', [6, 10]],
    ['Backspace', '\b', [5, 9]],
    ['Tab', '\t', [5, 10]],
    ['Escape', ESC, [5, 10]],
    ['Delete', '\x7f', [5, 10]],
    ['Numpad7', '7', [5, 11]],
    ['NumpadDecimal', '.', [5, 11]],
    ['NumpadComma', ',', [5, 11]],
    ['NumpadSubtract', '-', [5, 11]],
  ].flatMap(([name, sent, at]) => [
    [`${name} in full duplex`, [START, key(name)], { sent, at: [5, 10] }],
    [`${name} in half duplex`, [START, key(name)], { sent, at }, HALF],
    [`${name} in local mode`, [START, flip({ local: true }), key(name)], { sent: '', at }],
  ]),
);

// prettier-ignore
table('other keys', 'adm-3a', {}, [
  ['SHIFT and CTRL', [key('a'), key('a', SHIFT), key('a', CTRL), key('^', CTRL), key('@', CTRL)], { sent: 'aA\x01\x1e\0' }],
  ['CLEAR acts locally', ['ab', key('Clear')], { screen: {}, at: [0, 0], sent: '' }],
  ['CLEAR ignores the SUB switch', ['ab', key('Clear')], { screen: {} }, { clearScreen: false }],
  ['HERE IS', [key('HereIs')], { sent: 'ME' }, { answerback: 'ME' }],
  ['BREAK', [key('Break')], { breaks: 1, sent: '' }],
  ['neither goes out in local mode', [key('HereIs'), key('Break')], { sent: '', breaks: 0 }, { answerback: 'ME', local: true }],
  ['the lock stops every key', ['a\x0f', key('Clear'), key('HereIs'), key('Break'), key('Home')], { screen: { 0: 'a' }, sent: '', breaks: 0 }, { answerback: 'ME', keyboardLockCodes: true }],
  ['half duplex obeys a typed address', [type(START + 'x')], { sent: START + 'x', at: [5, 11] }, HALF],
  ["a key does not break the host's sequence", [ESC + '=%', type('x'), '*'], { screen: { 0: 'x' }, at: [5, 10] }, HALF],
  ...Object.entries({ space: 'ac', mark: '\xe1\xe3', even: '\xe1c', odd: 'a\xe3' }).map(([parity, sent]) =>
    [`${parity} parity`, [type('ac')], { sent }, { parity }]),
]);
