import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import fc from 'fast-check';
import { fields, fill, modeOf, sendForm, waitFor } from 'vdt-terminal/automation';
import { models } from 'vdt-terminal/headless';
import { key, rig, type } from '../support/rig.js';
import { columnOf, DIALECTS, ESC, formOn, LAYOUT } from './forms.js';

const texts = (terminal) => fields(terminal).map(({ text }) => text);
const TAB = key('Tab');
const FILLED = LAYOUT.map((field, index) => [...field, ['Charles B.', '79', 'Walworth'][index]]);

for (const model of Object.keys(DIALECTS)) {
  describe(model, () => {
    test('fields gives each label, place and length', () => {
      assert.deepEqual(fields(formOn(model, { layout: FILLED })), [
        { label: 'NAME', row: 2, column: 10, length: 12, text: 'Charles B.' },
        { label: 'AGE', row: 2, column: 35, length: 3, text: '79' },
        { label: 'HOME TOWN', row: 5, column: 15, length: 8, text: 'Walworth' },
      ]);
    });

    test('the host gets what an operator’s keys send', async () => {
      const [scripted, manual] = [formOn(model), formOn(model)];
      await fill(scripted, { 'HOME TOWN': 'London', NAME: 'Ada', 1: 36 });
      await sendForm(scripted);
      if (manual.at[0] === 0) manual.run(TAB);
      manual.run(type('Ada'), TAB, type('36'), TAB, type('London'));
      manual.run(...models[model].sendKeys.map((name) => key(name)));
      assert.match(scripted.sent, /Ada {9}.*36[^]*London/);
      assert.equal(scripted.sent, manual.sent);
      assert.deepEqual(scripted.lines(), manual.lines());
      assert.equal(scripted.bells, +models[model].ringsAtPowerUp);
    });

    test('full, shorter and empty values replace what was there, from wherever the cursor is', async () => {
      const terminal = formOn(model, { layout: FILLED });
      await fill(terminal, ['Ada Lovelace', '100', 'Bath']);
      assert.deepEqual(texts(terminal), ['Ada Lovelace', '100', 'Bath']);
      await fill(terminal, { AGE: '' });
      await fill(terminal, ['Al', undefined, 'Ely']);
      await fill(terminal, { 'HOME TOWN': 'Rye' });
      assert.deepEqual(texts(terminal), ['Al', '', 'Rye']);
      assert.equal(terminal.bells, +models[model].ringsAtPowerUp);
    });

    test('on any layout, the fields are where Tab stops', () => {
      const place = fc.tuple(
        fc.nat(22),
        fc.nat(79),
        fc.constant('X'),
        fc.integer({ min: 1, max: 70 }),
      );
      const property = fc.property(fc.array(place, { minLength: 1, maxLength: 6 }), (layout) => {
        const terminal = formOn(model, { layout }).run(key('Home'));
        for (const { row, column } of fields(terminal)) {
          if (`${terminal.at}` !== `${[row, column]}`) terminal.run(TAB);
          assert.deepEqual(terminal.at, [row, column]);
        }
      });
      fc.assert(property, { numRuns: 40, seed: 1 });
    });

    test('a field may run on into the next row', async () => {
      const terminal = formOn(model, { layout: [[3, 60, 'NOTE:', 40]] });
      await fill(terminal, { NOTE: 'x'.repeat(39) });
      assert.deepEqual(fields(terminal), [
        { label: 'NOTE', row: 3, column: 66, length: 40, text: 'x'.repeat(39) },
      ]);
    });

    test('a bad value is refused before any key is pressed', async () => {
      const terminal = formOn(model, { layout: FILLED });
      const before = terminal.snapshot();
      for (const [values, message] of [
        [{ AGE: '1000' }, /"AGE" is too long: it has 4 characters, and the field holds 3/],
        [{ AGE: 'é' }, /cannot type "é" in "AGE"/],
        [{ AGE: '1\t2' }, /cannot type "\\t"/],
        [{ AGE: '\x1b' }, /cannot type/],
        [{ AGE: null }, /a string or a number/],
        [{ AGE: 1, 1: 2 }, /two values for "AGE"/],
        [{ CITY: '' }, /Unknown field "CITY". Valid ones: 0 "NAME", 1 "AGE", 2 "HOME TOWN"/],
        [{ 3: '' }, /Unknown field "3"/],
      ]) {
        await assert.rejects(fill(terminal, { NAME: 'Ada', ...values }), message);
      }
      assert.deepEqual(terminal.snapshot(), before);
      assert.equal(terminal.sent, '');
    });

    test('pointing moves the cursor only where the host would not know, and only into a field', () => {
      const terminal = formOn(model);
      const start = terminal.at;
      terminal.pointAt(5, 5);
      terminal.pointAt(99, 17);
      assert.deepEqual(terminal.at, start);
      terminal.pointAt(5, 17);
      assert.deepEqual(terminal.at, modeOf(terminal).entry === 'block' ? [5, 17] : start);
      terminal.configure({ local: model !== 'esprit-ii' });
      terminal.pointAt(2, columnOf(LAYOUT[1]));
      assert.deepEqual(terminal.at, [2, 35]);
    });
  });
}

