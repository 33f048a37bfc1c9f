// Finds the words that name each field, among the titles, boxes and brackets of a form.

/** Cells of the page in reading order: the first, and the one after the last. */
export interface Span {
  start: number;
  end: number;
}

/** Text that no line, block or gap of three blanks divides. */
const PHRASE = /[^ |\u2500-\u259f]+(?: {1,2}[^ |\u2500-\u259f]+)*/g;
/** The bracket that closed the last field. */
const BEFORE_LABEL = /^[ \])>}]+/;
/** The bracket that opens this field, a colon, and leaders. */
const AFTER_LABEL = /(?:[ :[(<{_]|(?<=[ .])\.|\.(?=\.))+$/;
const HAS_MEANING = /[\p{L}\p{N}#]/u;

/** `page` has a character for each cell. */
export function labelsOf(fields: Span[], page: string, columns: number): string[] {
  const phrasesIn = (start: number, end: number): Span[] =>
    Array.from(page.slice(start, end).matchAll(PHRASE))
      .filter(([text]) => HAS_MEANING.test(text))
      .map(({ 0: text, index }) => ({ start: start + index, end: start + index + text.length }));

  function headingOver(field: Span, rowStart: number): Span | undefined {
    const above = { start: rowStart - columns, end: rowStart };
    if (above.start < 0 || fields.some((other) => overlap(other, above))) return;
    const over = { start: field.start - columns, end: field.end - columns };
    return phrasesIn(above.start, above.end).find((phrase) => overlap(phrase, over));
  }

  function lastPhraseIn(start: number, end: number): Span | undefined {
    if (end <= start) return;
    const rowStart = Math.max(start, end - 1 - ((end - 1) % columns));
    return phrasesIn(rowStart, end).at(-1) ?? lastPhraseIn(start, rowStart);
  }

  return fields.map((field, index) => {
    const previousEnd = fields[index - 1]?.end ?? 0;
    const rowStart = field.start - (field.start % columns);
    const label =
      lastPhraseIn(Math.max(previousEnd, rowStart), field.start) ??
      headingOver(field, rowStart) ??
      lastPhraseIn(previousEnd, rowStart);
    return label ? tidy(page.slice(label.start, label.end)) : '';
  });
}

function overlap(one: Span, other: Span): boolean {
  return one.start < other.end && other.start < one.end;
}

function tidy(phrase: string): string {
  return phrase.replace(BEFORE_LABEL, '').replace(AFTER_LABEL, '');
}
