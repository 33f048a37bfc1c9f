// A roll of paper, and the print head that moves over it.

export interface Line {
  /** What a reader would take it to say. */
  text: string;
  /** The characters that were struck on the same places: a string for each further pass. */
  overstrikes: readonly string[];
  /** A form feed came before it. */
  startsPage: boolean;
}

export const USUAL_COLUMNS = 132;
/** Older lines are dropped. */
const MOST_LINES = 10_000;
/** Enough for bold, underlined text. */
const MOST_STRIKES = 4;
const TAB_STEP = 8;

export class Paper {
  /** The width of the carriage. A longer line wraps. */
  columns = USUAL_COLUMNS;
  #lines: Line[] = [];
  /** The line under the head. The first pass has its text. */
  #passes: string[][] = [[]];
  #startsPage = false;
  #column = 0;

  /** The last one is under the head. */
  get lines(): Line[] {
    return [...this.#lines.slice(-MOST_LINES), this.#currentLine];
  }

  /** With a form feed between pages. */
  get text(): string {
    return this.lines.map(({ text, startsPage }) => (startsPage ? '\f' : '') + text).join('\n');
  }

  strike(character: string): void {
    if (this.#column >= this.columns) {
      this.carriageReturn();
      this.lineFeed();
    }
    const column = this.#column++;
    if (character === ' ') return;
    const [text] = this.#passes;
    const old = text[column];
    // An underscore marks a character. Anything else takes its place in the text.
    const isMark = old && character === '_';
    if (!isMark) text[column] = character;
    if (old) this.#overstrike(column, isMark ? character : old);
  }

  carriageReturn(): void {
    this.#column = 0;
  }

  /** The head stays in its column. */
  lineFeed(): void {
    this.#lines.push(this.#currentLine);
    if (this.#lines.length >= 2 * MOST_LINES) this.#lines = this.#lines.slice(-MOST_LINES);
    this.#passes = [[]];
    this.#startsPage = false;
  }

  formFeed(): void {
    if (this.#passes[0].length || this.#startsPage) this.lineFeed();
    this.carriageReturn();
    this.#startsPage = true;
  }

  tab(): void {
    this.#column = Math.min(this.#column + TAB_STEP - (this.#column % TAB_STEP), this.columns);
  }

  backspace(): void {
    this.#column = Math.max(this.#column - 1, 0);
  }

  get #currentLine(): Line {
    const [text, ...overstrikes] = this.#passes.map((pass) =>
      Array.from(pass, (character) => character ?? ' ').join(''),
    );
    return { text, overstrikes, startsPage: this.#startsPage };
  }

  #overstrike(column: number, character: string): void {
    const passes = this.#passes;
    if (passes.at(-1)![column] && passes.length < MOST_STRIKES) passes.push([]);
    const pass = passes.find((earlier) => !earlier[column]);
    if (pass) pass[column] = character;
  }
}
