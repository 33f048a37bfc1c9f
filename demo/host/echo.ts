// For the conversational terminals: a banner drawn by cursor addressing, and then plain echo.
import { attributeSampler } from './regent.js';
import { chars, ESC, type Session } from './session.js';

interface Dialect {
  name: string;
  clear: string;
  at(row: number, column: number): string;
  /** What turns emphasis on and off. */
  emphasis?: [string, string];
}

function dialectOf(terminfo: string): Dialect {
  const name = terminfo.toUpperCase().replace(/\d+/, ' $&');
  if (terminfo === 'adm3a')
    return {
      name: 'ADM-3A',
      clear: '\x1a',
      at: (row, column) => `${ESC}=${chars(32 + row, 32 + column)}`,
    };
  if (terminfo.startsWith('regent'))
    return { name, clear: '\f', at: (row, column) => `${ESC}Y${chars(32 + row, 32 + column)}` };
  if (terminfo.startsWith('vt10')) {
    return {
      name: terminfo.slice(0, 5).toUpperCase(),
      clear: `${ESC}[H${ESC}[J`,
      at: (row, column) => `${ESC}[${row + 1};${column + 1}H`,
      emphasis: [`${ESC}[7m`, `${ESC}[m`],
    };
  }
  if (terminfo === 'hz1500') {
    return {
      name: 'HAZELTINE 1500',
      clear: '~\x1c',
      at: (row, column) => `~\x11${chars(column, 96 + row)}`,
      emphasis: ['~\x1f', '~\x19'],
    };
  }
  return {
    name: 'ADI',
    clear: '\f',
    at: (row, column) => `${ESC}A${chars(32 + column, 32 + row)}`,
    emphasis: [`${ESC}R`, `${ESC}N`],
  };
}

const BANNER = [
  'HH   HH  EEEEEEE  LL       LL        OOOOO ',
  'HH   HH  EE       LL       LL       OO   OO',
  'HHHHHHH  EEEEE    LL       LL       OO   OO',
  'HH   HH  EE       LL       LL       OO   OO',
  'HH   HH  EEEEEEE  LLLLLLL  LLLLLLL   OOOOO ',
];
const ABOUT = [
  'A host in this page echoes every key, so what moves the cursor is the',
  "terminal's own control codes. Type, move about, and watch the line.",
];
const CHARACTER_SET = Array.from({ length: 94 }, (_, index) => chars(33 + index)).join('');

export async function echo(session: Session): Promise<never> {
  const { terminfo, rows, columns, settings } = session.terminal;
  const { name, clear, at, emphasis: [on, off] = ['', ''] } = dialectOf(terminfo);
  const centred = (row: number, text: string): string =>
    at(row, (columns - text.length) >> 1) + text;
  const codes = terminfo === 'hz1500' ? CHARACTER_SET.replace('~', ' ') : CHARACTER_SET;
  if (rows < 24 || columns < 80) {
    session.send(`${clear}${on}${name} ${rows}x${columns}${off}\r\n${codes}\r\nType here: `);
  } else {
    const banner =
      BANNER.map((line, index) => centred(1 + index, line)).join('') +
      centred(7, `This is ${name}`);
    const about = ABOUT.map((line, index) => centred(10 + index, line)).join('');
    const top = terminfo === 'regent40' ? attributeSampler() : clear + on + banner + off;
    session.send(
      top,
      about,
      centred(13, codes.slice(0, 47)),
      centred(14, codes.slice(47)),
      at(17, 0),
    );
  }
  const echoes = settings.duplex === 'full' && !settings.selfEcho;
  for (;;) {
    const key = await session.readCharacter();
    session.send((echoes ? key : '') + (key === '\r' && !settings.autoLineFeed ? '\n' : ''));
  }
}
