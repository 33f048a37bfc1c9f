// Reads the families' descriptors before anything else is compiled.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';
import { familyNames } from './folders.js';

const SOURCE = 'src/models';
const SCRATCH = 'build/descriptors';

/**
 * @typedef {import('../../src/models/family.js').Family} Family
 * @typedef {import('../../src/models/family.js').Texts} Texts
 * @typedef {Awaited<ReturnType<typeof readDescriptors>>} Descriptors
 */

/**
 * @param {string} file
 * @param {string} text
 */
export function write(file, text) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}

/** @param {string} file */
const importScratch = (file) => import(pathToFileURL(resolve(SCRATCH, file)).href);

/** Descriptors use only the types of what is generated, so they run without it. */
export async function readDescriptors() {
  const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ES2022 };
  for (const file of readdirSync(SOURCE, { recursive: true, encoding: 'utf8' })) {
    if (!file.endsWith('.ts')) continue;
    const script = ts.transpile(readFileSync(`${SOURCE}/${file}`, 'utf8'), compilerOptions);
    write(`${SCRATCH}/${file.replace(/ts$/, 'js')}`, script);
  }
  /** @type {(Family & { texts: Texts })[]} */
  const families = [];
  for (const name of familyNames()) {
    const { family, texts } = await importScratch(`${name}/index.js`);
    if (family?.name !== name || !texts)
      throw new Error(
        `${SOURCE}/${name}/index.ts must export a family named ${name}, and its texts.`,
      );
    families.push({ ...family, texts });
  }
  families.sort((first, second) => first.rank - second.rank);
  /** @type {typeof import('../../src/models/common.js')} */
  const common = await importScratch('common.js');
  /** @type {typeof import('../../src/models/keys.js')} */
  const keys = await importScratch('keys.js');
  return { families, common, keys };
}
