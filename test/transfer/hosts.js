// Real hosts for a transfer: each gives a terminal on which a command can be run in a folder.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import { Duplex } from 'node:stream';
import pty from '@lydell/node-pty';
import { scratchFolder, until } from '../support/browser.js';
import { link, terminalOf } from '../transports/support.js';

const same = (bytes) => bytes;

export function shows(terminal, pattern) {
  const screen = () => terminal.lines().join('\n');
  return until(
    () => pattern.test(screen()),
    () => `${pattern} in:\n${screen()}`,
  );
}

async function socketTo(t, onConnection, options) {
  const server = createServer(options, onConnection);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const socket = connect(server.address().port, '127.0.0.1').setNoDelay();
  t.after(() => {
    socket.destroy();
    server.close();
  });
  return Duplex.toWeb(socket);
}

/** lrzsz is steadier on pipes, and C-Kermit needs a pty. */
function start(command, cwd, onData) {
  const args = ['-c', `${command}; printf '\\r\\nended %s>' $?; exec cat >/dev/null`];
  if (command.includes('kermit')) {
    const child = pty.spawn('sh', args, { cwd, encoding: null });
    child.onData(onData);
    return child;
  }
  const child = spawn('sh', args, { cwd, stdio: ['pipe', 'pipe', 'ignore'] });
  child.stdout.on('data', onData);
  child.stdin.on('error', () => {});
  return { write: (bytes) => child.stdin.write(bytes), kill: () => child.stdin.end() };
}

/** A command at the end of a raw socket. `toHost` and `fromHost` may damage what passes. */
export function rawSocket({ toHost = same, fromHost = same, settings } = {}) {
  return async (t, command, folder) => {
    const terminal = terminalOf('adm-3a', settings);
    const serve = (socket) => {
      const child = start(command, folder, (bytes) => socket.write(fromHost(bytes)));
      socket.on('data', (bytes) => child.write(Buffer.from(toHost(bytes)))).on('error', () => {});
      t.after(() => child.kill());
    };
    link(t, terminal, await socketTo(t, serve, { noDelay: true }));
    return terminal;
  };
}

/** Types the command to a shell that has shown its prompt. */
export async function runInShell(terminal, command, folder) {
  await shows(terminal, /^[$#] +$/m);
  terminal.type(`cd ${folder}; ${command}; printf '\\r\\nended %s>' $?\r`);
  return terminal;
}

export async function telnetd(t, command, folder) {
  const shell = join(scratchFolder(t), 'shell');
  writeFileSync(shell, '#!/bin/sh\nexec sh -i\n', { mode: 0o755 });
  const serve = (socket) => {
    const stdio = [socket, socket, 'ignore'];
    const child = spawn('telnetd', ['--no-hostinfo', '--exec-login', shell], { stdio });
    t.after(() => child.kill());
    socket.destroy();
  };
  const terminal = terminalOf('adm-3a');
  link(t, terminal, await socketTo(t, serve, { pauseOnConnect: true }), { protocol: 'telnet' });
  return runInShell(terminal, command, folder);
}

/** By protocol, the commands that send and receive the file `data.bin`. */
export const COMMANDS = {
  xmodem: { send: 'sx data.bin', receive: 'rx -c data.bin' },
  'xmodem-1k': { send: 'sx -k data.bin', receive: 'rx -c data.bin' },
  ymodem: { send: 'sb -k data.bin', receive: 'rb' },
  kermit: { send: 'kermit -Y -i -s data.bin', receive: 'kermit -Y -i -r' },
};
