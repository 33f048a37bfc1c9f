// Runs every property with fresh seeds: npm run fuzz -- [minutes] [seed]
// A property that fails is reported and dropped, and the others go on.
import { randomInt } from 'node:crypto';
import fc from 'fast-check';
import { PARSER_PROPERTIES } from './parsers.js';
import { modelsFor, PROPERTIES, propertyOf } from './properties.js';

const [minutes = 10, firstSeed = randomInt(2 ** 30)] = process.argv.slice(2).map(Number);
if (!(minutes > 0) || !Number.isInteger(firstSeed)) {
  console.error('Usage: npm run fuzz -- [minutes] [seed]');
  process.exit(2);
}

const SHRINKING_MILLISECONDS = 20_000;
const targets = new Set([
  ...Object.entries(PROPERTIES).flatMap(([name, property]) =>
    modelsFor(property).map((model) => ({
      name,
      model,
      numRuns: 20,
      property: propertyOf(property, model),
    })),
  ),
  ...Object.entries(PARSER_PROPERTIES).map(([name, property]) => ({
    name,
    numRuns: 500,
    property: propertyOf(property),
  })),
]);
const counts = {};
const start = performance.now();
const elapsed = () => (performance.now() - start) / 1000;
console.log(`Fuzzing for ${minutes} minutes from seed ${firstSeed}.`);

for (let seed = firstSeed; targets.size && elapsed() < minutes * 60; seed++) {
  for (const target of targets) {
    const { name, model, numRuns, property } = target;
    const result = await fc.check(property, {
      seed,
      numRuns,
      interruptAfterTimeLimit: SHRINKING_MILLISECONDS,
    });
    const count = (counts[name] ??= { cases: 0, failures: 0 });
    count.cases += result.numRuns;
    if (!result.failed) continue;
    count.failures++;
    targets.delete(target);
    process.exitCode = 1;
    console.error(`\nFAILED: ${name} ${model ?? ''}, seed ${seed}`);
    console.error(JSON.stringify(result.counterexample?.[0]));
    console.error(result.errorInstance?.message);
  }
}

console.table(counts);
const total = Object.values(counts).reduce((sum, { cases }) => sum + cases, 0);
console.log(`${total} cases in ${elapsed().toFixed(1)} s.`);
