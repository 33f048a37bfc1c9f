// Tells whether a step of the build has anything new to work on.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';

/** @param {string} path */
function filesUnder(path) {
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path, { recursive: true, encoding: 'utf8' })
    .map((name) => `${path}/${name}`)
    .filter((file) => statSync(file).isFile())
    .sort();
}

/**
 * A hash of the names and contents of these files and folders.
 * @param {string[]} paths
 */
export function fingerprint(...paths) {
  const hash = createHash('sha256');
  for (const file of paths.flatMap(filesUnder)) hash.update(file).update(readFileSync(file));
  return hash.digest('hex');
}

/**
 * What a step noted about its last run, or nothing.
 * @param {string} step
 */
export function readStamp(step) {
  return existsSync(`build/stamps/${step}`) ? readFileSync(`build/stamps/${step}`, 'utf8') : '';
}

/**
 * @param {string} step
 * @param {string} text
 */
export function writeStamp(step, text) {
  mkdirSync('build/stamps', { recursive: true });
  writeFileSync(`build/stamps/${step}`, text);
}
