// Plays what the real recorders write.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { spawn } from '@lydell/node-pty';
import { Replay } from 'vdt-terminal/transports';
import { scratchFolder, skipWithout } from '../support/browser.js';
import { link, terminalOf } from '../transports/support.js';

const SESSION = String.raw`printf 'name? '; read name; sleep 0.3; printf '\033=%%%%hello %s' $name`;

for (const [program, args, hasTiming] of [
  ['ttyrec', ['-e', SESSION, 'log']],
  ['asciinema', ['rec', '--quiet', '--stdin', '--command', SESSION, 'log']],
  ['script', ['--command', SESSION, '--timing=timing', 'log'], true],
  ['script', ['-q', '-c', SESSION, '--log-timing', 'timing', '--log-io', 'log'], true],
  ['script', ['-c', SESSION, '-T', 'timing', '--log-out', 'log', '--log-in', 'keys'], true],
]) {
  const title = `${program} ${args.filter((arg) => arg !== SESSION).join(' ')}`;
  test(`${title} plays, gzipped or not`, { skip: skipWithout(program, 'gzip') }, async (t) => {
    const cwd = scratchFolder(t);
    const env = { ...process.env, SHELL: '/bin/sh', HOME: cwd, LC_ALL: 'C.UTF-8' };
    const recorder = spawn(program, args, { cwd, env });
    recorder.onData((text) => text.endsWith('name? ') && recorder.write('ada\r'));
    await new Promise((resolve) => recorder.onExit(resolve));
    const plain = (name) => readFileSync(join(cwd, name));
    const packed = (name) => execFileSync('gzip', ['-c', name], { cwd });
    for (const open of [plain, packed]) {
      const replay = new Replay(open('log'), { timing: hasTiming ? open('timing') : undefined });
      const terminal = terminalOf();
      replay.speed = 10;
      await link(t, terminal, replay).closed;
      assert.equal(terminal.received, 'name? ada\r\n\x1b=%%hello ada');
      assert.ok(replay.duration >= 0.25, `it lasts ${replay.duration} s`);
    }
  });
}
