// XOFF and XON: Esprit II manual, section 4.7 and the errata sheet.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { rig } from '../../support/rig.js';
import { BLOCK } from './codes.js';
import { ESC } from '../../support/table.js';

const XOFF = '\x13';
const XON = '\x11';
const CLEAR = ESC + '\x1c';
const BURST = 'x'.repeat(70);

/** A terminal whose clock moves only when `wait` is called. */
function paced(settings, model = 'esprit-ii') {
  let time = 0;
  const terminal = rig(model, { pace: true, baud: 19200, ...settings }, () => time);
  terminal.ticking = false;
  terminal.wait = (milliseconds) => {
    time += milliseconds;
    terminal.tick();
  };
  return terminal;
}

describe('esprit-ii: flow control', () => {
  test('XOFF goes out once, when 90% of the 64 places are taken', () => {
    const terminal = paced().run(CLEAR, 'x'.repeat(57));
    assert.equal(terminal.sent, '');
    assert.equal(terminal.run('x').sent, XOFF);
    assert.equal(terminal.run(BURST).sent, XOFF);
  });

  test('XON goes out once, when the terminal has caught up', () => {
    const terminal = paced().run(CLEAR, BURST);
    terminal.wait(1);
    assert.equal(terminal.sent, XOFF);
    terminal.wait(1000);
    terminal.wait(1000);
    assert.equal(terminal.sent, XOFF + XON);
    assert.equal(terminal.run(CLEAR, BURST).sent, XOFF + XON + XOFF);
  });

  test('a host that ignores XOFF loses nothing', () => {
    const terminal = paced().run(CLEAR, 'x'.repeat(800));
    assert.equal(terminal.lines().join('').trimEnd(), 'x'.repeat(800));
  });

  test('a host that pauses is not stopped', () => {
    const terminal = paced().run(CLEAR);
    terminal.wait(1000);
    assert.equal(terminal.run(BURST).sent, '');
  });

  test('a restored terminal sends the XON that it owes', () => {
    const terminal = paced();
    terminal.restore(paced().run(CLEAR, BURST).snapshot());
    terminal.wait(0);
    assert.equal(terminal.sent, XON);
  });

  const slow = [...'\x0f\x13\x14\x16\x17\x18\x1a\x1c\x1d'].map((code) => ESC + code);
  for (const command of [...slow, '\t', `${BLOCK}${ESC}P`]) {
    test(`${JSON.stringify(command)} is slow`, () =>
      assert.equal(paced().run(command, BURST).sent, XOFF));
  }

  // prettier-ignore
  for (const [name, settings, bytes, sent] of [
    ['text and cursor moves are quick', {}, `${ESC}\x12\r\n${BURST}`, ''],
    ['fill characters take no room', {}, CLEAR + '\0\x7f'.repeat(100), ''],
    ['an unpaced line is never stopped', { pace: false }, CLEAR + BURST, ''],
    ['9600 baud is not stopped', { baud: 9600 }, CLEAR + BURST, ''],
    ['unless by the switches of the errata sheet', { baud: 9600, xonXoff: true }, CLEAR + BURST, XOFF],
    ['which do nothing at 4800 baud', { baud: 4800, xonXoff: true }, CLEAR + BURST, ''],
    ['the ADM-3A clear is slow', { emulation: 'adm-3a' }, '\x1a' + BURST, XOFF],
    ['the Regent clear is slow', { emulation: 'regent-25' }, '\x0c' + BURST, XOFF],
    ['a Regent erase is slow', { emulation: 'regent-25' }, ESC + 'k' + BURST, XOFF],
  ]) {
    test(name, () => assert.equal(paced(settings).run(bytes).sent, sent));
  }
});

test('hazeltine-1500: it has no flow control', () => {
  assert.equal(paced({}, 'hazeltine-1500').run('~\x1c', BURST).sent, '');
});
