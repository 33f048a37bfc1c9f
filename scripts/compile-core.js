// Compiles cores to build/cores, in worker threads. A source is compiled only once.
import { copyFileSync, existsSync, mkdirSync, readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { basename, resolve } from 'node:path';
import { isMainThread, parentPort, Worker } from 'node:worker_threads';
import { once } from 'node:events';
import { fingerprint } from './fingerprint.js';

const CACHE = resolve(process.env.CACHE_DIR ?? 'node_modules/.cache', 'vdt-terminal');

/** @typedef {[name: string, target: 'release' | 'debug']} Core A target is one of asconfig.json. */

/** @param {Core} core */
export const coreFile = ([name, target]) => `build/cores/${name}.${target}.wasm`;

/**
 * AssemblyScript inlines a function that has the decorator `@inline`. On a function that is not
 * valid TypeScript, and the linters could not read it, so the source has it as a comment.
 * @param {string} name
 * @param {string} folder
 */
function readFile(name, folder) {
  const path = resolve(folder, name);
  return existsSync(path)
    ? readFileSync(path, 'utf8').replace(/^( *)\/\/ @inline$/gm, '$1@inline')
    : null;
}

/** @param {Core} core */
async function compile(core) {
  const { main } = await import('assemblyscript/asc');
  const [name, target] = core;
  const options = [`generated/core/${name}.ts`, '--target', target, '--outFile', coreFile(core)];
  const { error, stderr } = await main(options, { readFile });
  return stderr.toString() || error?.message;
}

/**
 * Each processor takes the next core that is not in the cache.
 * @param {Core[]} cores
 */
export async function compileCores(cores) {
  const { version } = JSON.parse(readFileSync('node_modules/assemblyscript/package.json', 'utf8'));
  const source = fingerprint('assembly', 'generated/core', 'asconfig.json');
  const cache = resolve(CACHE, `${version}-${source}`);
  const cached = (/** @type {Core} */ core) => resolve(cache, basename(coreFile(core)));
  for (const folder of [cache, 'build/cores']) mkdirSync(folder, { recursive: true });
  const waiting = cores.filter((core) => !existsSync(cached(core)));
  for (const core of cores) if (!waiting.includes(core)) copyFileSync(cached(core), coreFile(core));
  async function work() {
    const worker = new Worker(new URL(import.meta.url));
    try {
      for (let core; (core = waiting.shift());) {
        worker.postMessage(core);
        const [complaint] = await once(worker, 'message');
        if (complaint) throw new Error(`asc, on ${core[0]}: ${complaint}`);
        copyFileSync(coreFile(core), cached(core));
      }
    } finally {
      await worker.terminate();
    }
  }
  await Promise.all(Array.from({ length: Math.min(availableParallelism(), waiting.length) }, work));
}

if (!isMainThread)
  parentPort?.on('message', async (core) => parentPort?.postMessage(await compile(core)));
