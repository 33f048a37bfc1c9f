import { defineFamily, type Texts } from '../family.js';
import { allBut, CURSOR_KEYS, keys, PAD_KEYS, TYPING_KEYS } from '../keys.js';
import {
  model,
  OFF,
  ON,
  oneOf,
  rates,
  READ_BACK,
  REFRESH_RATE,
  type Model,
  type SettingTable,
} from '../parts.js';
import type { ModelId } from '../types.js';

const KEYS_20 = `${TYPING_KEYS} Clear EraseLine`;
const KEYS_WITH_PAD = `${KEYS_20} ${CURSOR_KEYS} ${PAD_KEYS}`;
const KEYS_25 = KEYS_WITH_PAD.replace(' NumpadSubtract', '');
const FUNCTION_KEYS = 'F1 F2 F3 F4 F5 F6 F7 F8';
const KEYS_40 = `${FUNCTION_KEYS} ${KEYS_WITH_PAD} ErasePage Lock Local Aux`;
const KEYS_60 = `${KEYS_40} EraseVariable Insert DeleteChar InsertLine DeleteLine PrintLocal Conversational Message Page Form Attribute Reset Xmit`;
const CHORDS = {
  Form: 'F',
  Page: 'G',
  Message: 'M',
  PrintLocal: 'P',
  Conversational: 'Q',
  Xmit: 'T',
  Attribute: 'W',
  Case: 'Z',
};

/** The keys that do not repeat: Display Terminal Guide, "Keyboard", and Regent 200 manual, section 3. */
const SINGLE_25 = 'Clear EraseLine Enter NumpadEnter Home Escape Break Case';
const SINGLE_200 = `${FUNCTION_KEYS} Reset Break Local Lock Aux Insert Clear EraseLine ErasePage EraseVariable`;

const CAPTIONS: Record<number, string> = {
  20: 'The plainest of the Regents, dark on light like paper, with seven national character sets at the flip of a switch.',
  25: 'The Regent 20 with cursor keys and a numeric pad, which a switch turns into function keys.',
  40: 'It adds a status line, line drawing, function keys and attributes, each of which takes up a cell of the screen.',
  60: 'The top of the 1979 range: the Regent 40 with protected forms, local editing and transmission by page.',
  200: 'A forms terminal. The host draws the form once; the operator fills it in with no help, and only the answers travel back.',
};

const GUIDE = {
  baud: rates([110, 150, 300, 1200, 1800, 2400, 4800, 9600]),
  monitor: OFF,
  charset: oneOf('us', 'uk', 'french', 'german', 'swedish', 'danish', 'spanish'),
};
const SMALL = { ...GUIDE, letterCase: oneOf('lower', 'upper'), consul580: OFF };
const LARGE = {
  letterCase: oneOf('lower', 'upper', 'upper-only'),
  terminator: oneOf('cr', 'cr-eot', 'cr-etx'),
  selfEcho: OFF,
  powerUpStatus: OFF,
  readBack: READ_BACK,
};
const auxBaud = oneOf('same', 110, 300, 1200, 1800, 2400, 4800);

function regent(number: number, keyNames: string, settings: SettingTable): Model {
  const ownKeys = keys(keyNames, CHORDS);
  return model({
    id: `regent-${number}` as ModelId,
    title: `ADDS Regent ${number}`,
    maker: 'ADDS',
    caption: CAPTIONS[number],
    terminfo: `regent${number}`,
    hasStatusLine: number >= 40,
    auxiliaryPort: number < 40 ? 'output' : 'both',
    // Section 7 of each manual, on the data lines.
    breakMilliseconds: number < 40 ? 500 : 250,
    settings: {
      polarity: oneOf('dark-on-light', 'light-on-dark'),
      parityCheck: OFF,
      autoLineFeed: OFF,
      autoScroll: ON,
      refreshRate: REFRESH_RATE,
      typedCommands: OFF,
      ...settings,
    },
    keys: ownKeys,
    sendKeys: number >= 60 ? ['Xmit'] : [],
    keyboard: {
      repeating: allBut(ownKeys, number < 40 ? SINGLE_25 : SINGLE_200),
      hasControlDigits: 'monitor' in settings,
    },
  });
}

const regent20 = regent(20, `${KEYS_20} Case`, SMALL);
const regent25 = regent(25, `${KEYS_25} Case`, { ...SMALL, functionPad: OFF });
const regent40 = regent(40, KEYS_40, { ...GUIDE, ...LARGE });
const regent60 = regent(60, KEYS_60, { ...GUIDE, ...LARGE, auxBaud });
const regent200 = regent(200, KEYS_60, {
  cursorBlink: ON,
  baud: rates([75, 110, 150, 300, 600, 1200, 1800, 2400, 4800, 7200, 9600]),
  ...LARGE,
  auxBaud,
  autoWrap: ON,
});

const viewpoint = model({
  id: 'adds-viewpoint',
  title: 'ADDS Viewpoint',
  maker: 'ADDS',
  caption:
    'The low-priced successor to the small Regents. Each cell has one tag, and one command chooses how every tagged cell looks.',
  terminfo: 'viewpoint',
  aliases: ['viewpoint-a1', 'viewpoint-a2', 'viewpoint-1a'],
  auxiliaryPort: 'output',
  settings: {
    baud: rates([110, 150, 300, 1200, 1800, 2400, 4800, 9600, 19200]),
    emulation: oneOf('viewpoint', 'viewpoint-3a-plus'),
    terminator: oneOf('none', 'cr'),
    readBack: READ_BACK,
    autoLineFeed: OFF,
    autoScroll: ON,
    charset: GUIDE.charset,
    refreshRate: REFRESH_RATE,
  },
  keys: keys(`F1 F2 F3 ${TYPING_KEYS} ${CURSOR_KEYS} Lock ${PAD_KEYS}`),
});

export const family = defineFamily({
  name: 'regent',
  rank: 30,
  models: [regent20, regent25, regent40, regent60, regent200, viewpoint],
  terminfo: ({ emulation }) => (emulation === 'viewpoint-3a-plus' ? 'vp3a+' : undefined),
  version1: (_, { hasStatusLine }) => ({
    sections: hasStatusLine
      ? [
          ['regent modes', 5],
          ['regent status', 11],
        ]
      : [],
  }),
});

export const texts: Texts = {
  settings: {
    Line: {
      powerUpStatus: 'Sends the status message at power-up.',
    },
    Commands: {
      consul580: 'EOT locks the keyboard and STX unlocks it, in place of ESC 5 and ESC 6.',
    },
    Keyboard: {
      typedCommands: 'In full duplex, typing ESC 5, ESC ENQ or CTRL-X acts on the terminal too.',
      functionPad: 'The numeric pad sends function sequences.',
    },
  },
  legends: {
    Enter: 'NEW LINE',
    Delete: 'DEL',
    Clear: 'ERASE ALL',
    EraseLine: 'ERASE EOL',
    ErasePage: 'ERASE EOP',
    EraseVariable: 'ERASE VAR',
    Insert: 'INS CHAR',
    DeleteChar: 'DEL CHAR',
    Aux: 'PRINT ON/OFF',
    Conversational: 'CONV',
    Message: 'MSG',
    Attribute: 'ATTR',
    'adds-viewpoint Enter': 'RETURN',
    'adds-viewpoint Lock': 'CAPS LOCK',
  },
};
