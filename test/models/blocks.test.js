// Blocks on a paced line: they take time, and the terminal is busy until the last byte has left.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { connect, paste } from 'vdt-terminal/transports';
import { until } from '../support/browser.js';
import { key, rig, type } from '../support/rig.js';
import { ESC, flip } from '../support/table.js';

const TEXT = 'abcdefghij'.repeat(30);
const REGENT = { fill: `${ESC}U${TEXT}`, send: ESC + '\x11', print: ESC + 'x', bits: 10 };
const TERMINALS = {
  'regent-60': REGENT,
  'regent-200': REGENT,
  'esprit-ii': {
    fill: `${ESC}?\0${ESC}#${ESC}\x17${ESC}\x1f${TEXT}`,
    send: ESC + '\x0e',
    print: ESC + '\x1e',
    bits: 10,
  },
  'adi-universal': { fill: TEXT, send: ESC + 'TD', print: ESC + 'TP', bits: 11 },
};

/** A filled terminal whose time passes only by `wait`. */
function paced(model, settings) {
  let time = 0;
  const terminal = rig(model, { pace: true, baud: 1200, ...settings }, () => time);
  terminal.ticking = false;
  terminal.run(TERMINALS[model].fill).aux = '';
  terminal.wait = (milliseconds, step = milliseconds) => {
    for (const end = time + milliseconds; time < end; terminal.tick()) time += step;
    return terminal;
  };
  return terminal;
}

for (const [model, { send, print, bits }] of Object.entries(TERMINALS)) {
  const unpaced = (command) => paced(model, { pace: false }).run(command);

  test(`${model}: a block leaves at the line rate, however late the ticks`, () => {
    for (const step of [10, 250, 1005]) {
      const terminal = paced(model).run(send);
      assert.deepEqual([terminal.sent, terminal.requestToSend], ['', true]);
      terminal.wait(step === 1005 ? step : 1000, step).wait(step === 1005 ? 0 : 5);
      assert.equal(terminal.sent.length, Math.floor((1.005 * 1200) / bits));
      terminal.wait(10_000, step);
      assert.deepEqual([terminal.sent, terminal.requestToSend], [unpaced(send).sent, false]);
    }
  });

  test(`${model}: the terminator waits for a late echo, at any rate`, () => {
    for (const [baud, step] of [
      [110, 20],
      [9600, 50],
    ]) {
      const terminal = paced(model, { baud }).run(send);
      // The bytes are paced once more on their way out, and again on their way back.
      const lag = 2 * (step + (1000 * bits) / baud);
      const data = unpaced(send).sent.replace(/[\0\x03\r]+$/, '');
      while (terminal.sent.length < data.length) terminal.wait(step);
      terminal.wait(lag - step, step);
      assert.equal(terminal.requestToSend, true);
    }
  });

  test(`${model}: a snapshot carries the rest of a block`, () => {
    for (const [command, port] of [
      [send, 'sent'],
      [print, 'aux'],
    ]) {
      const [terminal, copy] = [paced(model).run(command).wait(100), paced(model)];
      copy.wait(60_000).restore(terminal.snapshot());
      assert.equal(copy.wait(1)[port], '');
      assert.ok(terminal[port].length > 0);
      assert.equal(terminal[port] + copy.wait(10_000)[port], unpaced(command)[port]);
    }
  });

  test(`${model}: a print takes time, and the host's bytes wait for its end`, () => {
    const terminal = paced(model).run(print, '!').wait(100);
    assert.ok(terminal.aux.length > 0 && terminal.aux.length < TEXT.length);
    assert.deepEqual([terminal.lines(), terminal.requestToSend], [unpaced(print).lines(), false]);
    terminal.wait(10_000);
    assert.deepEqual(
      [terminal.aux, terminal.lines()],
      [unpaced(print).aux, unpaced(print + '!').lines()],
    );
  });

  test(`${model}: a host that cannot wait for a print loses nothing`, () => {
    const flood = print + '0123456789'.repeat(500);
    const terminal = paced(model).run(flood);
    assert.deepEqual(
      [terminal.aux, terminal.lines()],
      [unpaced(flood).aux, unpaced(flood).lines()],
    );
  });

  test(`${model}: turning pace off sends the rest, and local mode drops it`, () => {
    const after = (settings) => {
      const terminal = paced(model).run(send);
      flip(settings)(terminal);
      return [terminal.wait(1).sent, terminal.requestToSend];
    };
    assert.deepEqual(after({ pace: false }), [unpaced(send).sent, false]);
    assert.deepEqual(after({ local: true }), ['', false]);
  });

  test(`${model}: a paste waits for the end of a block, and loses nothing`, async () => {
    for (const command of [send, print]) {
      const terminal = paced(model).run(command);
      const pasted = paste(terminal, 'XYZ');
      terminal.wait(10_000);
      assert.equal((await pasted).sent, 3);
      const expected = unpaced(command).run(type('XYZ'));
      assert.deepEqual([terminal.lines(), terminal.sent], [expected.lines(), expected.sent]);
    }
  });

  test(`${model}: the rest of a block does not go to the next host, but a print goes on`, () => {
    const redialled = (command) => {
      const terminal = Object.assign(paced(model), { carrier: true }).run(command).wait(100);
      const { sent } = terminal;
      terminal.carrier = false;
      terminal.carrier = true;
      assert.deepEqual([terminal.wait(10_000).sent, terminal.requestToSend], [sent, false]);
      return terminal;
    };
    assert.notEqual(redialled(send).sent, '');
    assert.equal(redialled(print).aux, unpaced(print).aux);
  });

  test(`${model}: BREAK works during a block`, () => {
    assert.equal(paced(model).run(send, key('Break')).breaks, 1);
  });

  test(`${model}: a block goes through a connection by the terminal's own ticks`, async (t) => {
    const terminal = rig(model, { pace: true }).run(TERMINALS[model].fill);
    let heard = '';
    const connection = connect(terminal, {
      readable: new ReadableStream(),
      writable: new WritableStream({ write: (bytes) => void (heard += Buffer.from(bytes)) }),
    });
    t.after(() => connection.close());
    await until(() => connection.state === 'open');
    terminal.run(send);
    await until(() => heard === unpaced(send).sent);
  });
}

