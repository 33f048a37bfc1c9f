// Runs every test: those for Node, those that drive a browser or npm from Node, and those in the browser.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';

/** @param {string[]} folders */
function nodeTests(...folders) {
  const files = folders.flatMap((folder) =>
    readdirSync(`test/${folder}`, { recursive: true, encoding: 'utf8' }).map(
      (file) => `test/${folder}/${file}`,
    ),
  );
  return ['--test', '--test-reporter=spec', ...files.filter((file) => file.endsWith('.test.js'))];
}

const ELSEWHERE = ['browser', 'e2e', 'package'];
const STAGES = [
  nodeTests(...readdirSync('test').filter((folder) => !ELSEWHERE.includes(folder))),
  ['node_modules/@web/test-runner/dist/bin.js'],
  nodeTests('e2e', 'package'),
];

const failures = STAGES.filter(
  (args) => spawnSync(process.execPath, args, { stdio: 'inherit' }).status !== 0,
);
if (failures.length)
  console.error(`${failures.length} of ${STAGES.length} stages of tests failed.`);
process.exitCode = failures.length ? 1 : 0;
