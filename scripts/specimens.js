// Draws docs/specimens/FAMILY.png: the font, attributes and graphics of each family's richest model.
// It needs the build of the demo, whose hosts know how to show them.
import { writeFileSync, mkdirSync } from 'node:fs';
import { crc32, deflateSync } from 'node:zlib';
import { models, Terminal } from 'vdt-terminal/headless';
import { specimenOf } from '../build/demo/host/card.js';
import { dialectOf } from '../build/demo/host/dialect.js';
import { toBytes } from '../build/demo/host/session.js';

/**
 * @typedef {import('vdt-terminal/headless').ModelInfo} ModelInfo
 * @typedef {{ width: number, height: number, pixels: Uint8Array }} Picture
 */

const COLUMNS = 76;
const MARGIN = 2;
/** Pixels to a column, about. A dot is always a whole number of them wide. */
const COLUMN_WIDTH = 16;

/** @param {ModelInfo} model */
function richnessOf({ terminfo }) {
  const { looks, graphics } = dialectOf(terminfo);
  return looks.length + +!!graphics;
}

/**
 * The top of the screen, in the tube's proportions.
 * @param {ModelInfo} model
 * @returns {Picture}
 */
function draw({ id, title, terminfo, aspectRatio, hasStatusLine }) {
  const terminal = new Terminal({ model: id });
  const dialect = dialectOf(terminfo);
  const { clear, at } = dialect;
  // A blank row goes before each that has a label.
  const rows = [title, ...specimenOf(dialect).flatMap((row) => (row[0] === ' ' ? row : ['', row]))];
  const text = rows.map((row, index) => at(index + 1, MARGIN) + row).join('');
  terminal.write(toBytes(clear + text + at(terminal.hostRows - 1, 0)));
  const frame = terminal.render();
  const across = Math.round((COLUMN_WIDTH * terminal.columns) / frame.width);
  const down = (frame.width * across) / aspectRatio / frame.height;
  const width = (frame.width / terminal.columns) * COLUMNS * across;
  const rowHeight = frame.height / (terminal.rows + +hasStatusLine);
  const height = Math.floor((rows.length + 2) * rowHeight * down);
  const pixels = new Uint8Array(width * height * 3);
  for (let y = 0; y < height; y++) {
    // A row of pixels may lie across two scan lines.
    const line = Math.floor(y / down);
    const share = Math.min((line + 1) * down - y, 1);
    for (let index = 0; index < width * 3; index++) {
      const dot = (line * frame.width + Math.floor(index / 3 / across)) * 4 + (index % 3);
      const [upper, lower] = [frame.data[dot], frame.data[dot + frame.width * 4]];
      pixels[y * width * 3 + index] = Math.round(upper * share + lower * (1 - share));
    }
  }
  return { width, height, pixels };
}

/** @param {number} value */
function word(value) {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}

/**
 * @param {string} type
 * @param {Uint8Array[]} parts
 */
function chunk(type, ...parts) {
  const body = Buffer.concat([Buffer.from(type), ...parts]);
  return Buffer.concat([word(body.length - type.length), body, word(crc32(body))]);
}

/** @param {Picture} picture */
function toPng({ width, height, pixels }) {
  const [noFilter, eightBitRgb] = [Buffer.of(0), Buffer.of(8, 2, 0, 0, 0)];
  const lines = Array.from({ length: height }, (_, y) => [
    noFilter,
    pixels.subarray(y * width * 3, (y + 1) * width * 3),
  ]);
  return Buffer.concat([
    Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'),
    chunk('IHDR', word(width), word(height), eightBitRgb),
    chunk('IDAT', deflateSync(Buffer.concat(lines.flat()), { level: 9 })),
    chunk('IEND'),
  ]);
}

mkdirSync('docs/specimens', { recursive: true });
const richestFirst = Object.values(models).sort(
  (one, other) => richnessOf(other) - richnessOf(one),
);
for (const family of new Set(richestFirst.map((model) => model.family))) {
  const [model] = richestFirst.filter((one) => one.family === family);
  const png = toPng(draw(model));
  writeFileSync(`docs/specimens/${family}.png`, png);
  console.log(`docs/specimens/${family}.png: ${model.title}, ${png.length} bytes`);
}
