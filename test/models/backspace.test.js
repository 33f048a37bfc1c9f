// A Backspace that sends DEL is still a Backspace to the terminal.
import { key, type } from '../support/rig.js';
import { ESC, HALF, table } from '../support/table.js';

const CORRECTION = [type('ab'), key('Backspace', { sendsDelete: true }), type('c')];

// prettier-ignore
for (const [model, offLine] of Object.entries({
  'adm-3a': (terminal) => terminal.configure({ local: true }),
  'esprit-ii': ESC + '#',
  'regent-200': ESC + 'U',
  'adi-universal': ESC + 'MT',
  'datapoint-8200': (terminal) => terminal.configure({ local: true }),
})) {
  table('sendsDelete', model, {}, [
    ['the host gets DEL, for that key alone', [...CORRECTION, key('h', { ctrl: true })], { sent: 'ab\x7fc\b' }],
    ['half duplex moves left', CORRECTION, { sent: 'ab\x7fc', screen: { 0: 'ac' } }, HALF],
    ['so does local editing', [offLine, ...CORRECTION], { sent: '', screen: { 0: 'ac' } }],
  ]);
}
