import { defineFamily, type Texts } from '../family.js';
import { CURSOR_KEYS, keys, PAD_KEYS, TYPING_KEYS } from '../keys.js';
import {
  model,
  OFF,
  ON,
  oneOf,
  rates,
  REFRESH_RATE,
  type Model,
  type SettingTable,
} from '../parts.js';
import type { ModelId } from '../types.js';

const KEYS_20 = `${TYPING_KEYS} Clear EraseLine`;
const KEYS_WITH_PAD = `${KEYS_20} ${CURSOR_KEYS} ${PAD_KEYS}`;
const KEYS_25 = KEYS_WITH_PAD.replace(' NumpadSubtract', '');
const KEYS_40 = `F1 F2 F3 F4 F5 F6 F7 F8 ${KEYS_WITH_PAD} ErasePage Lock Local Aux`;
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
};
const auxBaud = oneOf('same', 110, 300, 1200, 1800, 2400, 4800);

function regent(number: number, keyNames: string, settings: SettingTable): Model {
  return model({
    id: `regent-${number}` as ModelId,
    title: `ADDS Regent ${number}`,
    maker: 'ADDS',
    caption: CAPTIONS[number],
    terminfo: `regent${number}`,
    hasStatusLine: number >= 40,
    auxiliaryPort: number < 40 ? 'output' : 'both',
    settings: {
      polarity: oneOf('dark-on-light', 'light-on-dark'),
      parityCheck: OFF,
      autoLineFeed: OFF,
      autoScroll: ON,
      refreshRate: REFRESH_RATE,
      ...settings,
    },
    keys: keys(keyNames, CHORDS),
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

export const family = defineFamily({
  name: 'regent',
  rank: 30,
  models: [regent20, regent25, regent40, regent60, regent200],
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
  },
};
