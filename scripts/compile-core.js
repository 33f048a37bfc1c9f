// Compiles cores to build/cores, in worker threads. One whose source has not changed is kept.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { resolve } from 'node:path';
import { isMainThread, parentPort, Worker } from 'node:worker_threads';
import { once } from 'node:events';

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

function hashOfSource() {
  const files = ['assembly', 'generated/core'].flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .filter((file) => file.endsWith('.ts'))
      .map((file) => `${folder}/${file}`),
  );
  const hash = createHash('sha256');
  for (const file of [...files, 'asconfig.json', 'package-lock.json'])
    hash.update(file).update(readFileSync(file));
  return hash.digest('hex');
}

/**
 * Each processor takes the next core that is waiting.
 * @param {Core[]} cores
 */
export async function compileCores(cores) {
  const hash = hashOfSource();
  const stampOf = (/** @type {Core} */ core) => `${coreFile(core)}.source`;
  const waiting = cores.filter((core) => readFile(stampOf(core), '.') !== hash);
  async function work() {
    const worker = new Worker(new URL(import.meta.url));
    try {
      for (let core; (core = waiting.shift());) {
        worker.postMessage(core);
        const [complaint] = await once(worker, 'message');
        if (complaint) throw new Error(`asc, on ${core[0]}: ${complaint}`);
        writeFileSync(stampOf(core), hash);
      }
    } finally {
      await worker.terminate();
    }
  }
  await Promise.all(Array.from({ length: Math.min(availableParallelism(), waiting.length) }, work));
}

if (!isMainThread)
  parentPort?.on('message', async (core) => parentPort?.postMessage(await compile(core)));