test('with no form there are no fields, and nothing to fill', async () => {
  for (const model of Object.keys(models)) {
    const terminal = rig(model).run('NAME: Ada');
    assert.deepEqual(fields(terminal), [], model);
    assert.deepEqual(modeOf(terminal), { entry: 'conversational', insert: false });
    assert.equal(models[model].sendKeys.length > 0, model in DIALECTS);
  }
  await assert.rejects(fill(rig('vt100').run('Hello'), ['x']), /no form to fill in[^]*Hello/);
  await assert.rejects(sendForm(rig('vt100')), /vt100 has no forms/);
  assert.deepEqual(fields(formOn('esprit-ii').run(`${ESC}$`)), []);
  assert.deepEqual(fields(formOn('televideo-950').run(`${ESC}'`)), []);
  assert.deepEqual(fields(formOn('adi-universal').run(`${ESC}MU`)), []);
});

test('sendForm refuses in a mode where its keys would send no form', async () => {
  for (const terminal of [
    formOn('regent-200').run(`${ESC}V`),
    formOn('esprit-ii').run(`${ESC}$`),
    rig('adi-universal', { emulation: 'adm-3a' }),
    rig('televideo-950', { local: true }),
    formOn('televideo-920', { settings: { duplex: 'full', readBack: 'off' } }),
  ]) {
    await assert.rejects(sendForm(terminal), /In (conversational|local) mode, .* sends no form/);
    assert.equal(terminal.sent, '');
  }
});

test('with readBack off, the operator’s own keys still send', async () => {
  for (const model of Object.keys(DIALECTS)) {
    const terminal = formOn(model, { layout: FILLED, settings: { readBack: 'off' } });
    await sendForm(terminal);
    assert.match(terminal.sent, /Charles B\.[^]*Walworth/, model);
  }
});

test('hidden text stays hidden, and is typed over exactly', async () => {
  const terminal = rig('regent-200').run(
    `${ESC}R\f${ESC}0HPIN:${ESC}0D${' '.repeat(8)}${ESC}0H${ESC}0Lsecret${ESC}0@   ${ESC}0H${ESC}U`,
  );
  await fill(terminal, { PIN: '123456' });
  await fill(terminal, { PIN: '987' });
  assert.doesNotMatch(JSON.stringify(fields(terminal)), /987|secret/);
  await assert.rejects(
    fill(terminal, { PIN: '123456789' }),
    ({ message }) => !message.includes('123'),
  );
  await sendForm(terminal);
  assert.equal(terminal.sent, `987${' '.repeat(8)}\r`);
});

test('a TeleVideo’s nulls are left alone, so that they are not sent', async () => {
  const terminal = formOn('televideo-950').run(`${ESC}:`);
  await fill(terminal, { NAME: 'Ada', AGE: 36 });
  terminal.write(`${ESC}S`);
  assert.match(terminal.sent.replaceAll('\x1f', ''), /^\x1cAda\x1c36\x1c\x1c\r$/);
});

test('what the keyboard would change, or take for a command, is refused', async () => {
  for (const [model, settings, value, lost] of [
    ['regent-200', { letterCase: 'upper-only' }, 'Ada', 'd'],
    ['regent-60', { charset: 'german' }, 'a[1]', '['],
    ['esprit-ii', { leadIn: 'tilde' }, 'a~b', '~'],
  ]) {
    const terminal = formOn(model);
    terminal.configure(settings);
    await assert.rejects(fill(terminal, [value]), {
      message: `This terminal cannot type "${lost}" in "NAME".`,
    });
    assert.deepEqual([terminal.sent, texts(terminal)[0]], ['', '']);
  }
  const german = formOn('regent-60', { settings: { charset: 'german', letterCase: 'upper' } });
  await fill(german, ['Mu\u0308ller']);
  assert.equal(texts(german)[0], 'Müller');
});

