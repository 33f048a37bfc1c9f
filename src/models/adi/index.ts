import { defineFamily, type Texts, type Version1Section } from '../family.js';
import { CURSOR_KEYS, keys, PAD_KEYS, TYPING_KEYS } from '../keys.js';
import { model, OFF, ON, oneOf, range, rates, READ_BACK, text, TWO_CASES } from '../parts.js';

const RATES = [
  50, 75, 110, 134.5, 150, 300, 600, 1200, 1800, 2000, 2400, 3600, 4800, 7200, 9600, 19200,
];
/** Longer codes could overfill the core's output queue in one block send. */
const LONGEST_CODE = 4;

const adiUniversal = model({
  id: 'adi-universal',
  title: 'ADI Basic Universal Terminal',
  maker: 'Applied Dynamics',
  caption:
    'A box from Applied Dynamics International, built to order in nine screen formats, with up to four pages of memory.',
  terminfo: 'adi-but',
  auxiliaryPort: 'output',
  bell: { hertz: 880, seconds: 0.5 },
  settings: {
    cursorShape: oneOf('underline', 'block'),
    cursorBlink: ON,
    baud: rates(RATES),
    lowBaud: rates(RATES, 300),
    baudSwitch: oneOf('high', 'low'),
    transmitBaud: oneOf('same', ...RATES),
    auxBaud: rates(RATES),
    dataBits: oneOf(7, 8),
    stopBits: oneOf(2, 1),
    format: oneOf('24x80', '8x32', '16x32', '16x40', '16x80', '20x50', '24x40', '25x80', '40x80'),
    font: oneOf('5x7', '7x9'),
    pages: range(4, 1, 4),
    accents: oneOf('all', 'dim', 'blink', 'reverse'),
    letterCase: TWO_CASES,
    autoLineFeed: OFF,
    autoCarriageReturn: OFF,
    autoWrap: ON,
    autoScroll: ON,
    emulation: oneOf('adi', 'adm-3a', 'hazeltine-1500', 'regent-25'),
    blockStart: text('\x02', LONGEST_CODE),
    blockEnd: text('\x03', LONGEST_CODE),
    rowSeparator: text('\r\n', LONGEST_CODE),
    fieldSeparator: text('\t', LONGEST_CODE),
    readBack: READ_BACK,
  },
  fixed: { clearScreen: true, keyboardLockCodes: true, foregroundBright: true },
  keys: keys(`${TYPING_KEYS} ${CURSOR_KEYS} Clear ${PAD_KEYS}`),
  sendKeys: ['Escape', 'T', 'D'],
});

const EMULATED: Record<string, string | undefined> = {
  'adm-3a': 'adm3a',
  'hazeltine-1500': 'hz1500',
  'regent-25': 'regent25',
};
/** Section 3.4. */
const MEMORY_CELLS = 8192;
const VERSION_1: Record<string, Version1Section[]> = {
  adi: [['adi', 1]],
  'adm-3a': [['adm-3a', 1]],
  'hazeltine-1500': [
    ['hazeltine modes', 6],
    ['hazeltine flow control', 1],
  ],
  'regent-25': [],
};

export const family = defineFamily({
  name: 'adi',
  rank: 40,
  models: [adiUniversal],
  terminfo: ({ emulation, format }, { terminfo }) =>
    EMULATED[emulation!] ?? (format === '24x80' ? terminfo : `${terminfo}-${format}`),
  // Sections 6.1 and 6.2.
  line: ({ baudSwitch, baud, lowBaud, dataBits, stopBits }) => ({
    receiveBaud: baudSwitch === 'low' ? lowBaud : baud,
    dataBits,
    transmitStopBits: stopBits,
  }),
  version1({ emulation, format, pages }) {
    const [rows, columns] = format!.split('x').map(Number);
    const size = rows * columns;
    return {
      cells: size * Math.min(pages!, Math.floor(MEMORY_CELLS / size)),
      sections: VERSION_1[emulation!],
    };
  },
});

export const texts: Texts = {
  settings: {
    Line: {
      lowBaud: 'The rate that the baud switch selects when low.',
      baudSwitch: 'Chooses between baud and low baud.',
      dataBits: 'Seven and a parity bit, or eight and none. The eighth is sent as 0, and ignored.',
      stopBits: 'The stop bits after each character that is sent.',
      blockStart: 'The codes before a block.',
      blockEnd: 'The codes after a block.',
      rowSeparator: 'The codes between the rows of a block.',
      fieldSeparator: 'The codes between the fields of a row, in protect mode.',
    },
    Screen: {
      format: 'Rows by columns.',
      font: 'The dot matrix of the characters.',
      pages: 'Pages of memory, as far as 8,192 cells allow.',
      accents: 'All three accents, or one look for any of them.',
    },
  },
};
