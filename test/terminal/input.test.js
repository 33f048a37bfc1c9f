import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { runInNewContext } from 'node:vm';
import { models } from 'vdt-terminal/headless';
import { bytesOf, rig } from '../support/rig.js';

describe('write', () => {
  const shared = new SharedArrayBuffer(4);
  new Uint8Array(shared).set(bytesOf('abcd'));
  const KINDS = {
    'a string': 'abcd',
    'a string with bit 7 set': '\xe1\xe2cd',
    'a Uint8Array': bytesOf('abcd'),
    'part of a Buffer': Buffer.from('..abcd..').subarray(2, 6),
    'an ArrayBuffer': bytesOf('abcd').buffer,
    'a SharedArrayBuffer': shared,
    'part of a buffer, through a DataView': new DataView(bytesOf('..abcd..').buffer, 2, 4),
    'a Uint16Array, as its bytes': new Uint16Array(bytesOf('abcd').buffer),
    'a buffer from another realm': runInNewContext('Uint8Array.of(97, 98, 99, 100).buffer'),
  };
  for (const [kind, data] of Object.entries(KINDS)) {
    test(`takes ${kind}`, () => {
      const terminal = rig();
      terminal.write(data);
      assert.equal(terminal.row(0), 'abcd');
    });
  }

  test('takes a long string with bit 7 set as a byte to a character', () => {
    assert.deepEqual(rig().run('\xe1'.repeat(200)).at, [2, 40]);
  });

  test('takes more than the input buffer holds, and a sequence across the join', () => {
    assert.deepEqual(rig().run(`${'\0'.repeat(16382)}\x1b=%*${'\0'.repeat(40000)}x`).at, [5, 11]);
  });

  test('refuses what is not bytes, and says what it was', () => {
    for (const [data, kind] of [
      [null, 'Null'],
      [undefined, 'Undefined'],
      [{}, 'Object'],
    ]) {
      assert.throws(() => rig().write(data), {
        name: 'TypeError',
        message: new RegExp(`got ${kind}`),
      });
    }
  });

  test('refuses a character above 255, and writes none of the string', () => {
    for (const length of [2, 300]) {
      const terminal = rig();
      const message = `"€" at index ${length} is not a byte.`;
      assert.throws(() => terminal.write(`${'a'.repeat(length)}€`), {
        name: 'RangeError',
        message,
      });
      assert.equal(terminal.row(0), '');
    }
  });
});

describe('type', () => {
  test('sends the characters, and shows them only in half duplex', () => {
    const [full, half] = ['full', 'half'].map((duplex) =>
      rig('adm-3a', { duplex }).run({ type: 'aB\r' }),
    );
    assert.deepEqual([full.sent, full.row(0), half.sent, half.row(0)], ['aB\r', '', 'aB\r', 'aB']);
  });

  test('is not affected by a case latch, as a key is', () => {
    assert.equal(rig('regent-40').run({ press: 'Lock' }, { type: 'a' }, { press: 'a' }).sent, 'aA');
  });

  test('gives national letters their codes', () => {
    const terminal = rig('regent-25', { charset: 'german' }).run({ type: 'Äß' });
    assert.equal(terminal.sent, '[~');
    assert.deepEqual(
      [terminal.canType('Ä'), terminal.canType('é'), terminal.characterOf(0x5b)],
      [true, false, 'Ä'],
    );
  });

  test('types nothing if one character is not in the set', () => {
    const terminal = rig();
    assert.throws(() => terminal.type('ab😀'), { name: 'RangeError', message: /"😀".*adm-3a/ });
    assert.equal(terminal.sent, '');
  });

  test('adds the parity bit', () => {
    const sent = ['space', 'even', 'odd', 'mark'].map(
      (parity) => rig('adm-3a', { parity }).run({ type: 'AC' }).sent,
    );
    assert.deepEqual(sent, ['AC', 'A\xc3', '\xc1C', '\xc1\xc3']);
  });
});

describe('press', () => {
  test('takes characters, names and modifiers', () => {
    const terminal = rig().run(
      { press: 'a' },
      { press: 'a', shift: true },
      { press: 'a', ctrl: true },
      { press: 'Enter' },
      { press: 'Numpad7' },
      { press: 'ArrowUp' },
    );
    assert.equal(terminal.sent, 'aA\x01\r7\v');
  });

  for (const { id, keys } of Object.values(models)) {
    test(`lists the keys of ${id} when given another`, () => {
      const names = keys.map(({ name }) => name).join(', ');
      for (const method of ['press', 'release']) {
        assert.throws(
          () => rig(id)[method]('toString'),
          (error) =>
            error instanceof RangeError &&
            error.message.includes('"toString"') &&
            error.message.includes(names),
        );
      }
    });
  }

  test("refuses another model's key, and what is not a key", () => {
    for (const key of ['Xmit', '', 'é', undefined])
      assert.throws(() => rig().press(key), /Unknown key/);
  });

  test('holds a key until it is released', () => {
    const terminal = rig('datapoint-8200', { alphaKey: true });
    terminal.run({ press: 'Lock' }, { press: 'ShiftRight', hold: true }, { press: 'a' });
    terminal.release('ShiftRight');
    assert.equal(terminal.run({ press: 'a' }).sent, 'aA');
  });
});

describe('writeAux and lineError', () => {
  test('the peripheral reaches the host', () => {
    const terminal = rig('esprit-ii');
    terminal.writeAux('abc');
    assert.equal(terminal.sent, 'abc');
  });

  test('a model with no auxiliary input says so', () => {
    assert.throws(() => rig('regent-20').writeAux('a'), /regent-20 has no auxiliary input/);
  });

  test('an error shows its mark, and an unknown kind lists the valid ones', () => {
    const terminal = rig('regent-40');
    terminal.lineError('framing');
    assert.throws(() => terminal.lineError('noise'), /"noise".*parity, framing, overrun, break/);
    assert.equal(terminal.row(0), '*');
  });
});

test('cell refuses a place that is not on the screen', () => {
  for (const place of [
    [24, 0],
    [0, 80],
    [-1, 0],
    [0.5, 0],
    [NaN, 0],
    ['1', 1],
  ]) {
    assert.throws(() => rig().cell(...place), { name: 'RangeError', message: /24 rows of 80/ });
  }
});
