import { spawn } from 'node:child_process';
import { once } from 'node:events';

/**
 * Runs a Node program. Its output goes to stderr, since `npm pack` reports on stdout.
 * @param {string[]} command
 */
export async function run(...command) {
  const [status] = await once(
    spawn(process.execPath, command, { stdio: ['ignore', 2, 2] }),
    'exit',
  );
  if (status !== 0) throw new Error(`${command.join(' ')} failed.`);
}

export const TSC = 'node_modules/typescript/bin/tsc';
