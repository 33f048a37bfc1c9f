// Windows and a loaded font on the Datapoint 8200.
import { loadCharacters, type Glyph } from 'vdt-terminal/datapoint';
import { chars, ESC, isPrintable, type Session } from '../session.js';
import type { Showcase } from '../showcase.js';

const at = (row: number, column: number): string => `\t${chars(column, row)}`;
const [STANDARD, TWO_LEVEL, SCROLL_LEFT] = [`${ESC}\x04`, `${ESC}\x06`, `${ESC}\x01`];
const INVERSE = `${ESC}\x05`;
const [CLEAR, ROLL_UP, ERASE_LINE] = ['\x15\x17', '\x0b', '\x16'];
/** Shows a control code's glyph instead of obeying the code. */
const forced = (code: number): string => `${ESC}${ESC}${chars(code)}`;

const CHART = { top: 4, bottom: 9 };
const LOG = { top: 14, bottom: 20 };
const INPUT_ROW = 22;
const STEP_MILLISECONDS = 250;

/** Codes 1 to 7 become bars of that many rows of dots. */
const BARS: Glyph[] = Array.from({ length: 7 }, (_, bar) =>
  Array.from({ length: 7 }, (_, row) => (row >= 6 - bar ? '#####' : '.....')),
);

/** Square digits, which replace the ROM's wherever they already are on the screen. */
// prettier-ignore
const DIGITS = [
  '##### .##.. ##### ##### #...# ##### ##### ##### .###. #####',
  '#...# ..#.. ....# ....# #...# #.... #.... ....# .#.#. #...#',
  '#...# ..#.. ....# ....# #...# #.... #.... ....# .#.#. #...#',
  '#..## ..#.. ##### .#### ##### ##### ##### ...## ##### #####',
  '#..## .###. ##... ...## ...## ...## #..## ...## #..## ...##',
  '#..## .###. ##... ...## ...## ...## #..## ...## #..## ...##',
  '##### .###. ##### ##### ...## ##### ##### ...## ##### ...##',
].map((row) => row.split(' '));

/** One new character for each row of the scroll window. */
function chartColumn(step: number): string {
  const level = Math.round(21 + 11 * Math.sin(step / 7) + 8 * Math.sin(step / 2.3));
  const cells = Array.from(
    { length: CHART.bottom - CHART.top + 1 },
    (_, index) => level - 7 * (CHART.bottom - CHART.top - index),
  );
  return SCROLL_LEFT + cells.map((dots) => (dots > 0 ? forced(Math.min(dots, 7)) : ' ')).join('');
}

async function showWindows(session: Session): Promise<never> {
  const digits = Array.from({ length: 10 }, (_, digit) => DIGITS.map((row) => row[digit]));
  const heading = (row: number, text: string): string =>
    `${at(row, 0)}${TWO_LEVEL}${text}${STANDARD}`;
  session.send(
    `${CLEAR}${ESC}\x0e${chars(LOG.top, LOG.bottom, CHART.top, CHART.bottom)}`,
    loadCharacters(1, BARS),
    loadCharacters('0', digits),
    `${heading(0, 'DATAPOINT 8200')}   The host has loaded these bars and digits: 0123456789`,
    `${heading(2, 'SCROLL WINDOW')}    One command moves it left and brings in a new column.`,
    `${heading(12, 'ROLL WINDOW')}      Type a line and press Return. Only these rows roll.`,
    `${at(LOG.bottom, 0)}For the set-up screen: Ctrl+Alt+X twice, then type (OPT)${at(INPUT_ROW, 0)}> `,
  );
  let typed = '';
  let step = 0;
  const toInput = (): string => at(INPUT_ROW, 2 + typed.length);
  while (step < 80) session.send(chartColumn(step++));
  setInterval(() => session.send(chartColumn(step++)), STEP_MILLISECONDS);
  for (let count = 1; ;) {
    // The terminal acknowledges each load with two characters.
    const [key] = await session.read(/^(\x11[^]|[^\x11])/);
    if (key === '\r') {
      session.send(`${ROLL_UP}${at(LOG.bottom, 0)}${`${count++}`.padStart(4, '0')} ${typed}`);
      typed = '';
    } else if (key === '\b') {
      typed = typed.slice(0, -1);
    } else if (isPrintable(key) && typed.length < 70) {
      session.send(toInput() + key);
      typed += key;
    }
    session.send(toInput() + ERASE_LINE);
  }
}

export const showcase: Showcase = {
  programs: { dp8200: showWindows },
  // Inverse and two-level video cannot be on the screen together.
  styles: {
    dp8200: { looks: [`${INVERSE}Inverse${STANDARD}`] },
  },
};
