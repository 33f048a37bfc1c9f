// The first screen: the terminal's name in its own dots, its story, and all that it can show.
import { dialectOf, type Dialect } from './dialect.js';
import type { Greeting } from './greeting.js';
import { span } from './span.js';

const WIDTH = 80;
const HEIGHT = 24;
/** The rows under the frame, for what to try and for the prompt. */
const ROWS_BELOW = 5;
const MARGIN = 3;
const LABEL_WIDTH = 12;
const WORD_SPACE = 2;
const LEAST_SIGN_ROWS = 7;

function wrap(text: string, width: number): string[] {
  return text.match(new RegExp(`\\S.{0,${width - 1}}(?= |$)|\\S{${width}}`, 'g')) ?? [];
}

/** The row that a tall font can best do without: of the inner ones, the most like the one above. */
function leastMissed(rows: string[]): number {
  const changes = rows
    .slice(1, -1)
    .map((row, above) => [...row].filter((dot, x) => dot !== rows[above][x]).length);
  return 1 + changes.indexOf(Math.min(...changes));
}

/** Ever shorter names. */
function namesOf({ id, title, terminfo }: Greeting): string[] {
  const words = id.split('-');
  const longest = words.reduce((one, other) => (other.length > one.length ? other : one));
  const ownPart = title.slice(Math.max(title.toLowerCase().indexOf(words[0]), 0));
  return [title, ownPart, words.join(' '), longest, terminfo];
}

/** A terminal's characters, attributes and graphics, as rows that are ready to send. */
export function specimenOf({ plain, looks, graphics }: Dialect): string[] {
  const labelled = (label: string, row: string): string[] =>
    row ? [label.padEnd(LABEL_WIDTH) + row] : [];
  return [
    ...labelled('Characters', span('!', 'Z')),
    ...labelled('', plain(span('[', '~'))),
    ...labelled('Attributes', looks.join('  ')),
    ...labelled('Graphics', graphics),
  ];
}

export class Card {
  readonly dialect: Dialect;
  readonly #terminal: Greeting;
  readonly #left: number;
  readonly #caption: string[];
  readonly #specimen: string[];
  /** The rows that the large letters have, with any blank ones. A small screen has none. */
  readonly #signRows: number = 0;

  constructor(terminal: Greeting) {
    this.dialect = dialectOf(terminal.terminfo);
    this.#terminal = terminal;
    this.#left = (terminal.columns - WIDTH) >> 1;
    this.#caption = wrap(this.dialect.plain(terminal.caption), WIDTH - 2 * MARGIN);
    this.#specimen = specimenOf(this.dialect);
    const frameRows = 3;
    if (terminal.rows >= HEIGHT && terminal.columns >= WIDTH) {
      const taken = ROWS_BELOW + frameRows + this.#caption.length + this.#specimen.length;
      this.#signRows = HEIGHT - taken;
    }
  }

  get hasSign(): boolean {
    return this.#signRows > 0;
  }

  /** The whole screen. It leaves the cursor at the start of a row below the advice. */
  draw(advice: string[]): string {
    const { clear, at, lines, plain } = this.dialect;
    const { title, terminfo, rows, columns } = this.#terminal;
    if (!this.hasSign) {
      const text = [title, ...advice].flatMap((line) => wrap(plain(line), columns - 1));
      return `${clear}${text.slice(0, rows - 1).join('\r\n')}\r\n`;
    }
    const left = this.#left;
    const divider = 1 + this.#signRows + this.#caption.length;
    const bottom = divider + 1 + this.#specimen.length;
    const rule = (row: number, start: string, end: string): string =>
      at(row, left) + lines(start + 'q'.repeat(WIDTH - 3) + end);
    const write = (top: number, texts: string[]): string =>
      texts.map((text, index) => at(top + index, left + MARGIN) + text).join('');
    const term = ` TERM=${terminfo} `;
    // The last column stays empty: some terminals wrap as soon as it is written.
    const sides = Array.from({ length: bottom - 1 }, (_, index) =>
      [left, left + WIDTH - 2].map((column) => at(index + 1, column) + lines('x')).join(''),
    );
    return [
      clear,
      ...sides,
      rule(0, 'l', 'k'),
      rule(divider, 't', 'u'),
      rule(bottom, 'm', 'j'),
      `${at(0, left + MARGIN - 1)} ${title} `,
      at(0, left + WIDTH - MARGIN - term.length) + term,
      this.sign(''),
      write(1 + this.#signRows, this.#caption),
      write(divider + 1, this.#specimen),
      write(bottom + 1, advice.map(plain)),
      at(HEIGHT - 1, 0),
    ].join('');
  }

  onLastRow(text: string): string {
    return this.dialect.at(HEIGHT - 1, this.#left + MARGIN) + text;
  }

  /** The end of a text in large letters, over what was there. With no text, the terminal's name. */
  sign(text: string): string {
    const width = WIDTH - 2 * MARGIN - 1;
    const fits = (words: string): boolean => this.#enlarge(words)[0].length <= width;
    const endings = [...text].map((_, start) => text.slice(start));
    const rows = this.#enlarge((text ? endings : namesOf(this.#terminal)).find(fits) ?? '');
    while (rows.length > Math.max(this.#signRows - 2, LEAST_SIGN_ROWS))
      rows.splice(leastMissed(rows), 1);
    const top = (this.#signRows - rows.length + 1) >> 1;
    const indent = ' '.repeat((width - rows[0].length) >> 1);
    const { at, dots } = this.dialect;
    return rows
      .map((row, index) => {
        const line = (indent + row).padEnd(width);
        const drawn = line.replace(/#+/g, (run) => dots(run.length));
        return at(1 + top + index, this.#left + MARGIN) + drawn;
      })
      .join('');
  }

  #enlarge(text: string): string[] {
    const { font } = this.#terminal;
    const glyphs = [...text.toUpperCase()].map((letter) => {
      const rows = font[letter]?.filter((row) => row.includes('#'));
      if (!rows?.length) return font.H!.map(() => ' '.repeat(WORD_SPACE));
      const start = Math.min(...rows.map((row) => row.indexOf('#')));
      const end = Math.max(...rows.map((row) => row.lastIndexOf('#'))) + 1;
      return font[letter]!.map((row) => row.slice(start, end));
    });
    return font.H!.map((_, y) => glyphs.map((glyph) => glyph[y]).join(' '));
  }
}
