// What the page tells a host about the terminal at the other end.
import { models, Terminal, type ModelInfo } from 'vdt-terminal/headless';
import { span } from './span.js';

/** For each character, its rows of dots, in which a lit one is `#`. */
export type Font = Record<string, string[] | undefined>;

export type Greeting = Pick<Terminal, 'terminfo' | 'rows' | 'columns' | 'settings'> &
  Pick<ModelInfo, 'id' | 'title' | 'caption'> & { font: Font };

const LETTERS = span('!', 'Z');

/** Reads the capitals and digits off the picture of a spare terminal. */
function fontOf({ id, hasStatusLine }: ModelInfo): Font {
  const terminal = new Terminal({ model: id });
  terminal.write(LETTERS);
  const { data, width, height, paper } = terminal.render();
  const cellWidth = width / terminal.columns;
  const cellHeight = height / (terminal.rows + +hasStatusLine);
  const lines = Array.from({ length: cellHeight }, (_, y) =>
    Array.from({ length: width }, (_, x) =>
      data[(y * width + x) * 4 + 1] === paper[1] ? ' ' : '#',
    ).join(''),
  );
  const glyph = (index: number): string[] =>
    lines.map((line) => line.slice(index * cellWidth, (index + 1) * cellWidth));
  const capital = glyph(LETTERS.indexOf('H'));
  const isInCapital = (_: string, y: number): boolean => capital[y].includes('#');
  return Object.fromEntries(
    [...LETTERS].map((letter, index) => [letter, glyph(index).filter(isInCapital)]),
  );
}

export function greetingOf({ model, terminfo, hostRows, columns, settings }: Terminal): Greeting {
  const { id, title, caption } = models[model];
  const font = fontOf(models[model]);
  return { terminfo, rows: hostRows, columns, settings, id, title, caption, font };
}
