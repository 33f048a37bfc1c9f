import { defineFamily, type Texts } from '../family.js';
import { keys, PAD, TYPING_KEYS } from '../keys.js';
import { model, OFF, ON, oneOf, rates, READ_BACK, REFRESH_RATE, TWO_CASES } from '../parts.js';

const PAD_KEYS = Object.keys(PAD).filter((name) => !/Comma|Subtract/.test(name));
const KEYS = `${TYPING_KEYS} ArrowUp ArrowDown ArrowLeft ArrowRight Scroll ${PAD_KEYS.join(' ')}`;
const CHORDS = { Scroll: 'S', Insert: 'T' };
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
  auxiliaryPort: 'output',
  bell: { hertz: 120, seconds: 0.15 },
  settings: {
    ...SETTINGS,
    baud: rates(VT52_RATES),
    transmitBaud: oneOf('same', ...VT52_RATES),
    parity: oneOf('space', 'even', 'mark'),
    copier: OFF,
  },
  fixed: { autoWrap: false },
  keys: keys(`${KEYS} PF1 PF2 PF3`, CHORDS),
});

const h19 = model({
  id: 'heath-h19',
  title: 'Heath H19',
  maker: 'Heath',
  caption:
    'A VT52 with reverse video, block graphics and a 25th row, sold as a kit to solder at home. Ready built, it was the Zenith Z19.',
  terminfo: 'h19',
  aliases: ['z19', 'h19-a', 'heath', 'heathkit', 'zenith', 'Zenith Z19'],
  hasStatusLine: true,
  bell: { hertz: 1000, seconds: 0.2 },
  settings: {
    ...SETTINGS,
    baud: rates([110, 150, 300, 600, 1200, 1800, 2000, 2400, 3600, 4800, 7200, 9600, 19200]),
    emulation: oneOf('heath', 'ansi'),
    autoWrap: ON,
    autoLineFeed: OFF,
    autoCarriageReturn: OFF,
    shiftedKeypad: OFF,
    readBack: READ_BACK,
    refreshRate: REFRESH_RATE,
  },
  keys: keys(
    `${KEYS} Local F1 F2 F3 F4 F5 ErasePage F6 F7 F8 Reset Home Insert DeleteChar InsertLine DeleteLine`,
    CHORDS,
  ),
});

export const family = defineFamily({
  name: 'vt52',
  rank: 90,
  models: [vt52, h19],
  terminfo: ({ emulation }) => (emulation === 'ansi' ? 'h19-a' : undefined),
});

export const texts: Texts = {
  isTypewriterPaired: true,
  settings: {
    Commands: { copier: 'Installs the copier, which prints on the auxiliary port.' },
    Keyboard: { shiftedKeypad: 'The pad moves and edits without SHIFT, and gives digits with it.' },
  },
  legends: {
    Delete: 'DELETE',
    Local: 'OFF LINE',
    ErasePage: 'ERASE',
    F6: 'BLUE',
    F7: 'RED',
    F8: 'WHITE',
    Insert: 'IC',
    DeleteChar: 'DC',
    InsertLine: 'IL',
    DeleteLine: 'DL',
  },
};