test('insert mode is reported, and fill works in it', async () => {
  for (const [model, command] of [
    ['regent-200', 'F'],
    ['regent-200', 'f'],
    ['esprit-ii', 'P'],
    ['televideo-950', 'q'],
  ]) {
    const terminal = formOn(model, { layout: FILLED }).run(TAB, ESC + command);
    await fill(terminal, ['Ada', '100', 'Bath']);
    assert.deepEqual(texts(terminal), ['Ada', '100', 'Bath']);
    assert.deepEqual(modeOf(terminal), { entry: 'block', insert: true });
  }
  assert.ok(modeOf(rig('vt102').run(`${ESC}[4h`)).insert);
  assert.ok(modeOf(rig('heath-h19').run(`${ESC}@`)).insert);
});

test('the other modes of entry', () => {
  assert.equal(modeOf(rig('regent-200').run(`${ESC}R`)).entry, 'design');
  assert.equal(modeOf(rig('regent-200').run(`${ESC}u`)).entry, 'block');
  assert.equal(modeOf(rig('adi-universal').run(`${ESC}MT`)).entry, 'block');
  assert.equal(modeOf(rig('adm-3a', { local: true })).entry, 'local');
});

test('in full duplex each key waits for the host’s echo', async () => {
  for (const model of ['adi-universal', 'televideo-920']) {
    const terminal = formOn(model, { settings: { duplex: 'full' } });
    await assert.rejects(fill(terminal, ['Ada'], { timeout: 1 }), /for the host to echo a key/);
    assert.equal(terminal.sent, 'A');
    terminal.addEventListener('data', ({ detail }) => setImmediate(() => terminal.write(detail)));
    await fill(terminal, { NAME: 'Ada', 'HOME TOWN': 'London' });
    assert.equal(terminal.sent, 'AAda\t\tLondon');
    assert.deepEqual(texts(terminal), ['Ada', '', 'London']);
  }
});

test('fill waits for a locked keyboard, and reads the form only then', async () => {
  const terminal = rig('regent-200').run('\x19');
  const filled = fill(terminal, { NAME: 'Ada' });
  terminal.write(`${DIALECTS['regent-200'](LAYOUT)}\x02`);
  await filled;
  assert.equal(texts(terminal)[0], 'Ada');
});

test('a Regent’s form is not ready while the host is drawing it', async () => {
  const terminal = rig('regent-200').run(DIALECTS['regent-200'](LAYOUT).slice(0, -3));
  await assert.rejects(waitFor(terminal, { form: true }, { timeout: 0 }));
  terminal.write(`${ESC}U`);
  await waitFor(terminal, { form: true }, { timeout: 0 });
});

test('a page that is longer than the screen has all its fields', async () => {
  const layout = [LAYOUT[0], [40, 4, 'FAR:', 5]];
  const terminal = formOn('televideo-950', { layout, settings: { pageLength: 48 } });
  await fill(terminal, { NAME: 'Ada', FAR: 'away' });
  assert.deepEqual(texts(terminal), ['Ada', 'away']);
  const { row, column } = fields(terminal)[1];
  assert.equal(terminal.lines()[row].slice(column, column + 4), 'away');
  terminal.pointAt(row, column);
  assert.deepEqual(terminal.at, [row, column]);
});

test('labels lose their brackets, leaders and neighbours', () => {
  const labels = (...layout) => fields(formOn('esprit-ii', { layout })).map(({ label }) => label);
  assert.deepEqual(
    labels(
      [1, 0, 'ORDERS     Part no.: [', 4],
      [1, 27, ']  Qty . . .', 2],
      [2, 0, '| Note....', 2],
    ),
    ['Part no.', 'Qty', 'Note'],
  );
  assert.deepEqual(labels([1, 0, 'Remarks:'.padEnd(89), 9], [3, 0, '', 9]), ['Remarks', '']);
  const table = formOn('esprit-ii', { layout: [4, 14].map((column) => [3, column, '', 5]) });
  table.write(`${ESC}\x11\x05bPART      QTY`);
  assert.deepEqual(
    fields(table).map(({ label }) => label),
    ['PART', 'QTY'],
  );
});

test('a label that two fields share is refused', async () => {
  const terminal = formOn('regent-200', { layout: [1, 2].map((row) => [row, 0, 'QTY', 3]) });
  await assert.rejects(fill(terminal, { QTY: 1 }), /"QTY" is the label of fields 0, 1/);
});
