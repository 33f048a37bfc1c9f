// For `detectModel`: whether a host's output was meant for a terminal with colours and code page 437.

const SGR = /\x1b\[[\d;:]*m/g;
const SETS_COLOUR = /[[;]0*(?:[34][0-8]|9[0-7]|10[0-7])[;:m]/;

/** The code page's lines and blocks, and those of them that fill a row. */
const DRAWING = /[\xb0-\xdf]{3,}/g;
const FILLING = /[\xb0-\xb2\xc4\xcd\xdb\xdc\xdf]/g;
/** Its small accented letters, within a word. Without bit 7 they would be unlikely control codes. */
const ACCENTED = /(?<=[A-Za-z])[\x81-\x89\x8b\x8c\x91\x93-\x97]/g;
/** An upright line stands alone, and so tells nothing either way. */
const TELLING = /(?![\xb3\xba])[\x80-\xff]/g;
/** A new line or a CSI, with a parity bit. */
const PARITY = /\x8d[\n\x8a]|\r\x8a|\x9b[[\xdb]/;

const countOf = (pattern: RegExp, text: string): number => text.match(pattern)?.length ?? 0;

/** Bit 7 is also parity, a highlight, or part of UTF-8. So most of such bytes must make sense. */
function usesCodePage(text: string): boolean {
  const drawings = text.match(DRAWING)?.filter((run) => 3 * countOf(FILLING, run) >= run.length);
  const sensible = (drawings?.join('').length ?? 0) + countOf(ACCENTED, text);
  return 2 * sensible > countOf(TELLING, text) && !PARITY.test(text);
}

export function needsColourTerminal(bytes: Uint8Array): boolean {
  const text = bytes.reduce((start, byte) => start + String.fromCharCode(byte), '');
  return text.match(SGR)?.some((sequence) => SETS_COLOUR.test(sequence)) || usesCodePage(text);
}
