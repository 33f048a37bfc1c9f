import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { findModel, models, Terminal } from 'vdt-terminal/headless';
import { rig } from '../support/rig.js';

const FIRST_IDS = [
  'adm-3a',
  'hazeltine-1500',
  'esprit-ii',
  'regent-20',
  'regent-25',
  'regent-40',
  'regent-60',
  'regent-200',
  'adi-universal',
  'datapoint-8200',
];
const valuesOf = (info) =>
  info.values ?? ('max' in info ? [info.min, info.max] : ['', '\0\x7f'.repeat(info.maxLength / 2)]);

describe('model names', () => {
  test('the default is the ADM-3A', () => assert.equal(new Terminal().model, 'adm-3a'));

  test('letter case, spaces and hyphens do not matter, and terminfo names work', () => {
    const found = ['ADM 3A', 'Regent200', 'hz1500', 'ESPRIT-II', 'dp-8200'].map(
      (model) => new Terminal({ model }).model,
    );
    assert.deepEqual(found, [
      'adm-3a',
      'regent-200',
      'hazeltine-1500',
      'esprit-ii',
      'datapoint-8200',
    ]);
  });

  test('a bare name, or a setting outside `settings`, is refused', () => {
    const terminal = rig().run('kept');
    for (const options of ['regent-40', { model: 'regent-40', autoLineFeed: true }]) {
      assert.throws(() => new Terminal(options), /must be { model, settings }/);
      assert.throws(() => terminal.reset(options), /must be { model, settings }/);
    }
    assert.equal(terminal.row(0), 'kept');
  });

  test('an unknown name is refused with the valid ones', () => {
    for (const model of ['vt220', '', 'constructor', null]) {
      const message = `Unknown model "${model}". Valid models: ${Object.keys(models).join(', ')}.`;
      assert.throws(() => new Terminal({ model }), { name: 'RangeError', message });
    }
  });
});

describe('the catalogue', () => {
  test('keeps the first ten models in their order', () =>
    assert.deepEqual(
      Object.keys(models).filter((id) => FIRST_IDS.includes(id)),
      FIRST_IDS,
    ));

  for (const [id, model] of Object.entries(models)) {
    test(`${id} is found by each of its names, and starts as described`, () => {
      for (const name of [id, model.id, model.title, model.terminfo])
        assert.equal(findModel(name), model);
      const terminal = rig(id);
      const defaults = Object.entries(model.settings).map(([name, info]) => [name, info.default]);
      assert.deepEqual(terminal.settings, Object.fromEntries(defaults));
      assert.equal(terminal.terminfo, model.terminfo);
      // Some models show theirs only when the host asks.
      if (!model.hasStatusLine) assert.equal(terminal.statusLine, null);
      assert.deepEqual(terminal.lines(), Array(24 + model.reservedRows).fill(' '.repeat(80)));
      assert.deepEqual(
        model.nonVolatile.filter((name) => !model.settings[name]),
        [],
      );
    });

    test(`${id} holds every value of every setting, and no other setting moves`, () => {
      const terminal = rig(id);
      for (const [name, info] of Object.entries(model.settings)) {
        for (const value of [...valuesOf(info), info.default]) {
          const expected = { ...terminal.settings, [name]: value };
          terminal.configure({ [name]: value });
          assert.deepEqual(terminal.settings, expected);
        }
      }
    });

    test(`${id} has keys that can be pressed, with no name or chord used twice`, () => {
      for (const list of [
        model.keys.map(({ name }) => name),
        model.keys.flatMap(({ alt }) => alt ?? []),
      ]) {
        assert.deepEqual([...new Set(list)], list);
      }
      for (const { name } of model.keys) assert.doesNotThrow(() => rig(id).press(name), name);
    });
  }
});

