// Snapshots that users may hold. If one fails, mend the code: these files are never regenerated.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { rig } from '../support/rig.js';
import { describeRig } from './samples.js';

const at = (path) => new URL(`snapshots/${path}`, import.meta.url);

function restored(sample) {
  const terminal = rig(undefined, {}, () => 0);
  terminal.restore(readFileSync(at(`${sample}.bin`)));
  return terminal;
}

for (const file of readdirSync(at(''), { recursive: true })) {
  const [, sample, version, model] = /^(v(\d+).(.*))\.bin$/.exec(file) ?? [];
  if (!sample) continue;
  test(`version ${version} of ${model} restores, and carries on from the middle of a sequence`, () => {
    const expected = JSON.parse(readFileSync(at(`${sample}.json`)));
    const terminal = restored(sample);
    assert.deepEqual([readFileSync(at(file)).readUInt32BE(4), terminal.model], [+version, model]);
    assert.deepEqual(terminal.settings, { ...terminal.settings, ...expected.settings });
    assert.deepEqual(describeRig(terminal), expected.restored);
    assert.deepEqual(describeRig(terminal.run(...expected.continuation)), expected.continued);
  });
}

test("version 1 carries the Datapoint's loaded glyph", () => {
  const dots = restored('v1/datapoint-8200')
    .dots(2, 0)
    .slice(1, 8)
    .map((row) => row.slice(1, 6));
  assert.deepEqual(dots, ['#....', '##...', '###..', '####.', '###..', '##...', '#....']);
});
