// Packs a sheet of dot art: a byte to a glyph's row, with the leftmost dot lowest.
import { readFileSync } from 'node:fs';

const CONTROLS =
  'NUL SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC FS GS RS US SP'.split(
    ' ',
  );
const DEL = 0x7f;
const WIDEST = 8;

/**
 * A label is a character, the name of a control code, or SP.
 * @param {string} label
 */
function characterOf(label) {
  if (label.length === 1) return label.charCodeAt(0);
  return label === 'DEL' ? DEL : CONTROLS.indexOf(label);
}

/**
 * A sheet is a comment, then blocks: a line of labels above rows of glyphs, side by side.
 * @param {string} file
 */
function readSheet(file) {
  const blocks = readFileSync(file, 'utf8')
    .trim()
    .split(/\r?\n\r?\n/)
    .slice(1);
  return blocks.flatMap((block) => {
    const [labels, ...art] = block.split('\n').map((line) => line.trim().split(/\s+/));
    return labels.map((label, index) => ({ label, rows: art.map((line) => line[index] ?? '') }));
  });
}

/**
 * The source of a module that exports the sheet as `ROM`.
 * @param {string} file
 * @param {string} root The way from that module to the project's root.
 */
export function packSheet(file, root) {
  const glyphs = readSheet(file);
  const [width, height] = [glyphs[0].rows[0].length, glyphs[0].rows.length];
  if (width > WIDEST) throw new Error(`${file}: a glyph can be at most ${WIDEST} dots wide`);
  const bytes = glyphs.flatMap(({ label, rows }) => {
    if (characterOf(label) < 0) throw new Error(`${file}: ${label} names no character`);
    if (rows.length !== height || rows.some((row) => row.length !== width || /[^#.]/.test(row)))
      throw new Error(`${file}: glyph ${label} is not ${height} rows of ${width} "#" and "."`);
    return rows.map((row) =>
      [...row].reduce((bits, dot, x) => (dot === '#' ? bits | (1 << x) : bits), 0),
    );
  });
  const characters = glyphs.map(({ label }) => characterOf(label));
  // The glyphs of consecutive codes that open a sheet are found without a search.
  const [first] = characters;
  const run = [...characters, -1].findIndex((character, index) => character !== first + index);
  const others = JSON.stringify(String.fromCharCode(...characters.slice(run)));
  return `import { Rom } from '${root}/assembly/video/rom';

export const ROM = new Rom(memory.data<u8>([${bytes}]), ${width}, ${height}, ${first}, ${run}, ${others});
`;
}
