// The cases in test/cases, on the core that has every model.
import { test } from 'node:test';
import { models, Terminal } from 'vdt-terminal/headless';
import { CASES, checkCase } from '../support/conformance.js';

for (const entry of CASES.filter(({ model }) => model in models))
  test(`${entry.model}: ${entry.name}`, () => checkCase(Terminal, entry));
