import { defineFamily, type Texts } from '../family.js';
import { keys, PAD, TYPING_KEYS } from '../keys.js';
import { model, ON, oneOf, rates, TWO_CASES } from '../parts.js';

const PAD_KEYS = Object.keys(PAD).filter((name) => !/Comma|Subtract/.test(name));
const KEYS = `${TYPING_KEYS} ArrowUp ArrowDown ArrowLeft ArrowRight Scroll ${PAD_KEYS.join(' ')}`;
const VT52_RATES = [75, 110, 150, 300, 600, 1200, 2400, 4800, 9600];
const SETTINGS = {
  cursorShape: oneOf('underline', 'block'),
  cursorBlink: ON,
  letterCase: TWO_CASES,
};

const vt52 = model({
  id: 'vt52',
  title: 'DEC VT52',
  maker: 'Digital Equipment Corporation',
  caption:
    'The DECscope, whose short escape sequences were copied for years. Its graphics are for mathematics and plots, and its bell is a relay that buzzes.',
  terminfo: 'vt52',
  aliases: ['decscope'],
  bell: { hertz: 120, seconds: 0.15 },
  settings: {
    ...SETTINGS,
    baud: rates(VT52_RATES),
    transmitBaud: oneOf('same', ...VT52_RATES),
    parity: oneOf('space', 'even', 'mark'),
  },
  fixed: { autoWrap: false },
  keys: keys(`${KEYS} PF1 PF2 PF3`, { Scroll: 'S' }),
});

export const family = defineFamily({ name: 'vt52', rank: 90, models: [vt52] });

export const texts: Texts = {
  legends: { Delete: 'DELETE' },
};
