// Makes dist/, and in build/ the debug core that the property tests use.
import { cpSync, mkdirSync, rmSync } from 'node:fs';
import { rollup } from 'rollup';
import bundles from '../rollup.config.mjs';
import { compile } from './compile-core.js';
import { packRoms } from './pack-roms.js';
import { run, TSC } from './run.js';

for (const folder of ['build', 'dist']) rmSync(folder, { recursive: true, force: true });
mkdirSync('build');
packRoms();
await compile('assembly/index.ts', '--target', 'release');
await compile('assembly/index.ts', '--target', 'debug');
run(TSC);
cpSync('build/js', 'dist/types', { recursive: true, filter: (path) => !path.endsWith('.js') });
for (const options of bundles) {
  const bundle = await rollup(options);
  await bundle.write(options.output);
  await bundle.close();
}
// It reads the catalogue that has just been compiled.
(await import('./manifest.js')).writeManifest();
