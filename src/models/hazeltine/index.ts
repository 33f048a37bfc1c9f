import { defineFamily, type Texts } from '../family.js';
import { allBut, CURSOR_KEYS, keys, PAD_KEYS, TYPING_KEYS, usuallyRepeating } from '../keys.js';
import {
  GREEN,
  model,
  OFF,
  ON,
  oneOf,
  rates,
  READ_BACK,
  REFRESH_RATE,
  TWO_CASES,
} from '../parts.js';

const SETTINGS = {
  parityCheck: OFF,
  autoLineFeed: OFF,
  autoWrap: ON,
  monitor: OFF,
  readBack: READ_BACK,
  cursorBlinkRate: oneOf('slow', 'fast'),
  refreshRate: REFRESH_RATE,
};
const KEYS = `${TYPING_KEYS} ${CURSOR_KEYS} Clear EraseVariable EraseLine ErasePage InsertLine DeleteLine Lock`;
const KEYS_1500 = keys(`${KEYS} ${PAD_KEYS}`);
const ESPRIT_KEYS = keys(`${KEYS} EraseField Insert DeleteChar Block Local Aux ${PAD_KEYS}`, {
  EraseField: 'F',
  Block: 'G',
});
const bell = { hertz: 880, seconds: 0.3 };

const hazeltine1500 = model({
  id: 'hazeltine-1500',
  title: 'Hazeltine 1500',
  maker: 'Hazeltine',
  caption:
    'Bright and dim text, and lines that insert and delete. Every command begins with a tilde, so that is the one character it cannot show.',
  terminfo: 'hz1500',
  bell,
  settings: {
    baud: rates([110, 300, 1200, 1800, 2400, 4800, 9600, 19200]),
    ...SETTINGS,
    letterCase: TWO_CASES,
  },
  fixed: { foregroundBright: true, leadIn: 'tilde' },
  keys: KEYS_1500,
  keyboard: { repeating: usuallyRepeating(KEYS_1500), hasControlDigits: true },
});

const esprit2 = model({
  id: 'esprit-ii',
  title: 'Esprit II',
  maker: 'Hazeltine',
  caption:
    'A Hazeltine that can edit a page by itself and send it in one block. It also stands in for an ADM-3A or a Regent 25.',
  terminfo: 'esprit',
  auxiliaryPort: 'both',
  bell,
  // Sections 2.3 and 3.2.1.
  ringsAtPowerUp: true,
  breakMilliseconds: 250,
  settings: {
    phosphor: GREEN,
    baud: rates([50, 75, 110, 135, 150, 300, 600, 1200, 1800, 2400, 3600, 4800, 7200, 9600, 19200]),
    ...SETTINGS,
    emulation: oneOf('hazeltine', 'adm-3a', 'regent-25'),
    leadIn: oneOf('esc', 'tilde'),
    terminator: oneOf('cr', 'etx', 'eot', 'nul'),
    foregroundBright: ON,
    foregroundUnderline: OFF,
    foregroundReverse: OFF,
    xonXoff: OFF,
  },
  fixed: { clearScreen: true, keyboardLockCodes: true },
  keys: ESPRIT_KEYS,
  sendKeys: ['NumpadEnter'],
  // Table 1-1 names no exception. These keys switch something on and off.
  keyboard: {
    repeating: allBut(ESPRIT_KEYS, 'Block Local Aux Insert Lock Break'),
    hasControlDigits: true,
  },
});

export const family = defineFamily({
  name: 'hazeltine',
  rank: 20,
  models: [hazeltine1500, esprit2],
  terminfo({ emulation, leadIn }) {
    if (emulation === 'adm-3a') return 'adm3a';
    if (emulation === 'regent-25') return 'regent25';
    return leadIn === 'tilde' ? hazeltine1500.terminfo : undefined;
  },
  version1: () => ({
    sections: [
      ['hazeltine modes', 6],
      ['hazeltine flow control', 1],
    ],
  }),
});

export const texts: Texts = {
  settings: {
    Line: {
      xonXoff: 'Sends XOFF and XON on a paced line at 9600 baud, as it always does at 19,200.',
    },
    Commands: {
      leadIn: 'The code that begins a Hazeltine command.',
    },
    Screen: {
      foregroundBright: 'Shows foreground text bright.',
      foregroundUnderline: 'Shows foreground text underlined.',
      foregroundReverse: 'Shows foreground text in reverse video.',
    },
  },
  legends: {
    EraseVariable: 'FGD CLEAR',
    EraseField: 'CLEAR FLD',
    EraseLine: 'CLEAR EOL',
    ErasePage: 'CLEAR EOS',
    Insert: 'I/C',
    DeleteChar: 'D/C',
    Lock: 'CAPS LOCK',
  },
};
