// Rebuilds what some test files need, and runs them: npm run test:file -- FILE... [NODE_OPTION...]
import { spawnSync } from 'node:child_process';
import { run } from './run.js';

/** The parts of the build that tests need besides `modules`, by their path. */
const NEEDS = {
  single: /e2e|package|engines|browser\/families/,
  families: /package|engines|browser\/families/,
  cdn: /package|recipes|toolbar/,
  debug: /robustness|events|ports/,
};

const files = process.argv.slice(2).filter((argument) => !argument.startsWith('-'));
const options = process.argv.slice(2).filter((argument) => argument.startsWith('-'));
if (!files.length) throw new Error('Name a test file, such as test/terminal/input.test.js.');

const parts = Object.entries(NEEDS).flatMap(([part, paths]) =>
  paths.test(`${files}`) ? part : [],
);
await run('scripts/build.js', 'modules', ...parts);
if (parts.includes('single')) await run('scripts/build-demo.js');

const inBrowser = files.filter((file) => file.includes('test/browser/'));
const inNode = files.filter((file) => !inBrowser.includes(file));
const commands = [];
if (inNode.length) commands.push(['--test', '--test-reporter=spec', ...options, ...inNode]);
if (inBrowser.length)
  commands.push(['node_modules/@web/test-runner/dist/bin.js', '--group=modules']);
const env = { ...process.env, TEST_FILES: `${inBrowser}` };
for (const command of commands)
  if (spawnSync(process.execPath, command, { stdio: 'inherit', env }).status) process.exitCode = 1;