describe('bad settings', () => {
  const CASES = [
    [
      { charset: 'uk' },
      /Unknown setting "charset" for adm-3a. Valid settings: duplex, parity, .*answerback/,
    ],
    [{ toString: 1 }, /Unknown setting "toString"/],
    [{ parity: 'none' }, /"none" for parity on adm-3a. Valid values: space, even, odd, mark\./],
    [{ autoWrap: 1 }, /1 for autoWrap.*true, false/],
    [{ baud: '9600' }, /"9600" for baud.*75, 110/],
    [{ duplex: null }, /null for duplex/],
    [{ brightness: 0 }, /whole numbers from 1 to 16/],
    [{ brightness: 1.5 }, /whole numbers from 1 to 16/],
    [{ scrollback: 10001 }, /whole numbers from 0 to 10000/],
    [{ answerback: 'x'.repeat(33) }, /up to 32 ASCII characters/],
    [{ answerback: 'é' }, /up to 32 ASCII characters/],
  ];
  for (const [bad, message] of CASES) {
    test(`${JSON.stringify(bad)} is refused, and changes nothing`, () => {
      const terminal = rig().run('kept');
      const before = terminal.snapshot();
      const settings = { phosphor: 'amber', ...bad };
      const expected = { name: 'RangeError', message };
      assert.throws(() => new Terminal({ settings }), expected);
      assert.throws(() => terminal.configure(settings), expected);
      assert.throws(() => terminal.reset({ settings }), expected);
      assert.deepEqual(terminal.snapshot(), before);
    });
  }

  test('settings must be an object', () => {
    for (const settings of [null, undefined, 'half'])
      assert.throws(() => rig().configure(settings), TypeError);
  });
});

describe('configure', () => {
  test('keeps the screen and a half-received sequence, and acts at once', () => {
    const terminal = rig('regent-25').run('[\x1bY%');
    terminal.configure({ charset: 'german', autoLineFeed: true });
    assert.deepEqual([terminal.run('*\r').row(0), terminal.at], ['Ä', [6, 0]]);
  });

  test('passes over a setting that is undefined', () => {
    const terminal = rig('adm-3a', { duplex: 'half' });
    terminal.configure({ duplex: undefined });
    assert.equal(terminal.settings.duplex, 'half');
  });

  test('is the only way to change `settings`', () => {
    assert.throws(() => (rig().settings.duplex = 'half'), TypeError);
  });

  test('is followed by the size, the terminfo name and the line format', () => {
    const terminal = rig('adi-universal');
    terminal.configure({ format: '16x40', baud: 110 });
    assert.deepEqual(
      [terminal.rows, terminal.columns, terminal.terminfo],
      [16, 40, 'adi-but-16x40'],
    );
    assert.deepEqual(
      [terminal.lineFormat.receiveBaud, terminal.lineFormat.receiveStopBits],
      [110, 2],
    );
  });

  test('leaves other terminals alone', () => {
    const [changed, other] = [rig(), rig()];
    changed.run('a').configure({ duplex: 'half' });
    assert.deepEqual([other.settings.duplex, other.row(0)], ['full', '']);
  });
});

describe('reset', () => {
  for (const id of Object.keys(models)) {
    test(`makes ${id} as new, but for its switches`, () => {
      const terminal = rig(id, { scrollback: 5 }).run('text\r\n'.repeat(30), { type: 'a' }, '\x1b');
      terminal.configure({ phosphor: 'amber' });
      terminal.reset();
      assert.deepEqual(
        terminal.snapshot(),
        rig(id, { scrollback: 5, phosphor: 'amber' }).snapshot(),
      );
    });
  }

  test('undoes what the host has set', () => {
    const terminal = rig('regent-40').run('\x1bt');
    assert.equal(terminal.settings.local, true);
    terminal.reset();
    assert.equal(terminal.settings.local, false);
  });

  test('with settings, or another model, starts from the defaults and keeps the listeners', () => {
    const terminal = rig('adm-3a', { duplex: 'half' });
    terminal.reset({ settings: { parity: 'odd' } });
    assert.deepEqual(terminal.settings, rig('adm-3a', { parity: 'odd' }).settings);
    terminal.reset({ model: 'hz1500' });
    assert.deepEqual([terminal.model, terminal.run({ type: 'a' }).sent], ['hazeltine-1500', 'a']);
    assert.deepEqual(terminal.settings, rig('hz1500').settings);
  });

  test('with an unknown model changes nothing', () => {
    const terminal = rig().run('kept');
    assert.throws(() => terminal.reset({ model: 'vt220' }), /Unknown model/);
    assert.equal(terminal.row(0), 'kept');
  });
});
