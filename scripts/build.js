// Builds the parts that are named, or all of them: node scripts/build.js [PART...]
//
//   modules    dist/*.js and their types, with every model, and shell/
//   single     dist/vdt-terminal.min.js and dist/vdt-terminal.iife.js
//   families   dist/models/
//   debug      build/headless-debug.js, whose core has its assertions, for the property tests
import { cpSync, rmSync } from 'node:fs';
import { rollup } from 'rollup';
import { bundlesOf } from '../rollup.config.mjs';
import { compileCores } from './compile-core.js';
import { familyNames } from './generate/families.js';
import { EVERY_MODEL, generate } from './generate/index.js';
import { run, TSC } from './run.js';

const PARTS = ['modules', 'single', 'families', 'debug'];
const parts = process.argv.length > 2 ? process.argv.slice(2) : PARTS;
const unknown = parts.find((part) => !PARTS.includes(part));
if (unknown) throw new Error(`Unknown part "${unknown}". Valid parts: ${PARTS.join(', ')}.`);
const families = parts.includes('families') ? familyNames() : [];

for (const folder of ['build/js', 'dist']) rmSync(folder, { recursive: true, force: true });
await generate();
/** @type {import('./compile-core.js').Core[]} */
const cores = [EVERY_MODEL, ...families].map((name) => [name, 'release']);
if (parts.includes('debug')) cores.push([EVERY_MODEL, 'debug']);
await Promise.all([compileCores(cores), run(TSC)]);
cpSync('build/js', 'dist/types', { recursive: true, filter: (path) => !path.endsWith('.js') });
for (const { output, ...options } of bundlesOf(parts, families)) {
  const bundle = await rollup(options);
  await Promise.all(output.map((one) => bundle.write(one)));
  await bundle.close();
}
// These read the catalogue that has just been bundled.
if (parts.includes('modules')) {
  (await import('./manifest.js')).writeManifest();
  (await import('./shell/index.js')).writeShellFiles();
}
