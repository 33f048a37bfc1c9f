// A program on a pty, as a host.
import { NORMAL_CLOSURE, type Farewell, type Host, type Screen } from './host.js';
import type { Program } from './options.js';
import { openPty } from './pty.js';

/** Milliseconds that a program has to obey the hang-up. */
const GRACE = 1000;

/**
 * A program that was named may be a simulator, whose guest says what Backspace must send. The shell
 * reads the package's start-up file in place of the user's.
 */
const START = `. "$VDT_SHELL/stty.sh" 2>/dev/null
erase=$1
shift
if [ $# -gt 0 ]; then
  stty erase "$erase"
  exec "$@"
fi
export PS1='$ '
command -v bash >/dev/null && exec bash --noprofile --rcfile "$VDT_SHELL/demo-bashrc"
exec sh`;
const ERASE = { bs: '^H', del: '^?' };

export function startProgram(
  { command = [], backspace }: Program,
  screen: Screen,
  variables: NodeJS.ProcessEnv,
): Host {
  const {
    process: pty,
    input,
    output,
  } = openPty('/bin/sh', ['-c', START, 'sh', ERASE[backspace], ...command], {
    name: screen.term,
    rows: screen.rows,
    cols: screen.columns,
    env: variables,
  });
  let hasExited = false;
  const ended = new Promise<Farewell>((resolve) =>
    pty.onExit(({ exitCode }) => {
      hasExited = true;
      resolve([NORMAL_CLOSURE, `the program ended with status ${exitCode}`]);
    }),
  );
  const signalGroup = (signal: NodeJS.Signals): void => {
    try {
      if (!hasExited) process.kill(-pty.pid, signal);
    } catch {
      // It has just ended.
    }
  };
  return {
    input,
    output,
    ended,
    follow: ({ columns, rows }) => input.writable && pty.resize(columns, rows),
    hangUp() {
      output.resume();
      signalGroup('SIGHUP');
      setTimeout(signalGroup, GRACE, 'SIGKILL');
    },
  };
}
