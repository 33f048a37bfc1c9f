// What has no peer: rasterizing, the dearest commands, and growth with the length of the input.
import { readFileSync } from 'node:fs';
import { detectModel } from 'vdt-terminal/detect';
import { models, Terminal } from 'vdt-terminal/headless';
import { DIALECTS } from './dialects.js';
import { printTable, race } from './measure.js';
import { prose } from './workloads.js';

const ALL = Object.keys(models);
/** @param {string} text */
const bytesOf = (text) => new Uint8Array(Buffer.from(text, 'latin1'));

/**
 * A full screen whose look changes at every word.
 * @param {string} model
 */
function busyScreen(model) {
  const terminal = new Terminal({ model });
  const looks = DIALECTS[model].highlight ?? [''];
  const words = prose(4000)
    .split(/\s+/)
    .join(' ')
    .slice(0, 1640)
    .split(/(?<= )/);
  terminal.write(words.map((word, index) => looks[index % looks.length] + word).join(''));
  terminal.write('x'.repeat(1919 - terminal.cursor.row * 80 - terminal.cursor.column));
  return terminal;
}

async function raster() {
  const FRAMES = 400;
  const rows = [];
  for (const model of ALL) {
    const terminal = busyScreen(model);
    const { data, width, height } = terminal.render();
    const pixels = new Uint32Array(data.buffer, data.byteOffset, width * height);
    const repeat = (/** @type {(frame: number) => unknown} */ paint) => () => {
      for (let frame = 0; frame < FRAMES; frame++) paint(frame);
    };
    // A new colour damages every row.
    const times = await race({
      render: repeat((frame) => terminal.render({ glow: [255, 255, 100 * (frame & 1)] })),
      byteFill: repeat((frame) => data.fill(frame)),
      colourFill: repeat((frame) => pixels.fill(0xff102000 + frame)),
    });
    rows.push([
      model,
      `${width}x${height}`,
      (times.render / FRAMES) * 1000,
      times.render / times.byteFill,
      times.render / times.colourFill,
      data.buffer.byteLength / 2 ** 20,
    ]);
  }
  printTable(
    'Rasterizing a full screen',
    ['Model', 'Dots', 'µs', 'Times a byte fill', 'Times a colour fill', 'Wasm memory, MiB'],
    rows,
  );
}

async function commands() {
  const COUNT = 2000;
  const rows = [];
  for (const model of ALL) {
    const [name, setUp, command] = DIALECTS[model].dearest;
    const terminal = busyScreen(model);
    terminal.addEventListener('data', () => {});
    terminal.write(setUp);
    const [few, many] = [COUNT, 10 * COUNT].map((count) => bytesOf(command.repeat(count)));
    const times = await race(
      { few: () => terminal.write(few), many: () => terminal.write(many) },
      3,
      1,
    );
    rows.push([model, name, (times.many / COUNT) * 100, times.many / times.few]);
  }
  printTable(
    'The dearest command, repeated',
    ['Model', 'Command', 'µs each', 'Time for ten times as many'],
    rows,
  );
}

async function growth() {
  const rows = [];
  const text = bytesOf(prose(1_000_000).slice(0, 1_000_000).repeat(100));
  for (const model of ALL) {
    const terminal = new Terminal({ model });
    const memory = () => terminal.render().data.buffer.byteLength;
    terminal.write(DIALECTS[model].clear);
    const [wasm, resident] = [memory(), process.memoryUsage.rss()];
    const times = await race(
      {
        short: () => terminal.write(text.subarray(0, 10_000_000)),
        long: () => terminal.write(text),
      },
      3,
      1,
    );
    rows.push([
      model,
      times.long / times.short,
      `${memory() - wasm}`,
      (process.memoryUsage.rss() - resident) / 2 ** 20,
    ]);
  }
  printTable(
    'From 10 MB to 100 MB in one write',
    ['Model', 'Ratio of times', 'Wasm growth, bytes', 'Process growth, MiB'],
    rows,
  );
}

async function detect() {
  const programs = JSON.parse(readFileSync('test/cases/period-programs.json', 'utf8'));
  const output = Buffer.concat(
    programs.map((/** @type {{ steps: { base64: string }[] }} */ { steps }) =>
      Buffer.from(steps[0].base64, 'base64'),
    ),
  );
  const sample = output.subarray(0, 8192);
  const { first } = await race({ first: () => detectModel(sample) }, 1, 0);
  const { later } = await race({ later: () => detectModel(sample) }, 15);
  printTable('detectModel on 8 kB', ['ms, the first call', 'ms, later calls'], [[first, later]]);
}

export const suites = { raster, commands, growth, detect };
