// The output queues hold the largest reply, however full they were before it.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { generatorsOf } from './families.js';
import { BUILDS, Player } from './player.js';

const MODEL = 'regent-60';
const [settings, setUp, long] = generatorsOf(MODEL).dialogues[MODEL];

for (const build of Object.keys(BUILDS)) {
  test(`${build}: long replies and copied text fill both queues, and nothing is lost`, () => {
    const start = () =>
      new Player({ model: MODEL, settings }, build).play(['write', `${setUp}\x12`]);
    for (const padding of [0, 900, 8000, 16000]) {
      const requests = [long, long, '\0'.repeat(padding), long, long, long];
      const flooded = start().play(['write', requests.join('')]);
      const patient = start().play(...requests.map((request) => ['write', request]));
      assert.ok(patient.output.data.length > 30000);
      assert.ok(flooded.output.data === patient.output.data, 'the replies differ');
      assert.ok(flooded.output.aux === patient.output.aux, 'the printing differs');
    }
  });
}
