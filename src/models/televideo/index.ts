import { defineFamily, type Texts } from '../family.js';
import { CURSOR_KEYS, keys, PAD_KEYS, TYPING_KEYS } from '../keys.js';
import { GREEN, model, OFF, ON, oneOf, rates, READ_BACK, REFRESH_RATE } from '../parts.js';

const FUNCTION_KEYS = 'F1 F2 F3 F4 F5 F6 F7 F8 F9 F10 F11';
const EDITING_KEYS = 'Clear BackTab Insert DeleteChar InsertLine DeleteLine EraseLine ErasePage';
const KEYS = `${FUNCTION_KEYS} ${TYPING_KEYS} ${CURSOR_KEYS} ${PAD_KEYS} ${EDITING_KEYS} Funct`;
const CHORDS = { Funct: 'F', BackTab: 'Q', Send: 'T' };
const RATES_950 = [
  50, 75, 110, 135, 150, 300, 600, 1200, 1800, 2400, 3600, 4800, 7200, 9600, 19200,
];
const bell = { hertz: 1200, seconds: 0.15 };

const televideo920 = model({
  id: 'televideo-920',
  title: 'TeleVideo 920',
  maker: 'TeleVideo',
  caption:
    'The 912 with a row of function keys. It takes the cursor codes of an ADM-3A, and adds dim text, protected forms and a second page. Much CP/M software expects it.',
  terminfo: 'tvi920c',
  aliases: ['televideo', 'televideo-912', 'tvi912', 'tvi912b', 'tvi912c', 'tvi920', 'tvi920b'],
  auxiliaryPort: 'output',
  bell,
  settings: {
    baud: rates([75, 110, 150, 300, 600, 1200, 2400, 4800, 9600]),
    terminator: oneOf('cr', 'eot'),
    autoLineFeed: OFF,
    autoWrap: ON,
    readBack: READ_BACK,
    pages: oneOf(2, 1),
    refreshRate: REFRESH_RATE,
  },
  keys: keys(KEYS, CHORDS),
  sendKeys: ['Escape', 'S'],
});

const televideo950 = model({
  id: 'televideo-950',
  title: 'TeleVideo 950',
  maker: 'TeleVideo',
  caption:
    'The top of the range: line drawing, four pages, rows that stay put while the rest scroll, a 25th row for the host, and function keys that it can program.',
  terminfo: 'tvi950',
  hasStatusLine: true,
  auxiliaryPort: 'both',
  bell,
  settings: {
    phosphor: GREEN,
    baud: rates(RATES_950),
    auxBaud: oneOf('same', ...RATES_950),
    blockMode: OFF,
    xonXoff: OFF,
    monitor: OFF,
    autoLineFeed: OFF,
    autoWrap: ON,
    readBack: READ_BACK,
    pages: oneOf(4, 1, 2),
    pageLength: oneOf(24, 48, 96),
    smoothScroll: OFF,
    localEdit: OFF,
    refreshRate: REFRESH_RATE,
  },
  keys: keys(`${KEYS} Send`, CHORDS),
  // SEND stops at the cursor, so that first goes round to the last cell of the last field.
  sendKeys: ['Home', 'ArrowLeft', 'Send'],
});

export const family = defineFamily({
  name: 'televideo',
  rank: 80,
  models: [televideo920, televideo950],
});

export const texts: Texts = {
  settings: {
    Line: {
      blockMode: 'Keys act on the screen, and nothing goes to the host until SEND.',
      terminator: 'The code that ends a transmission.',
    },
    Screen: {
      pages: 'Memory, in pages of 24 rows.',
      pageLength: 'The rows in a page, as far as the memory allows.',
    },
    Keyboard: {
      localEdit: 'The cursor and editing keys act on the screen, and are not sent.',
    },
  },
  isTypewriterPaired: true,
  legends: {
    Delete: 'DEL',
    Insert: 'CHAR INSERT',
    DeleteChar: 'CHAR DELETE',
    InsertLine: 'LINE INSERT',
    DeleteLine: 'LINE DELETE',
    EraseLine: 'LINE ERASE',
    ErasePage: 'PAGE ERASE',
  },
};
