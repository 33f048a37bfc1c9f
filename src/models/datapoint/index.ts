import { defineFamily, type Texts } from '../family.js';
import { keys, PAD_KEYS } from '../keys.js';
import { GREEN, model, OFF, ON, oneOf, rates, READ_BACK, TWO_CASES } from '../parts.js';
import type { SettingName } from '../types.js';

const RATES = [50, 75, 110, 150, 200, 220, 300, 440, 600, 1200, 1800, 2400, 4800, 9600];

/** The Y and N options of Figure 3-9, in its order. */
export const DATAPOINT_SWITCHES = {
  doubleKey: OFF,
  letterCase: TWO_CASES,
  breakKey: OFF,
  localErase: OFF,
  transmitErase: OFF,
  localHome: OFF,
  transmitHome: OFF,
  duplex: oneOf('full', 'half'),
  controlKey: ON,
  autoScroll: ON,
  autoWrap: ON,
  rollDown: ON,
  printAll: OFF,
  printDelete: OFF,
  cursorOff: ON,
  marginBell: OFF,
  escapeOptions: ON,
  subscreen: OFF,
  alphaKey: OFF,
  generalKeyboard: OFF,
  wordRepeat: OFF,
};

const datapoint8200 = model({
  id: 'datapoint-8200',
  title: 'Datapoint 8200 Workstation',
  maker: 'Datapoint',
  caption:
    'A workstation of 1981 with windows that roll and scroll, a set-up screen, and glyphs and keys that its host can redefine.',
  terminfo: 'dp8200',
  auxiliaryPort: 'output',
  aspectRatio: 8 / 5,
  bell: { hertz: 1200, seconds: 0.15 },
  settings: {
    phosphor: GREEN,
    cursorBlink: ON,
    baud: rates(RATES),
    transmitBaud: oneOf('same', ...RATES),
    ...DATAPOINT_SWITCHES,
    timeouts: ON,
    readBack: READ_BACK,
  },
  nonVolatile: [
    'baud',
    'transmitBaud',
    'parity',
    'brightness',
    ...(Object.keys(DATAPOINT_SWITCHES) as SettingName[]),
  ],
  keys: keys(
    `F1 F2 F3 F4 F5 Int ErasePage Home NewLine Enter Backspace Tab Escape Delete LineFeed Cancel Lock ShiftLeft ShiftRight ${PAD_KEYS}`,
    { Cancel: 'C', NewLine: 'M', Int: 'X' },
  ),
  // Section 3.6.1.3.
  leds: ['SHIFT LOCK'],
  // Sections 3.3.2, 3.6.1.2 and 3.6.1.3.
  keyboard: {
    repeating: `Backspace Delete ${PAD_KEYS}`.split(' ').filter((name) => name !== 'NumpadEnter'),
    repeatsAlone: true,
    hasControlDigits: true,
    unshift: { key: 'ShiftRight', setting: 'alphaKey' },
  },
});

/** The values that two activities added to a snapshot: the option screen and the keyboard test. */
const ACTIVITY_VALUES: Record<number, number | undefined> = { 1: 26, 5: 2 };

export const family = defineFamily({
  name: 'datapoint',
  rank: 50,
  models: [datapoint8200],
  // Section 2.0.
  line: () => ({ transmitStopBits: 2 }),
  version1: () => ({
    sections: [
      ['datapoint display', 8],
      ['datapoint glyphs', 128 * 7],
      ['datapoint key table', 256],
      ['datapoint latches', 2],
      ['datapoint down-line', ([, , length]) => 3 + length],
      ['datapoint off-line', ([activity]) => 5 + (ACTIVITY_VALUES[activity] ?? 0)],
    ],
  }),
});

export const texts: Texts = {
  settings: {
    Line: {
      timeouts: 'Abandons a sequence that takes too long to arrive.',
    },
    Commands: {
      rollDown: 'Obeys Roll Down.',
      printAll: 'Shows the control codes that have no function.',
      printDelete: 'Shows DEL, which is otherwise padding.',
      cursorOff: 'Lets the host hide the cursor.',
      escapeOptions: 'Obeys the escape sequences.',
      subscreen: 'Makes the windows a subscreen that every command keeps to.',
    },
    Keyboard: {
      controlKey: 'CTRL makes control codes.',
      doubleKey: 'F5 acts as INT, and F1 as NEW LINE.',
      breakKey: 'F2 sends BREAK.',
      localErase: 'ERASE clears to the end of the screen.',
      transmitErase: 'ERASE sends its code.',
      localHome: 'HOME moves the cursor.',
      transmitHome: 'HOME sends its code.',
      alphaKey: 'The right SHIFT undoes SHIFT LOCK while it is held.',
      generalKeyboard: 'Reserved by the manual. It disables double key.',
      wordRepeat: 'Reserved by the manual. It has no effect.',
    },
  },
  legends: {
    Enter: 'ENTER',
    Delete: 'DEL',
    ErasePage: 'ERASE',
    Lock: 'SHIFT LOCK',
    ShiftLeft: 'LEFT SHIFT',
    ShiftRight: 'RIGHT SHIFT',
  },
};
