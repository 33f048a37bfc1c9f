import { defineFamily, type Texts } from '../family.js';
import { CONSOLE_KEYS, keys, PAD_KEYS } from '../keys.js';
import { CONSOLE_RATES, GREEN, model, OFF, ON, oneOf } from '../parts.js';

const settings = { baud: CONSOLE_RATES, controlGlyphs: OFF, phosphor: GREEN, cursorBlink: ON };
const keyboard = keys(`${CONSOLE_KEYS} LineFeed ${PAD_KEYS}`);

const kayproIi = model({
  id: 'kaypro-ii',
  title: 'Kaypro II',
  maker: 'Non-Linear Systems',
  caption:
    'The screen of a CP/M computer of 1982, in a metal case with a handle. It obeys the codes of the ADM-3A, and adds erasing, row editing and a Greek alphabet.',
  terminfo: 'kaypro',
  aliases: ['kaypro2', 'kaypro-iv'],
  settings: { ...settings, cursorShape: oneOf('underline', 'block') },
  keys: keyboard,
});

const kaypro84 = model({
  id: 'kaypro-84',
  title: 'Kaypro 4/84',
  maker: 'Kaypro',
  caption:
    'The video board of the later Kaypros has four attributes and a 25th row, and draws pixels and lines at 160 by 100.',
  terminfo: 'kaypro84',
  aliases: ['kaypro-2/84', 'kaypro-2x', 'kaypro-10', 'kaypro-1'],
  dataBits: 8,
  reservedRows: 1,
  settings: { ...settings, parity: undefined },
  keys: keyboard,
});

export const family = defineFamily({ name: 'kaypro', rank: 60, models: [kayproIi, kaypro84] });

export const texts: Texts = {
  settings: {
    Commands: {
      controlGlyphs: 'Control codes that have no meaning show as glyphs, as on the earlier ROMs.',
    },
  },
  legends: { Delete: 'DEL' },
  isTypewriterPaired: true,
};
