// Pixels: cells, polarity, cursors, blink, intensity and line symbols.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { rig } from '../../support/rig.js';
import { ALL, attribute, ESC, LARGE, SMALL, to } from './support.js';

const CELL_WIDTHS = { 20: 7, 25: 7, 40: 9, 60: 9, 200: 8 };
const HEIGHT = 10;
const PARKED = to(20, 0);

/** The red, green and blue of each dot of a cell, summed. */
function levels(terminal, row, column, time = 0) {
  const { width, data } = terminal.render({ time });
  const cellWidth = width / 80;
  return Array.from({ length: HEIGHT * cellWidth }, (_, dot) => {
    const y = row * HEIGHT + Math.floor(dot / cellWidth);
    const at = (y * width + column * cellWidth + (dot % cellWidth)) * 4;
    return data[at] + data[at + 1] + data[at + 2];
  });
}

const brightest = (...place) => Math.max(...levels(...place));
const count = (dots) => dots.join('').replaceAll('.', '').length;
const invert = (dots) => dots.map((row) => row.replace(/./g, (dot) => (dot === '#' ? '.' : '#')));

/** Whether the cell shows anything, at each eighth of a second. */
function phases(terminal, row, column) {
  const blank = levels(terminal, 22, 40).join();
  const shows = (time) => levels(terminal, row, column, time).join() !== blank;
  return [0, 125, 250, 375, 500, 625, 750, 875].map((time) => +shows(time)).join('');
}
const STEADY = '11111111';
const TWO_HERTZ = '11001100';

for (const model of ALL) {
  const cellWidth = CELL_WIDTHS[model.slice('regent-'.length)];

  test(`${model}: the frame has cells of ${cellWidth} by ${HEIGHT}`, () => {
    const { width, height } = rig(model).render();
    assert.deepEqual([width, height], [80 * cellWidth, (SMALL.includes(model) ? 24 : 25) * HEIGHT]);
  });

  test(`${model}: characters are dark on light, until the switch reverses them`, () => {
    const terminal = rig(model).run('A' + PARKED);
    const darkOnLight = levels(terminal, 0, 0);
    const [dark, light] = [Math.min(...darkOnLight), Math.max(...darkOnLight)];
    assert.ok(dark < light);
    assert.equal(brightest(terminal, 5, 5), light);
    terminal.configure({ polarity: 'light-on-dark' });
    assert.equal(brightest(terminal, 5, 5), dark);
    assert.deepEqual(
      levels(terminal, 0, 0),
      darkOnLight.map((level) => dark + light - level),
    );
  });

  test(`${model}: phosphor and brightness colour the picture`, () => {
    const paper = (settings) => rig(model, settings).render().paper;
    const [green, amber] = [paper({ phosphor: 'green' }), paper({ phosphor: 'amber' })];
    assert.ok(green[1] > 2 * green[0]);
    assert.ok(amber[0] > amber[1] && amber[1] > amber[2]);
    assert.ok(paper({ brightness: 4 })[1] < paper()[1]);
  });

  for (const cursorShape of ['block', 'underline']) {
    for (const cursorBlink of [false, true]) {
      test(`${model}: the ${cursorBlink ? 'blinking' : 'steady'} ${cursorShape} cursor`, () => {
        const terminal = rig(model, { cursorShape, cursorBlink }).run(to(2, 3));
        const isLit = (y) => cursorShape === 'block' || y === HEIGHT - 1;
        const rows = Array.from({ length: HEIGHT }, (_, y) =>
          (isLit(y) ? '#' : '.').repeat(cellWidth),
        );
        assert.deepEqual(terminal.dots(2, 3), rows);
        assert.equal(phases(terminal, 2, 3), cursorBlink ? TWO_HERTZ : STEADY);
      });
    }
  }

  test(`${model}: the standard cursor is a block that inverts its character`, () => {
    const terminal = rig(model).run('AA\r');
    assert.deepEqual(terminal.dots(0, 0), invert(terminal.dots(0, 1)));
    assert.equal(terminal.settings.cursorBlink, model === 'regent-200');
  });
}

/** The edges that each symbol of Table 4.4 reaches: up, down, left, right. */
// prettier-ignore
const ARMS = { '@': 'dr', D: 'dl', H: 'ur', L: 'ul', P: 'dlr', T: 'udl', X: 'udr', '\\': 'ulr', '`': 'lr', d: 'ud', h: 'udlr' };

const edges = (dots) => ({
  u: dots[0],
  d: dots.at(-1),
  l: dots.map((row) => row[0]).join(''),
  r: dots.map((row) => row.at(-1)).join(''),
});

