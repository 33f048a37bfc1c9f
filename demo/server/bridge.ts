// Joins a WebSocket to a program on a pty, or to a TCP port.
import { connect } from 'node:net';
import type { Readable, Writable } from 'node:stream';
import type { WebSocket } from 'ws';
import { openPty } from './pty.js';

export interface Screen {
  term: string;
  rows: number;
  columns: number;
}

const NORMAL_CLOSURE = 1000;
const SERVER_ERROR = 1011;
const SEND_BUFFER_LIMIT = 1 << 16;
/** Milliseconds that a program has to obey the hang-up. */
const GRACE = 1000;
const PING_MILLISECONDS = 500;

/**
 * Backspace sends BS, and none of these terminals has plain tab stops. The shell skips its start-up
 * files, whose prompts are usually ANSI. Vim would mark empty rows with the Hazeltine's lead-in.
 */
const START = `stty erase '^H' tab3 2>/dev/null
[ "$TERM" = hz1500 ] && export VIMINIT='set nocompatible | silent! set fillchars+=eob:^'
[ $# -gt 0 ] && exec "$@"
export PS1='$ '
command -v bash >/dev/null && exec bash --noprofile --norc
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
  forwardOutput(output, socket);
  forwardInput(socket, input);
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
  forwardOutput(tcp, socket);
  forwardInput(socket, tcp);
  tcp.on('error', ({ code }: NodeJS.ErrnoException) =>
    socket.close(SERVER_ERROR, `the telnet host: ${code}`),
  );
  tcp.on('close', () => socket.close(NORMAL_CLOSURE, 'the telnet host hung up'));
  socket.on('close', () => tcp.destroy());
}

/** Holds the host back while the page is behind. */
function forwardOutput(output: Readable, socket: WebSocket): void {
  output.on('data', (data: Buffer) => {
    socket.send(data, () => socket.bufferedAmount < SEND_BUFFER_LIMIT && output.resume());
    if (socket.bufferedAmount >= SEND_BUFFER_LIMIT && socket.readyState === socket.OPEN)
      output.pause();
  });
}

/** Holds the page back while the host is behind. */
function forwardInput(socket: WebSocket, input: Writable): void {
  socket.on('message', (data) => {
    if (input.writable && !input.write(data)) socket.pause();
  });
  for (const event of ['drain', 'close']) input.on(event, () => socket.resume());
  // A paused socket learns that the page has gone only by writing to it.
  const pinging = setInterval(() => socket.isPaused && socket.ping(), PING_MILLISECONDS);
  socket.on('close', () => clearInterval(pinging));
}
