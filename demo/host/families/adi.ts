// Pages, accents and protection on the ADI: a three-page log book.
import { chars, ESC, isPrintable, type Session } from '../session.js';
import type { Showcase } from '../showcase.js';

const at = (row: number, column: number): string => `${ESC}A${chars(32 + column, 32 + row)}`;
const [NORMAL, DIM, BLINK, REVERSE] = [...'NDBR'].map((code) => ESC + code);
const [PROTECT, UNPROTECT, SEND_BLOCK] = [`${ESC}MP`, `${ESC}MU`, `${ESC}TD`];
const PAGES = ['Entry', 'Log', 'Accents'];
const FIELDS = { Operator: 20, 'Run number': 6, Remarks: 48 };
const LOG_ROWS = 15;

/** Erasing with an accent set protects the whole page. */
function frame(page: number): string {
  const tabs = PAGES.map(
    (name, index) => `${index === page ? REVERSE : DIM} ${index + 1} ${name} ${DIM} `,
  );
  return `${ESC}${page + 1}${DIM}\f${at(1, 3)}ADI HYBRID COMPUTER LOG${at(1, 46)}${tabs.join('')}${at(2, 3)}${'-'.repeat(74)}${at(22, 3)}Esc, then 1, 2 or 3, turns the page: all three are in the terminal.`;
}

function entryPage(): string {
  const fields = Object.entries(FIELDS).map(
    ([label, width], index) =>
      `${at(5 + index * 2, 3)}${label.padEnd(12)}[${NORMAL}${' '.repeat(width)}${DIM}]`,
  );
  return `${frame(0)}${fields.join('')}${at(13, 3)}Protect mode keeps the cursor off the dim text. Tab skips to the next field.${at(14, 3)}Return has the host ask for a block send of the fields.`;
}

function accentPage(): string {
  const accents = { Dim: DIM, Blinking: BLINK, 'Reverse video': REVERSE };
  const samples = Object.entries(accents).map(
    ([name, accent], index) => `${at(7 + index * 2, 8)}${accent} ${name} `,
  );
  return `${frame(2)}${at(5, 3)}Two tag bits beside each character give three accents:${samples.join('')}`;
}

async function keepLog(session: Session): Promise<never> {
  const showEntryPage = `${ESC}1${PROTECT}\v`;
  session.send(
    UNPROTECT,
    accentPage(),
    `${frame(1)}${at(4, 3)}Nothing is logged yet.`,
    entryPage(),
    showEntryPage,
  );
  for (let entries = 0; ;) {
    const [key] = await session.read(/^(\x1bT[^]|\x1b[^T]|[^\x1b])/);
    if (/^\x1b[123]/.test(key)) session.send(key, '\v');
    else if (isPrintable(key) || '\b\t\v\x19\x1c\x1e\x1f'.includes(key)) session.send(key);
    if (key !== '\r' && key !== SEND_BLOCK) continue;
    session.send(`${ESC}1${SEND_BLOCK}`);
    const [, block] = await session.read(/\x02([^]*)\x03/);
    const [operator, run, remarks] = [5, 7, 9].map((row) => block.split('\r\n')[row]?.trim() ?? '');
    const line = `${run.padEnd(7)}${operator.padEnd(21)}${remarks}`.slice(0, 74).padEnd(74);
    const note = `${at(17, 3)}${REVERSE} Entry ${++entries} is on page 2. `;
    session.send(
      `\f${UNPROTECT}${note}${ESC}2${DIM}${at(4 + ((entries - 1) % LOG_ROWS), 3)}${line}${showEntryPage}`,
    );
  }
}

export const showcase: Showcase = { programs: { 'adi-but': keepLog } };