for (const model of LARGE) {
  const LIGHT = { polarity: 'light-on-dark' };
  /** "A" in column 1 with the attribute, and in column 3 without. */
  const sample = (code) =>
    rig(model, LIGHT).run(`${ESC}R${attribute(code)}A${attribute('@')}A${PARKED}`);

  test(`${model}: reverse video inverts the dots, and the attribute's cell is blank`, () => {
    const terminal = sample('P');
    assert.deepEqual(terminal.dots(0, 1), invert(terminal.dots(0, 3)));
    assert.equal(count(terminal.dots(0, 0)), 0);
  });

  test(`${model}: underline fills the last row of dots`, () => {
    const terminal = sample('`');
    const plain = terminal.dots(0, 3);
    assert.deepEqual(terminal.dots(0, 1), plain.with(-1, '#'.repeat(plain[0].length)));
  });

  test(`${model}: half intensity is dimmer, and zero intensity is dark`, () => {
    const half = sample('A');
    assert.deepEqual(half.dots(0, 1), half.dots(0, 3));
    assert.ok(brightest(half, 0, 1) < brightest(half, 0, 3));
    assert.equal(count(sample('D').dots(0, 1)), 0);
  });

  test(`${model}: a field blinks at 2 Hz`, () => {
    const terminal = sample('B');
    assert.deepEqual([phases(terminal, 0, 1), phases(terminal, 0, 3)], [TWO_HERTZ, STEADY]);
  });

  test(`${model}: line symbols have four intensities`, () => {
    const terminal = rig(model, LIGHT).run(`${ESC}1hijk${PARKED}`);
    const [full, half, ...blinking] = [0, 1, 2, 3].map((column) => brightest(terminal, 0, column));
    assert.ok(half < full);
    assert.deepEqual(blinking, [full, half]);
    assert.deepEqual(
      [0, 1, 2, 3].map((column) => phases(terminal, 0, column)),
      [STEADY, STEADY, TWO_HERTZ, TWO_HERTZ],
    );
  });

  test(`${model}: every arm of a line symbol meets its neighbour's`, () => {
    const codes = Object.keys(ARMS);
    const terminal = rig(model).run(`${ESC}1${codes.join('')}${PARKED}`);
    const cross = edges(terminal.dots(0, codes.indexOf('h')));
    assert.deepEqual([cross.u, cross.l], [cross.d, cross.r]);
    assert.deepEqual([count([cross.u]), count([cross.l])], [1, 1]);
    codes.forEach((code, column) => {
      const dots = terminal.dots(0, column);
      for (const [side, edge] of Object.entries(edges(dots))) {
        assert.equal(edge, ARMS[code].includes(side) ? cross[side] : '.'.repeat(edge.length), code);
      }
      // The arms are unbroken: one run along the middle row, and one down the middle column.
      assert.match(dots[cross.l.indexOf('#')], /^\.*#+\.*$/, code);
      assert.match(dots.map((row) => row[cross.u.indexOf('#')]).join(''), /^\.*#+\.*$/, code);
    });
  });

  test(`${model}: the status line is the half-intensity inverse of the screen`, () => {
    const ground = (terminal, row, column) => levels(terminal, row, column)[0];
    const terminal = rig(model, LIGHT).run(
      `${ESC}R${attribute('Q')} ${attribute('P')} ${attribute('@')}`,
    );
    const [half, full, dark] = [1, 3, 9].map((column) => ground(terminal, 0, column));
    assert.ok(dark < half && half < full);
    assert.equal(ground(terminal, 24, 11), half);
    assert.deepEqual([ground(terminal, 24, 0), ground(terminal, 24, 79)], [dark, dark]);
    terminal.configure({ polarity: 'dark-on-light' });
    assert.equal(ground(terminal, 24, 11), dark);
  });

  test(`${model}: dividing blocks frame only the fields that have a message`, () => {
    const blocks = (terminal) => {
      const end = levels(terminal, 24, 0).join();
      const positions = Array.from({ length: 80 }, (_, column) => column + 1);
      return positions.filter((position) => levels(terminal, 24, position - 1).join() === end);
    };
    assert.deepEqual(blocks(rig(model)), [1, 31, 80]);
    assert.deepEqual(blocks(rig(model).run({ press: 'Lock' })), [1, 8, 16, 31, 80]);
    assert.deepEqual(blocks(rig(model).run({ press: 'Local' })), [1, 16, 24, 31, 80]);
    const verdict = model === 'regent-200' ? [31] : [];
    assert.deepEqual(blocks(rig(model).run(ESC + '3')), [1, 16, 24, ...verdict, 80]);
  });
}
