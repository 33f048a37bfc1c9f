import { defineFamily, type Texts } from '../family.js';
import { CONSOLE_KEYS, keys, PAD_KEYS } from '../keys.js';
import { CONSOLE_RATES, model, oneOf } from '../parts.js';

const osborne1 = model({
  id: 'osborne-1',
  title: 'Osborne 1',
  maker: 'Osborne',
  caption:
    'The screen of a portable CP/M computer of 1981: a five-inch window that slides over a larger page. It showed 52 columns, or 80 with an added board.',
  terminfo: 'osborne',
  dataBits: 8,
  bell: { hertz: 880, seconds: 0.5 },
  settings: {
    baud: CONSOLE_RATES,
    parity: undefined,
    columns: oneOf(80, 52),
    cursorShape: oneOf('underline', 'block'),
  },
  keys: keys(`${CONSOLE_KEYS} ${PAD_KEYS}`),
});

export const family = defineFamily({
  name: 'osborne',
  rank: 70,
  models: [osborne1],
  terminfo: ({ columns }) => (columns === 52 ? 'osborne-52' : undefined),
});

export const texts: Texts = {
  settings: {
    Screen: {
      columns: 'The width of the window. Lines are 80 long in either; CTRL and an arrow slide it.',
    },
  },
  legends: { Delete: 'DEL' },
  isTypewriterPaired: true,
};
