import { describe, test } from 'node:test';
import fc from 'fast-check';
import { modelsFor, PROPERTIES, propertyOf } from './properties.js';

const SEED = 1977;
const RUNS = 15;

for (const property of Object.values(PROPERTIES)) {
  describe(property.title, () => {
    modelsFor(property).forEach((model, index) => {
      test(model, () =>
        fc.assert(propertyOf(property, model), { seed: SEED + index, numRuns: RUNS }),
      );
    });
  });
}
