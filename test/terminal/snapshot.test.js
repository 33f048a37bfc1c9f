import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, test } from 'node:test';
import { models } from 'vdt-terminal/headless';
import { pack, unpack } from '../robustness/container.js';
import { rig } from '../support/rig.js';

const good = rig('regent-25', { duplex: 'half' }).run('saved\x1bY%').snapshot();
const edited = (edit, snapshot = good) => {
  const parts = unpack(snapshot);
  edit(parts);
  return pack(parts);
};
const editedVersion1 = (edit) =>
  edited(edit, readFileSync(new URL('snapshots/v1/regent-25.bin', import.meta.url)));

test('restore takes on the model, the settings, the screen and the sequence', () => {
  const terminal = rig().run('replaced');
  terminal.restore(good);
  assert.deepEqual(
    [terminal.model, terminal.settings.duplex, terminal.row(0), terminal.run('*').at],
    ['regent-25', 'half', 'saved', [5, 10]],
  );
});

test('restore takes a buffer, or a view of part of one', () => {
  const padded = Uint8Array.of(0, 0, 0, ...good, 0);
  for (const bytes of [
    good.slice().buffer,
    padded.subarray(3, -1),
    new DataView(padded.buffer, 3, good.length),
  ]) {
    const terminal = rig();
    terminal.restore(bytes);
    assert.deepEqual(terminal.snapshot(), good);
  }
});

test('the saved settings are carried apart from those in force', () => {
  const terminal = rig();
  terminal.restore(rig('regent-40').run('\x1bt').snapshot());
  assert.equal(terminal.settings.local, true);
  terminal.reset();
  assert.equal(terminal.settings.local, false);
});

test('restoring sends nothing, and leaves the signals of the line', () => {
  const terminal = Object.assign(rig(), { carrier: true });
  terminal.restore(rig('regent-200', { powerUpStatus: true }).snapshot());
  assert.equal(terminal.sent, '');
  assert.match(terminal.statusLine, /CARRIER/);
});

test('a setting that the snapshot lacks has its default', () => {
  const terminal = rig();
  terminal.restore(edited(({ head }) => delete head.current.duplex));
  assert.equal(terminal.settings.duplex, 'full');
});

test('values that a section lacks keep their power-up state', () => {
  const terminal = rig();
  terminal.restore(edited(({ sections }) => sections.cursor.splice(0, 2, 7)));
  assert.deepEqual([terminal.row(0), terminal.at], ['saved', [7, 0]]);
});

for (const model of Object.keys(models)) {
  test(`${model}: any section may be missing, and with none it is as at power-up`, () => {
    const fresh = rig(model).snapshot();
    const used = rig(model).run('text\r\n\x1b').snapshot();
    const terminal = rig();
    for (const tag of Object.keys(unpack(used).sections)) {
      terminal.restore(edited(({ sections }) => delete sections[tag], used));
      assert.deepEqual(unpack(terminal.snapshot()).sections[tag], unpack(fresh).sections[tag], tag);
    }
    terminal.restore(edited((parts) => (parts.sections = {}), used));
    assert.deepEqual(terminal.snapshot(), fresh);
  });
}

test('the container is as the manual page gives it', () => {
  assert.deepEqual(new Uint8Array(pack(unpack(good))), good);
  assert.deepEqual(unpack(good).sections.cursor, [0, 5]);
});

test('a restored sequence gets its whole time again', () => {
  for (const [wait, at] of [
    [2000, [5, 10]],
    [2001, [0, 0]],
  ]) {
    let time = 0;
    const terminal = rig('datapoint-8200', {}, () => time).run('\t\x0a');
    time = 1900;
    terminal.restore(terminal.snapshot());
    time += wait;
    assert.deepEqual(terminal.run('\x05').at, at);
  }
});

describe('a bad snapshot is refused, and changes nothing', () => {
  const CASES = [
    ['empty', new Uint8Array(), /truncated/],
    ['cut in its header', good.subarray(0, 10), /truncated/],
    [
      'short of one byte',
      good.subarray(0, -1),
      new RegExp(`truncated, to ${good.length - 1} of ${good.length} bytes`),
    ],
    ['with a byte added', Uint8Array.of(...good, 0), /corrupt \(wrong checksum\)/],
    ['with a bit flipped', good.with(900, good[900] ^ 1), /corrupt \(wrong checksum\)/],
    [
      'another kind of file',
      Buffer.from('GIF89a, and so on and so forth'),
      /not a vdt-terminal snapshot/,
    ],
    [
      'of a newer version',
      edited((parts) => (parts.version = 3)),
      /version, 3, is newer than this release's, 2/,
    ],
    ['of version 0', edited((parts) => (parts.version = 0)), /corrupt/],
    [
      'of a newer model',
      edited(({ head }) => (head.model = 'wyse-50')),
      /newer release \(Unknown model "wyse-50"/,
    ],
    [
      'with a newer setting',
      edited(({ head }) => (head.current.tilt = true)),
      /newer release \(Unknown setting "tilt"/,
    ],
    [
      'with a newer value',
      edited(({ head }) => (head.saved.baud = 7)),
      /newer release \(Bad value 7 for baud/,
    ],
    [
      'with a newer section',
      edited(({ sections }) => (sections.mouse = [1])),
      /newer release \(the section "mouse"/,
    ],
    [
      'with a longer section',
      edited(({ sections }) => sections.cursor.push(0)),
      /newer release \(more values in the section "cursor"/,
    ],
    ['with no head', edited((parts) => (parts.head = null)), /corrupt/],
    ['with no settings', edited(({ head }) => delete head.saved), /corrupt/],
    [
      'with a value too high',
      edited(({ sections }) => (sections.cursor[0] = 24)),
      /corrupt \(value 0 of the section "cursor"\)/,
    ],
    [
      'with a section that runs past the end',
      edited((parts) => (parts.values = [1, 65, 9, 0])),
      /corrupt \(a section runs/,
    ],
    [
      'with a section twice',
      edited((parts) => (parts.values = [1, 65, 0, 1, 65, 0])),
      /corrupt \(a bad tag/,
    ],
    [
      'claiming a vast scrollback',
      edited(({ sections }) => (sections.scrollback[0] = 2 ** 31 - 1)),
      /corrupt/,
    ],
    [
      'larger than any can be',
      Buffer.concat([good, Buffer.alloc(5_000_000)]),
      /over the limit of 5 MB/,
    ],
    [
      'of version 1, with too few values',
      editedVersion1(({ values }) => values.pop()),
      /too few values/,
    ],
    [
      'of version 1, with too many values',
      editedVersion1(({ values }) => values.push(0)),
      /too many values/,
    ],
    [
      'of version 1, with a value too high',
      editedVersion1(({ values }) => (values[1921] = 24)),
      /corrupt \(value 0 of the section "cursor"/,
    ],
  ];
  for (const [name, bytes, reason] of CASES) {
    test(name, () => {
      const terminal = rig().run('kept\x1b=%');
      const before = terminal.snapshot();
      let events = 0;
      for (const type of ['change', 'settings']) terminal.addEventListener(type, () => events++);
      assert.throws(() => terminal.restore(bytes), { message: /^Cannot restore the snapshot: / });
      assert.throws(() => terminal.restore(bytes), reason);
      assert.deepEqual([terminal.snapshot(), events], [before, 0]);
    });
  }

  test('not bytes', () => assert.throws(() => rig().restore({}), TypeError));
});
