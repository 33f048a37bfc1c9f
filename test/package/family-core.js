// Runs a family's conformance cases on its own core: node family-core.js FAMILY ENTRY
// It is a program of its own, since a process has one catalogue.
import assert from 'node:assert/strict';
import { CASES, checkCase } from '../support/conformance.js';

const [family, entry] = process.argv.slice(2);
const { models, Terminal } = await import(entry);
assert.deepEqual([...new Set(Object.values(models).map((model) => model.family))], [family]);
const cases = CASES.filter(({ model }) => model in models);
for (const one of cases) checkCase(Terminal, one);
console.log(cases.length);
