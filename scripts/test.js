// Runs every test: the files for Node, and beside them those that run in a browser.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { availableParallelism, constants, getPriority, setPriority } from 'node:os';
import { chromiumOptions } from './chromium.js';

/** Many of the files wait for a program half the time, and many start a browser of their own. */
const FILES_AT_ONCE = Math.min(availableParallelism() + 1, 6);

async function testUnderNode() {
  const files = readdirSync('test', { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.test.js') && !file.startsWith('browser'))
    .map((file) => `test/${file}`);
  const options = ['--test', '--test-reporter=spec', `--test-concurrency=${FILES_AT_ONCE}`];
  const runner = spawn(process.execPath, [...options, ...files], { stdio: 'inherit' });
  // The browser's tests count frames, so they come first.
  setPriority(
    Number(runner.pid),
    Math.max(getPriority(), constants.priority.PRIORITY_BELOW_NORMAL),
  );
  const [status] = await once(runner, 'close');
  return status === 0;
}

/** Its report is held back, so that the two do not mix. */
async function testInBrowsers() {
  const runner = spawn(process.execPath, ['node_modules/@web/test-runner/dist/bin.js']);
  let report = '';
  for (const stream of [runner.stdout, runner.stderr])
    stream.setEncoding('utf8').on('data', (text) => (report += text));
  const [status] = await once(runner, 'close');
  return { hasPassed: status === 0, report };
}

// A Chromium that comes from npm must be unpacked once, not by every file at the same time.
await chromiumOptions();
const [hasNodePassed, browsers] = await Promise.all([testUnderNode(), testInBrowsers()]);
process.stdout.write(browsers.report);
if (!hasNodePassed) console.error('Some tests failed under Node.');
if (!browsers.hasPassed) console.error('Some tests failed in a browser.');
process.exitCode = hasNodePassed && browsers.hasPassed ? 0 : 1;
