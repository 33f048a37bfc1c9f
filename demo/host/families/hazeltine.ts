// Block editing on the Esprit II: a memo that is edited in the terminal, and then sent whole.
import { chars, ESC, type Session } from '../session.js';
import type { Showcase, Style } from '../showcase.js';

const at = (row: number, column: number): string => `${ESC}\x11${chars(column, 96 + row)}`;
const [FOREGROUND, BACKGROUND, BLOCK_MODE, HOME] = [
  `${ESC}\x1f`,
  `${ESC}\x19`,
  `${ESC}#`,
  `${ESC}\x12`,
];
const CLEAR_TO_BACKGROUND = `${HOME}${ESC}\x17`;
const WIDTH = 60;
const LEFT = 13;

const ROWS: [number, string, string][] = [
  [4, 'To', 'All operators'],
  [5, 'Subject', 'Saturday shutdown'],
  [7, 'Text', 'The machine will be down on Saturday for mainteance.'],
  [8, '', 'Please log off by five, and and take your tapes with you.'],
  [9, '', ''],
  [10, '', ''],
];

function memo(): string {
  const rule = '-'.repeat(72);
  const fields = ROWS.map(
    ([row, label, text]) =>
      `${at(row, 3)}${label}${at(row, LEFT - 1)}[${FOREGROUND}${text.padEnd(WIDTH)}${BACKGROUND}]`,
  );
  const help = [
    'Block mode: the terminal does the editing, and the host hears nothing.',
    'Mend the two mistakes. Only the bright text can change, or be sent.',
    '',
    'Tab, arrows    move           Insert or Alt+S   insert on and off',
    'Delete         delete         Alt+Enter         ENTER: send the page',
  ];
  return [
    `${ESC}?\0${BACKGROUND}${CLEAR_TO_BACKGROUND}${at(1, 3)}ESPRIT II${at(1, 59)}INTEROFFICE MEMO${at(2, 3)}${rule}`,
    ...fields,
    `${at(12, 3)}${rule}`,
    ...help.map((line, index) => at(14 + index, 3) + line),
    BLOCK_MODE,
  ].join('');
}

async function editMemo(session: Session): Promise<never> {
  session.send(memo(), at(7, LEFT));
  for (;;) {
    const [, page] = await session.read(/([ -~]*)[\r\x03\x04\0]\0/);
    const rows = ROWS.map((_, index) => page.slice(index * WIDTH, (index + 1) * WIDTH).trimEnd());
    const mistakes = ['mainteance', 'and and'].filter((mistake) => page.includes(mistake));
    const verdict = mistakes.length
      ? `still wrong: "${mistakes.join('", "')}".`
      : 'the memo is on the printer.';
    // The port's commands take effect one character late.
    if (!mistakes.length)
      session.send(
        `${ESC}*\0To: ${rows[0]}\r\nSubject: ${rows[1]}\r\n${rows.slice(2).join('\r\n').trimEnd()}\r\n${ESC}?\0`,
      );
    session.send(
      `${at(21, 3)}${`${page.length} characters received; ${verdict}`.padEnd(74)}${at(7, LEFT)}`,
    );
  }
}

const styleFor = (leadIn: string): Partial<Style> => ({
  looks: ['Background', `${leadIn}\x1fForeground${leadIn}\x19`],
});

export const showcase: Showcase = {
  programs: { esprit: editMemo },
  styles: { esprit: styleFor(ESC), hz1500: styleFor('~') },
};
