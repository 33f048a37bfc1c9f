// Snapshots that users may hold. If one fails, mend the code: these files are never regenerated.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { rig } from '../support/rig.js';
import { describeRig } from './samples.js';

const read = (name) => readFileSync(new URL(`snapshots/v1/${name}`, import.meta.url));

function restored(model) {
  const terminal = rig(undefined, {}, () => 0);
  terminal.restore(read(`${model}.bin`));
  return terminal;
}

const names = readdirSync(new URL('snapshots/v1/', import.meta.url));
for (const model of names.flatMap((name) => name.match(/.*(?=\.bin$)/) ?? [])) {
  test(`version 1 of ${model} restores, and carries on from the middle of a sequence`, () => {
    const expected = JSON.parse(read(`${model}.json`));
    const terminal = restored(model);
    assert.deepEqual([read(`${model}.bin`).readUInt32BE(4), terminal.model], [1, model]);
    assert.deepEqual(terminal.settings, { ...terminal.settings, ...expected.settings });
    assert.deepEqual(describeRig(terminal), expected.restored);
    assert.deepEqual(describeRig(terminal.run(...expected.continuation)), expected.continued);
  });
}

test("version 1 carries the Datapoint's loaded glyph", () => {
  const dots = restored('datapoint-8200')
    .dots(2, 0)
    .slice(1, 8)
    .map((row) => row.slice(1, 6));
  assert.deepEqual(dots, ['#....', '##...', '###..', '####.', '###..', '##...', '#....']);
});
