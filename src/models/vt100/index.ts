import { defineFamily, type Texts } from '../family.js';
import { allBut, keys, PAD_KEYS, TYPING_KEYS } from '../keys.js';
import {
  model,
  OFF,
  ON,
  oneOf,
  rates,
  READ_BACK,
  REFRESH_RATE,
  text,
  TWO_CASES,
} from '../parts.js';

const RATES = [
  50, 75, 110, 134.5, 150, 200, 300, 600, 1200, 1800, 2000, 2400, 3600, 4800, 9600, 19200,
];
const SETTINGS = {
  baud: rates(RATES),
  transmitBaud: oneOf('same', ...RATES),
  parityCheck: OFF,
  xonXoff: ON,
  obeyXoff: OFF,
  answerback: text('', 20),
  readBack: READ_BACK,
  emulation: oneOf('ansi', 'vt52'),
  extensions: ON,
  autoWrap: ON,
  autoCarriageReturn: OFF,
  marginBell: OFF,
  columns: oneOf(80, 132),
  smoothScroll: OFF,
  charset: oneOf('us', 'uk'),
  cursorBlink: ON,
  interlace: OFF,
  refreshRate: REFRESH_RATE,
  letterCase: TWO_CASES,
  autoRepeat: ON,
};
const KEYS = keys(
  `${TYPING_KEYS} ArrowUp ArrowDown ArrowLeft ArrowRight Scroll PF1 PF2 PF3 PF4 ${PAD_KEYS}`,
  { Scroll: 'S' },
);
const HARDWARE = {
  maker: 'Digital Equipment Corporation',
  aspectRatio: 8 / 5,
  strokeWidth: 2,
  bell: { hertz: 800, seconds: 0.2 },
  keys: KEYS,
  keyboard: { repeating: allBut(KEYS, 'Escape Tab Enter NumpadEnter Scroll Break') },
  leds: ['ON LINE', 'LOCAL', 'KBD LOCKED', 'L1', 'L2', 'L3', 'L4'],
};

const vt100 = model({
  ...HARDWARE,
  id: 'vt100',
  title: 'DEC VT100',
  caption:
    'It made the ANSI escape sequences the common tongue in 1978, and every terminal window since has imitated it.',
  terminfo: 'vt100',
  settings: { ...SETTINGS, advancedVideo: ON },
});

const vt102 = model({
  ...HARDWARE,
  id: 'vt102',
  title: 'DEC VT102',
  caption:
    'A VT100 with its options built in: advanced video, a printer port, and commands to insert and delete. Most software that says “ANSI” means this.',
  terminfo: 'vt102',
  auxiliaryPort: 'output',
  settings: {
    ...SETTINGS,
    selfEcho: OFF,
    auxBaud: oneOf('same', ...RATES),
    printExtent: oneOf('screen', 'region'),
    printFormFeed: OFF,
  },
  fixed: { advancedVideo: true },
});

export const family = defineFamily({
  name: 'vt100',
  rank: 100,
  models: [vt100, vt102],
  terminfo({ emulation, columns, advancedVideo = true }, { terminfo }) {
    if (emulation === 'vt52') return 'vt52';
    return `${terminfo}${advancedVideo ? '' : '-nav'}${columns === 132 ? '-w' : ''}`;
  },
});

export const texts: Texts = {
  settings: {
    Line: {
      xonXoff: 'Sends XOFF and XON for NO SCROLL, and when smooth scrolling falls behind.',
      obeyXoff: 'After the host’s XOFF, keys and replies wait for its XON.',
      answerback: 'The reply to ENQ, and to CTRL with BREAK.',
      printExtent: 'What printing the screen prints: all of it, or the scrolling region.',
      printFormFeed: 'Sends FF after printing the screen.',
    },
    Commands: {
      extensions: 'Adds the few later sequences that “ANSI” software assumes.',
      autoWrap: 'A character after one in the last column starts the next row.',
      autoCarriageReturn: 'New line mode: LF returns to the first column, and RETURN sends CR LF.',
      marginBell: 'Rings as typing nears the right margin.',
    },
    Screen: {
      columns: 'The width of the screen.',
      advancedVideo: 'The option that gives four attributes, and 24 rows of 132 columns.',
      interlace: 'Doubles the scan lines of a real tube. It does not change the picture.',
      refreshRate: 'The mains frequency, which sets the speed of smooth scrolling.',
    },
  },
  legends: { Delete: 'DELETE', Scroll: 'NO SCROLL' },
  isTypewriterPaired: true,
};
