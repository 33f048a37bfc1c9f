// The cases in test/cases, on the core that has every model.
import { test } from 'node:test';
import { Terminal } from 'vdt-terminal/headless';
import { CASES, checkCase } from '../support/conformance.js';

for (const entry of CASES) test(`${entry.model}: ${entry.name}`, () => checkCase(Terminal, entry));
