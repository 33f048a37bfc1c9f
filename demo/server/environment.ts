// What a present-day Unix needs in order to behave on one of these terminals.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export interface Environment {
  /** The values of TERM that there is an entry for. */
  terms: string[];
  variables: NodeJS.ProcessEnv;
}

/** These describe the terminal that the server was started in. */
const UNWANTED =
  /^(COLORTERM|LS_COLORS|CLICOLOR|FORCE_COLOR|PROMPT_COMMAND|TERM_.*|TERMCAP|TMUX.*|LINES|COLUMNS|LC_.*|npm_.*)$/;

/** The page turns `modernHost` on for the shell, which may therefore send UTF-8 and colours. */
const FOR_SHELL = { LC_ALL: process.platform === 'darwin' ? 'en_US.UTF-8' : 'C.UTF-8' };
const FOR_PROGRAM = { LC_ALL: 'C', NO_COLOR: '1' };

/** With this set, Vim reads no start-up file by itself. */
const VIMINIT = [
  'set nocompatible',
  `execute filereadable(expand('~/.vimrc')) ? 'source ~/.vimrc' : 'runtime defaults.vim'`,
  'source $VDT_SHELL/vimrc',
].join(' | ');

export function prepareEnvironment(terminfoSource: string, isShell: boolean): Environment {
  const folder = mkdtempSync(join(tmpdir(), 'vdt-terminal-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  try {
    execFileSync('tic', ['-o', folder, terminfoSource], { stdio: 'pipe' });
  } catch (error) {
    console.warn(
      `Cannot compile the terminfo entries, so full-screen programs may fail. Install ncurses' tic. (${(error as Error).message})`,
    );
  }
  cpSync('shell', folder, { recursive: true });
  // Debian's Bash reads the system's start-up file even so, which sets a long prompt.
  writeFileSync(join(folder, 'demo-bashrc'), `PS1='$ '\n. "$VDT_SHELL/bashrc"\n`);
  // A named program keeps BS for Backspace, so only Readline's ANSI sequence is turned off.
  if (!isShell) writeFileSync(join(folder, 'inputrc'), 'set enable-bracketed-paste off\n');
  const inherited = Object.entries(process.env).filter(([name]) => !UNWANTED.test(name));
  return {
    terms: readFileSync(terminfoSource, 'utf8').match(/^(?!vdt\+)[\w+-]+(?=\|)/gm) ?? [],
    variables: {
      ...Object.fromEntries(inherited),
      TERMINFO: folder,
      INPUTRC: join(folder, 'inputrc'),
      VDT_SHELL: folder,
      VIMINIT,
      ...(isShell ? FOR_SHELL : FOR_PROGRAM),
      PS1: '$ ',
      BASH_SILENCE_DEPRECATION_WARNING: '1',
    },
  };
}
