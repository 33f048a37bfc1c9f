// Turns pasted text into what a terminal can type.
import type { Terminal } from '../../terminal/terminal.js';

export interface PreparedText {
  typed: string;
  skipped: string;
}

/** Typography, and what stands for it. */
const PLAIN: [RegExp, string][] = [
  [/[\ufeff\u200b]/g, ''],
  [/\r\n?|[\n\u2028\u2029]/g, '\r'],
  [/[\u2018-\u201b\u2032]/g, "'"],
  [/[\u201c-\u201f\u2033]/g, '"'],
  [/[\u2010-\u2015\u2212]/g, '-'],
  [/[^\P{Zs} ]/gu, ' '],
  [/\u2026/g, '...'],
];

/** A part of the text, which does not end inside a CR LF or before a letter's accents. */
const PART = /[^]{1,8192}(?:\n|\p{M}{0,32})/gu;

/** Splits text, a part at a time, into what can be typed and what cannot. */
export function* prepareText(
  terminal: Terminal,
  text: string,
  keepControls = false,
): Generator<PreparedText> {
  for (const [part] of text.matchAll(PART)) {
    const skipped: string[] = [];
    const plain = PLAIN.reduce((result, rule) => result.replace(...rule), part.normalize());
    const typed = plain.replace(/[^\t\r -~]/gu, (character) => {
      if ((keepControls || character >= '\xa0') && terminal.canType(character)) return character;
      skipped.push(character);
      return '';
    });
    yield { typed, skipped: skipped.join('') };
  }
}
