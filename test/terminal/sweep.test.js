import assert from 'node:assert/strict';
import { test } from 'node:test';
import { models, Terminal } from 'vdt-terminal/headless';

const COLOURS = { glow: [200, 200, 200], dark: [0, 0, 0] };
const reds = (data) => data.filter((_, index) => index % 4 === 0);

/** The red of every pixel, a line to an array. */
function swept(terminal, beam, lines) {
  const found = [];
  for (const { top, width, data } of terminal.sweep(beam, lines)) {
    const levels = reds(data);
    for (let at = 0; at < levels.length; at += width)
      found[top + at / width] = levels.subarray(at, at + width);
  }
  return found;
}

/** Each line's dots, and `~` for those that the beam has changed. */
function picture(terminal, width, time = 0) {
  const frame = terminal.render({ ...COLOURS, time });
  const dots = reds(frame.data);
  return swept(terminal, { across: 1, tail: 0.5 }).map((line, y) =>
    Array.from(line.subarray(0, width), (level, x) =>
      level !== dots[y * frame.width + x] ? '~' : level ? '#' : '.',
    ).join(''),
  );
}

function start(model, text, settings = {}, clock = undefined) {
  const terminal = new Terminal({ model, settings: { brightness: 16, ...settings }, clock });
  terminal.write(text);
  return terminal;
}

test('a stroke has a tail, which is half as long in a gap of one dot', () => {
  const terminal = start('adm-3a', '"');
  terminal.render(COLOURS);
  const line = (beam) => [...swept(terminal, beam)[1].subarray(2 * beam.across, 6 * beam.across)];
  assert.deepEqual(line({ across: 1, tail: 0.5 }), [200, 50, 200, 100]);
  assert.deepEqual(line({ across: 2, tail: 0.75 }), [200, 200, 150, 0, 200, 200, 200, 100]);
  assert.deepEqual(line({ across: 1, tail: 0 }), [200, 0, 200, 0]);
});

test('a block that starts in the corner of its cell is a stroke, and not the ground', () => {
  assert.equal(picture(start('heath-h19', '\x1bFp\x1bG '), 16)[0], '########~.......');
});

const BAR = '\x1b(0x\x1b(B';

test('reversed strokes spread too, on a row of either width', () => {
  const text = `${BAR}\x1b[7m${BAR}\x1b[m`;
  const lines = picture(start('vt100', `${text}\r\n\x1b#6${text}\r\n`), 40);
  assert.match(lines[0], /^\.+##~\.+#+\.\.~#+\.+$/);
  assert.match(lines[10], /^\.+####~\.+#+\.{4}~#+$/);
});

for (const [way, text] of [
  ['up', '\x1b[24H\n'],
  ['down', '\x1b[H\x1bM'],
]) {
  test(`the tails move with a smooth scroll ${way}`, () => {
    let now = 0;
    const rows = Array.from({ length: 24 }, (_, row) => `\x1b[${row + 1}H\x1b[${7 * (row % 2)}m`);
    const settings = { pace: true, smoothScroll: true };
    const terminal = start('vt100', rows.join(BAR) + BAR + '\x1b[m', settings, () => now);
    const { 0: plain, 10: reversed } = picture(terminal, 10);
    terminal.write(`${text}\x1b[12;40H`);
    now += 60;
    const lines = picture(terminal, 10, 1).slice(way === 'up' ? 0 : 10, way === 'up' ? 230 : 240);
    assert.ok(terminal.render({ time: 1 }).isMoving);
    assert.deepEqual(new Set(lines), new Set([plain, reversed]));
  });
}

for (const model of Object.keys(models)) {
  test(`with no tail, the widest beam repeats each dot of the ${model}`, () => {
    const terminal = start(model, 'The quick brown fox. '.repeat(80));
    const { data, width, height } = terminal.render();
    const dots = new Uint32Array(data.slice().buffer);
    let count = 0;
    for (const band of terminal.sweep({ across: 16, tail: 0 })) {
      assert.equal(band.top * band.width, count);
      const pixels = new Uint32Array(band.data.slice().buffer);
      assert.ok(pixels.every((pixel) => pixel === dots[count++ >> 4]));
    }
    assert.equal(count, 16 * width * height);
  });
}

test('it gives the lines that are asked for, as far as there are any', () => {
  const terminal = start('adm-3a', '');
  terminal.render();
  const lines = (...range) => Object.keys(swept(terminal, { across: 2, tail: 1 }, range)).join();
  assert.deepEqual(
    [lines(9, 11), lines(-5, 1), lines(215, 999), lines(4, 4)],
    ['9,10', '0', '215', ''],
  );
});

test('a bad beam is refused', () => {
  for (const beam of [{ across: 0 }, { across: 17 }, { across: 1.5 }, { tail: 2 }, { tail: NaN }])
    assert.throws(() => [...new Terminal().sweep({ across: 1, tail: 0, ...beam })], RangeError);
});
