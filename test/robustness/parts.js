// The parts that each family's generators are made of. Each gives a string with a byte to a character.
import fc from 'fast-check';

export const ESC = '\x1b';
export const code = (min, max) =>
  fc.integer({ min, max }).map((value) => String.fromCharCode(value));
export const among = (characters) => fc.constantFrom(...characters);
export const run = (unit, maxLength) => fc.string({ unit, maxLength, size: 'max' });
/** Strings and generators, end to end. */
export const join = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
    .map((texts) => texts.join(''));

export const ascii = code(0, 127);
export const printable = code(32, 126);
/** Mostly on the screen, and often at its edge. */
export const coordinate = (origin, edges) =>
  fc.oneof(
    code(origin, origin + edges.at(-1)),
    among(edges.map((edge) => String.fromCharCode(origin + edge))),
    ascii,
  );
export const row = (origin) => coordinate(origin, [0, 7, 15, 22, 23]);
export const column = (origin) => coordinate(origin, [0, 31, 39, 63, 71, 78, 79]);

const utf8 = (text) => Buffer.from(text).toString('latin1');

export const plain = fc.oneof(
  run(printable, 20),
  run(printable, 100),
  fc.tuple(among('\n\n\0\b x\x7f'), fc.nat(45)).map(([text, times]) => text.repeat(times)),
  fc.tuple(run(printable, 6), fc.nat(45)).map(([text, times]) => `${text}\r\n`.repeat(times)),
  code(0, 31),
  run(code(0, 255), 12),
  // What a present-day host sends, for `modernHost`.
  fc.string({ unit: 'grapheme', maxLength: 6 }).map(utf8),
  run(among('éäŁß─│┌╬’…日 x'), 20).map(utf8),
  join(ESC, among('[]P(_'), run(among('0123;?mHB \x07\\\x1b\xc3'), 8)),
);

/** Among the commands of the terminals that it emulates, a terminal's own are the commonest. */
export const mostly = (arbitrary) => ({ arbitrary, weight: 3 });

/** Enough text to fill most of a screen. */
export const PAGE = 'The quick brown fox. '.repeat(90);
