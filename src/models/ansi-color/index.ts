import { defineFamily, type Texts } from '../family.js';
import { allBut, CURSOR_KEYS, keys, PAD_KEYS, TYPING_KEYS } from '../keys.js';
import { model, OFF, ON, oneOf, range, rates } from '../parts.js';

const FUNCTION_KEYS = Array.from({ length: 20 }, (_, index) => `F${index + 1}`).join(' ');
const KEYS = keys(
  `${TYPING_KEYS} ${CURSOR_KEYS} End Insert PageUp PageDown ${FUNCTION_KEYS} ${PAD_KEYS}`,
  { End: 'Z', PageUp: 'P', PageDown: 'F' },
);

const ansiColor = model({
  id: 'ansi-color',
  title: 'ANSI Color',
  maker: 'No one maker',
  caption:
    'It imitates no one terminal, but what those of hobby boards have in common: a VT102’s commands, with a PC’s sixteen colours and its characters.',
  terminfo: 'xterm-color',
  dataBits: 8,
  hasColours: true,
  aspectRatio: 5 / 3,
  cellAspectRatio: 1 / 2,
  strokeWidth: 2,
  keys: KEYS,
  keyboard: { repeating: allBut(KEYS, 'Escape Break'), hasHighCodes: true },
  settings: {
    parity: undefined,
    baud: rates([300, 600, 1200, 2400, 4800, 9600, 19200, 38400, 57600, 115200, 230400], 115200),
    autoWrap: ON,
    autoCarriageReturn: OFF,
    rows: range(24, 10, 60),
    columns: range(80, 40, 200),
    cursorBlink: ON,
    autoRepeat: ON,
    backspaceCode: oneOf('del', 'bs'),
    keyCodes: oneOf('vt220', 'xterm'),
  },
  fixed: { extensions: true, advancedVideo: true },
});

export const family = defineFamily({ name: 'ansi-color', rank: 200, models: [ansiColor] });

export const texts: Texts = {
  settings: {
    Commands: {
      modernHost: 'Takes UTF-8, and shows it in the glyphs of code page 437.',
      autoWrap: 'A character after one in the last column starts the next row.',
      autoCarriageReturn: 'New line mode: LF returns to the first column, and RETURN sends CR LF.',
    },
    Screen: {
      rows: 'The height of the screen.',
      columns: 'The width of the screen.',
      phosphor: 'The colour of text for which the host has set none.',
      polarity: 'Whether the default colours are light on dark, or dark on light.',
      scrollback: 'Rows kept after they scroll off the main screen.',
    },
    Keyboard: {
      backspaceCode: 'What BACKSPACE sends.',
      keyCodes: 'Whose codes Home, End and F1 to F4 send.',
    },
  },
  legends: { Delete: 'DELETE', PageUp: 'PG UP', PageDown: 'PG DN' },
  isTypewriterPaired: true,
};
