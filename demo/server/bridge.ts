// Joins a WebSocket to a program on a pty, or to a TCP port.
import { connect } from 'node:net';
import type { WebSocket } from 'ws';
import { join, type Size } from './line.js';
import { openPty } from './pty.js';

export interface Screen extends Size {
  term: string;
}

const NORMAL_CLOSURE = 1000;
const SERVER_ERROR = 1011;
/** Milliseconds that a program has to obey the hang-up. */
const GRACE = 1000;

/**
 * A program that was named may be a simulator, whose guest takes Backspace as BS. The shell reads
 * the package's start-up file in place of the user's.
 */
const START = `. "$VDT_SHELL/stty.sh" 2>/dev/null
if [ $# -gt 0 ]; then
  stty erase '^H'
  exec "$@"
fi
export PS1='$ '
command -v bash >/dev/null && exec bash --noprofile --rcfile "$VDT_SHELL/demo-bashrc"
exec sh`;

export function bridgeToPty(
  socket: WebSocket,
  command: string[],
  screen: Screen,
  variables: NodeJS.ProcessEnv,
): void {
  const {
    process: pty,
    input,
    output,
  } = openPty('/bin/sh', ['-c', START, 'sh', ...command], {
    name: screen.term,
    rows: screen.rows,
    cols: screen.columns,
    env: variables,
  });
  let hasExited = false;
  join(socket, { input, output }, ({ columns, rows }) => pty.resize(columns, rows));
  pty.onExit(({ exitCode }) => {
    hasExited = true;
    socket.close(NORMAL_CLOSURE, `the program ended with status ${exitCode}`);
  });
  socket.on('close', () => {
    const signalGroup = (signal: NodeJS.Signals): void => {
      try {
        if (!hasExited) process.kill(-pty.pid, signal);
      } catch {
        // It has just ended.
      }
    };
    output.resume();
    signalGroup('SIGHUP');
    setTimeout(signalGroup, GRACE, 'SIGKILL');
  });
}

export function bridgeToTcp(socket: WebSocket, host: string, port: number): void {
  const tcp = connect({ host, port, noDelay: true });
  join(socket, { input: tcp, output: tcp });
  tcp.on('error', ({ code }: NodeJS.ErrnoException) =>
    socket.close(SERVER_ERROR, `the telnet host: ${code}`),
  );
  tcp.on('close', () => socket.close(NORMAL_CLOSURE, 'the telnet host hung up'));
  socket.on('close', () => tcp.destroy());
}
