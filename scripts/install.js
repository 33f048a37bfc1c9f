// Installs the locked dependencies, unless they are already there. It uses nothing but Node.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

/**
 * @param {string} file
 * @returns {Record<string, { version: string, optional?: boolean }>}
 */
const packagesOf = (file) =>
  existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')).packages : {};

const installed = packagesOf('node_modules/.package-lock.json');
const isComplete = Object.entries(packagesOf('package-lock.json')).every(
  ([path, { version, optional }]) => !path || optional || installed[path]?.version === version,
);
// No dependency needs its install script, and the build is the caller's next step.
if (!isComplete)
  execSync('npm ci --include=dev --ignore-scripts --prefer-offline --no-audit --no-fund', {
    stdio: 'inherit',
  });