for (const model of ['regent-60', 'regent-200']) {
  const STATUS = '\x02.{9}\r';
  const { send } = REGENT;
  const unpaced = (command) => paced(model, { pace: false }).run(command);

  test(`${model}: an echo, keys and line errors are ignored, and the answer is not`, () => {
    const terminal = paced(model);
    terminal.addEventListener('data', ({ detail }) => {
      if (terminal.requestToSend) return terminal.write(detail);
      assert.deepEqual(terminal.lines(), unpaced(send).lines());
      terminal.write('!');
    });
    terminal.run(send, type('typed')).lineError('parity');
    terminal.wait(5000, 20);
    assert.equal(terminal.sent, unpaced(send).sent);
    assert.deepEqual(terminal.lines(), unpaced(send).run('!').lines());
  });

  test(`${model}: the status line says SEND until the terminator`, () => {
    const terminal = paced(model).run(key('Xmit')).wait(2000);
    assert.match(terminal.statusLine, /SEND/);
    assert.match(terminal.wait(1000).statusLine, /RECEIVE/);
  });

  for (const [name, reset] of Object.entries({ RESET: key('Reset'), 'ESC s': ESC + 's' })) {
    test(`${model}: ${name} aborts a transmission`, () => {
      const terminal = paced(model).run(key('Xmit')).wait(45).run(reset).wait(10_000);
      assert.match(terminal.sent, new RegExp(`^abcde${STATUS}$`));
      assert.match(terminal.statusLine, /CONV.*RECEIVE/);
    });

    test(`${model}: ${name} aborts a print`, () => {
      const terminal = paced(model).run(key('PrintLocal')).wait(45).run(reset).wait(10_000);
      assert.equal(terminal.aux, 'abcde');
      assert.match(terminal.sent, new RegExp(`^${STATUS}$`));
    });
  }

  test(`${model}: a print has the port's own rate, and ESC ENQ is answered at its end`, () => {
    const terminal = paced(model, { auxBaud: 300 }).run(`${ESC}x${ESC}\x05`).wait(1010);
    assert.deepEqual([terminal.aux.length, terminal.sent], [30, '']);
    assert.match(terminal.wait(20_000).sent, new RegExp(`^${STATUS}$`));
  });
}

test('adi-universal: a block follows the baud switch', () => {
  const terminal = paced('adi-universal', { baudSwitch: 'low', lowBaud: 110 });
  assert.equal(terminal.run(ESC + 'TD').wait(1050).sent.length, 10);
});
