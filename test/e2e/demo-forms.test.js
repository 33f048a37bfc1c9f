// The demo's forms programs, driven by a script.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { fields, fill, sendForm, waitFor } from 'vdt-terminal/automation';
import { connect } from 'vdt-terminal/transports';
import { SHOWCASES } from '../../build/demo/generated/hosts.js';
import { greetingOf } from '../../build/demo/host/greeting.js';
import { Session } from '../../build/demo/host/session.js';
import { rig } from '../support/rig.js';

const PATIENCE = { timeout: 60_000 };
const labels = (terminal) => fields(terminal).map(({ label }) => label);

function start(t, model, pace) {
  const terminal = rig(model, { pace, baud: model.startsWith('regent') ? 9600 : 19200 });
  const { port1, port2 } = new MessageChannel();
  const program = SHOWCASES.map(({ programs }) => programs?.[terminal.terminfo]).find(Boolean);
  void program(new Session(port2, greetingOf(terminal)));
  const connection = connect(terminal, port1);
  t.after(() => connection.close().then(() => port2.close()));
  return terminal;
}

async function submit(terminal, values, answer) {
  await waitFor(terminal, { form: true, quiet: 100 }, PATIENCE);
  await fill(terminal, values, PATIENCE);
  await sendForm(terminal, PATIENCE);
  return waitFor(terminal, answer, PATIENCE);
}

describe('the demo’s forms', { concurrency: true }, () => {
  for (const pace of [false, true]) {
    for (const model of ['regent-60', 'regent-200']) {
      test(`${model} takes an order, with pace ${pace}`, async (t) => {
        const terminal = start(t, model, pace);
        const order = { Customer: 'Museum shop', Account: '18x51', Part: 'R100', Quantity: 12 };
        await submit(terminal, order, 'An account is five digits');
        assert.deepEqual(labels(terminal), Object.keys(order));
        const [, total] = await submit(terminal, { Account: 18151 }, /accepted: (\S+)\. The slip/);
        assert.equal(total, '$51.00');
        assert.match(terminal.aux, /ORDER 1001 {2}Museum shop\r\n {2}12 x Printer ribbon/);
      });
    }

    test(`the Esprit’s memo is mended, with pace ${pace}`, async (t) => {
      const terminal = start(t, 'esprit-ii', pace);
      await submit(terminal, { Text: 'Down for maintenance.' }, 'still wrong: "and and"');
      assert.deepEqual(labels(terminal), ['To', 'Subject', 'Text', '', '', '']);
      await submit(terminal, { To: 'Ada', 3: 'Log off by five.' }, 'is on the printer');
      assert.match(
        terminal.aux,
        /To: Ada\r\n.*\r\nDown for maintenance\.\r\nLog off by five\.\r\n/,
      );
    });

    test(`the ADI logs an entry, with pace ${pace}`, async (t) => {
      const terminal = start(t, 'adi-universal', pace);
      const entry = { Operator: 'Night shift', 'Run number': 424242, Remarks: 'All well' };
      await submit(terminal, entry, { prompt: '[', text: 'Entry 1 is on page 2' });
      terminal.type('\x1b2');
      await waitFor(terminal, /424242 Night shift +All well/, PATIENCE);
    });
  }
});
