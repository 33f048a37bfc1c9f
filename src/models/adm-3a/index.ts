import { defineFamily, type Texts } from '../family.js';
import { CURSOR_KEYS, keys, PAD_KEYS, TYPING_KEYS } from '../keys.js';
import { model, OFF, ON, rates, READ_BACK, REFRESH_RATE, text, TWO_CASES } from '../parts.js';

const adm3a = model({
  id: 'adm-3a',
  title: 'Lear Siegler ADM-3A',
  maker: 'Lear Siegler',
  caption:
    'A dozen control codes and a cursor address: all that a full-screen editor needs. Its cursor codes are Ctrl with H, J, K and L.',
  terminfo: 'adm3a',
  settings: {
    baud: rates([75, 110, 150, 300, 600, 1200, 1800, 2400, 4800, 9600, 19200]),
    autoWrap: ON,
    clearScreen: ON,
    keyboardLockCodes: OFF,
    letterCase: TWO_CASES,
    marginBell: OFF,
    spaceAdvance: OFF,
    answerback: text('', 32),
    readBack: READ_BACK,
    refreshRate: REFRESH_RATE,
  },
  keys: keys(`${TYPING_KEYS} ${CURSOR_KEYS} Clear HereIs ${PAD_KEYS}`, { HereIs: 'A' }),
});

export const family = defineFamily({
  name: 'adm-3a',
  rank: 10,
  models: [adm3a],
  version1: () => ({ sections: [['adm-3a', 1]] }),
});

export const texts: Texts = {
  settings: {
    Commands: {
      clearScreen: 'SUB clears the screen.',
      keyboardLockCodes: 'SI locks the keyboard and SO unlocks it.',
      spaceAdvance: 'Between a CR and the next LF, spaces move without erasing.',
    },
  },
};
