// Builds the parts that are named, or all of them: node scripts/build.js [PART...]
// It does nothing if they were last built from the same source.
//
//   modules    dist/*.js and their types, with every model, and shell/
//   single     dist/vdt-terminal.min.js and dist/vdt-terminal.iife.js
//   families   dist/models/
//   cdn        dist/cdn/
//   debug      build/headless-debug.js, whose core has its assertions, for the property tests
import { cpSync, existsSync, rmSync } from 'node:fs';
import { compileCores } from './compile-core.js';
import { fingerprint, readStamp, writeStamp } from './fingerprint.js';
import { EVERY_MODEL, familyNames, needsFamilies } from './generate/folders.js';
import { run, TSC } from './run.js';

const PARTS = ['modules', 'single', 'families', 'cdn', 'debug'];
const SOURCES = [
  ...['assembly', 'src', 'scripts'],
  ...['package.json', 'package-lock.json', 'rollup.config.mjs', 'tsconfig.json', 'asconfig.json'],
];

/** @param {string[]} parts */
async function compile(parts) {
  const { generate } = await import('./generate/index.js');
  await generate();
  const families = needsFamilies(parts) ? familyNames() : [];
  /** @type {import('./compile-core.js').Core[]} */
  const cores = [EVERY_MODEL, ...families].map((name) => [name, 'release']);
  if (parts.includes('debug')) cores.push([EVERY_MODEL, 'debug']);
  await Promise.all([compileCores(cores), run(TSC, '--incremental')]);
}

/** @param {string[]} parts */
async function bundleAll(parts) {
  const { rollup } = await import('rollup');
  const { bundlesOf } = await import('../rollup.config.mjs');
  const waiting = bundlesOf(parts);
  // Terser has threads of its own, so one bundle is minified while the next is put together.
  async function work() {
    for (let next; (next = waiting.shift());) {
      const { output, ...options } = next;
      const bundle = await rollup(options);
      await Promise.all(output.map((one) => bundle.write(one)));
      await bundle.close();
    }
  }
  await Promise.all([work(), work()]);
}

/** These read the catalogue that has just been bundled. */
async function describeModules() {
  const isType = (/** @type {string} */ path) => !/\.(js|tsbuildinfo)$/.test(path);
  cpSync('build/js', 'dist/types', { recursive: true, filter: isType });
  (await import('./manifest.js')).writeManifest();
  (await import('./shell/index.js')).writeShellFiles();
}

const parts = process.argv.length > 2 ? process.argv.slice(2) : PARTS;
const unknown = parts.find((part) => !PARTS.includes(part));
if (unknown) throw new Error(`Unknown part "${unknown}". Valid parts: ${PARTS.join(', ')}.`);

const source = fingerprint(...SOURCES);
const [lastSource, ...lastParts] = readStamp('package').split(' ');
const isCurrent = lastSource === source && parts.every((part) => lastParts.includes(part));
if (!isCurrent || !existsSync('dist')) {
  writeStamp('package', '');
  rmSync('dist', { recursive: true, force: true });
  // An incremental tsc leaves the output of deleted files, which must not be packed.
  if (parts === PARTS) rmSync('build/js', { recursive: true, force: true });
  await compile(parts);
  await bundleAll(parts);
  if (parts.includes('modules')) await describeModules();
  writeStamp('package', [source, ...parts].join(' '));
}
