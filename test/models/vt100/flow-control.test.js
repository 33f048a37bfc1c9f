// NO SCROLL, XOFF from the host, and smooth scrolling.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { until } from '../../support/browser.js';
import { key, rig, type } from '../../support/rig.js';
import { CTRL, ESC, flip, table } from '../../support/table.js';
import { CSI, margins, set, to } from './support.js';

const [XON, XOFF] = '\x11\x13';
const SCROLL = key('Scroll');
const carrier = (present) => (terminal) => (terminal.carrier = present);

// prettier-ignore
table('NO SCROLL', 'vt100', {}, [
  ['stops the host, and what has left it', [SCROLL, 'text'], { sent: XOFF, screen: {} }],
  ['pressed again, lets both go on', [SCROLL, 'text', SCROLL], { sent: XOFF + XON, screen: { 0: 'text' } }],
  ['ends at CTRL-Q', [SCROLL, 'text', key('q', CTRL)], { sent: XOFF + XON, screen: { 0: 'text' } }],
  ['is not CTRL-S, which editors use', [key('s', CTRL), 'text', key('q', CTRL)], { sent: XOFF + XON, screen: { 0: 'text' } }],
  ['gives way to a host that will not stop', [SCROLL, `a${'\0'.repeat(5000)}b`], { sent: XOFF + XON, screen: { 0: 'ab' } }],
  ['needs xonXoff', [SCROLL, 'text'], { sent: '', screen: { 0: 'text' } }, { xonXoff: false }],
  ['ends with xonXoff', [SCROLL, 'text', flip({ xonXoff: false }), (terminal) => terminal.tick()], { sent: XOFF + XON, screen: { 0: 'text' } }],
]);

// prettier-ignore
table('XOFF from the host', 'vt100', { obeyXoff: true }, [
  ['holds keys and replies', [XOFF, type('a'), `${CSI}5n`], { sent: '' }],
  ['XON lets them go, in order', [XOFF, type('a'), `${CSI}5n`, XON, type('b')], { sent: `a${CSI}0nb` }],
  ['locks a keyboard that types on', [XOFF, type('a'.repeat(200)), XON], { sent: 'a'.repeat(128) }],
  ['loses no reply', [XOFF, `${CSI}5n`.repeat(100), XON], { sent: `${CSI}0n`.repeat(100) }],
  ['ends with the carrier', [carrier(true), XOFF, carrier(false), type('a')], { sent: 'a' }],
  ['ends at RIS', [XOFF, `${ESC}c`, type('a')], { sent: 'a' }],
  ['is ignored by default', [XOFF, type('a')], { sent: 'a' }, { obeyXoff: false }],
]);

describe('smooth scrolling', () => {
  const LINE = 1000 / 60;

  function start(settings) {
    let time = 0;
    const terminal = rig('vt100', { pace: true, cursorBlink: false, ...settings }, () => time);
    terminal.ticking = false;
    terminal.run(set('?4'), `${CSI}?25l`);
    const wait = (milliseconds) => {
      time += milliseconds;
      terminal.tick();
    };
    return { terminal, wait };
  }

  /** The scan lines on which the first column has a dot. */
  function litLines(terminal, options = { time: 1 }) {
    const { data, width, height, paper } = terminal.render(options);
    return [...Array(height).keys()].filter((line) => data[line * width * 4] !== paper[0]);
  }

  const bars = (...rows) => `${ESC}(0${rows.map((row) => `${to(row, 0)}q`).join('')}`;

  test('moves the region up a scan line in each frame, with the row that leaves', () => {
    const { terminal, wait } = start();
    terminal.run(bars(0, 2, 3, 6), margins(2, 5), to(5, 0), '\n');
    assert.deepEqual(litLines(terminal), [4, 24, 34, 64]);
    wait(3.5 * LINE);
    assert.deepEqual(litLines(terminal), [4, 21, 31, 64]);
    wait(2 * LINE);
    assert.deepEqual(litLines(terminal), [4, 29, 64]);
    assert.equal(terminal.render({ time: 1 }).isMoving, true);
    wait(5 * LINE);
    assert.deepEqual(litLines(terminal), [4, 24, 64]);
    assert.equal(terminal.render({ time: 1 }).isMoving, false);
  });

  test('moves down for RI, and a still picture shows the end', () => {
    const { terminal, wait } = start();
    terminal.run(bars(0, 23), `${CSI}H${ESC}M`);
    wait(3.5 * LINE);
    assert.deepEqual(litLines(terminal), [7, 237]);
    assert.deepEqual(litLines(terminal, {}), [14]);
  });

  for (const [refreshRate, perSecond] of [
    [60, 6],
    [50, 5],
  ]) {
    test(`takes ${perSecond} rows a second at ${refreshRate} Hz, and has the host wait`, () => {
      const { terminal, wait } = start({ refreshRate });
      terminal.run(to(23, 0), 'some text\r\n'.repeat(20));
      assert.equal(terminal.sent, XOFF);
      for (let tick = 0; tick < 99; tick++) wait(20);
      assert.equal(terminal.scrolledOff, 2 * perSecond);
      for (let tick = 0; tick < 110; tick++) wait(20);
      assert.deepEqual([terminal.scrolledOff, terminal.sent], [20, XOFF + XON]);
    });
  }

  test('jumps without pace', () => {
    const { terminal } = start({ pace: false });
    terminal.run(to(23, 0), '\n'.repeat(50));
    assert.deepEqual([terminal.scrolledOff, terminal.sent], [50, '']);
  });

  test('a restored terminal goes on by itself', async () => {
    const { terminal } = start();
    const restored = rig();
    restored.restore(terminal.run(to(23, 0), '\nafter').snapshot());
    await until(() => restored.row(23) === 'after');
  });
});
