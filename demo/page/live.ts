// The host that the server of `npm start` offers: a shell, a program or a telnet port.
import { models } from 'vdt-terminal/headless';
import { ttyd, type Transport } from 'vdt-terminal/transports';
import { ENTRIES, KEYMAPS } from '../generated/hosts.js';
import { Card } from '../host/card.js';
import { greetingOf } from '../host/greeting.js';
import { toBytes } from '../host/session.js';
import { Prefix } from '../server/messages.js';
import { element } from './dom.js';
import { resume } from './kept-screen.js';
import { connect } from './line.js';

export interface LiveHost {
  name: string;
  isShell: boolean;
  backspace: 'bs' | 'del';
  token: string;
}

function adviceFor(term: string): string[] {
  const other = Object.values(models).find(
    ({ terminfo }) => ENTRIES[terminfo].cup !== ENTRIES[term].cup,
  )!;
  const things = {
    'vim README.md': 'A full-screen editor. Leave it with :q',
    'git log --graph': 'Colours and UTF-8 become what this tube has.',
    [`TERM=${other.terminfo} vim`]: 'Garbage, and the page tells you whose it is.',
  };
  return [
    'Below is a real shell, where the arrows recall and edit lines. Try:',
    ...Object.entries(things).map(([command, what]) => `  ${command.padEnd(19)}${what}`),
  ];
}

export async function findLiveHost(token: string): Promise<LiveHost | undefined> {
  const response = await fetch(`host.json?${new URLSearchParams({ token })}`).catch(() => {});
  return response?.ok ? { ...((await response.json()) as LiveHost), token } : undefined;
}

/** Keys that the terminal lacks get the codes that the package's inputrc has for them. */
function lendKeys(signal: AbortSignal): void {
  const followTerm = (): void => void (element.keymap = KEYMAPS[element.terminal.terminfo]);
  followTerm();
  element.addEventListener('settings', followTerm, { signal });
  signal.addEventListener('abort', () => (element.keymap = 'none'));
}

/** The on-screen keyboard is the terminal's own, and pays no heed to `backspace`. */
function eraseWithDelete(signal: AbortSignal): void {
  const takeKey = (event: MouseEvent): void => {
    // A key acts when a pointer lands on it, or at a click that came from no pointer.
    if (event.type === 'click' && event.detail) return;
    if (!event.composedPath().some((node) => (node as HTMLElement).dataset?.key === 'Backspace'))
      return;
    event.stopPropagation();
    element.type('\x7f');
  };
  element.backspace = 'del';
  for (const type of ['pointerdown', 'click'] as const)
    addEventListener(type, takeKey, { signal, capture: true });
  signal.addEventListener('abort', () => (element.backspace = 'bs'));
}

let hasStarted = false;

/** `onResume` is called when a kept host's screen is back, in whatever modes it had. */
export function startLive(host: LiveHost, signal: AbortSignal, onResume: () => void): void {
  const { isShell, token } = host;
  const { terminfo: term, hostRows: rows, columns } = element.terminal;
  const query = new URLSearchParams({ token, term, rows: `${rows}`, columns: `${columns}` });
  // The shell must tell Backspace from a left arrow that sends BS.
  if (isShell || host.backspace === 'del') eraseWithDelete(signal);
  if (isShell) {
    lendKeys(signal);
    element.write(toBytes(new Card(greetingOf(element.terminal)).draw(adviceFor(term))));
  }
  // Only a page that has just loaded goes on where another left off.
  if (hasStarted) query.set('afresh', '');
  hasStarted = true;

  let socket: WebSocket;

  function open(): WebSocket {
    socket = new WebSocket(`ws://${location.host}/host?${query}`, 'tty');
    query.delete('afresh');
    return socket;
  }

  /** ttyd's protocol tells a host of each new size. A telnet host needs to hear of two more things. */
  function protocol(inner: Transport): Transport {
    const say = (prefix: Prefix): unknown =>
      socket.readyState === socket.OPEN && socket.send(prefix);
    return Object.assign(ttyd(inner, element.terminal), {
      sendBreak: () => say(Prefix.Break),
      followLoan: () => say(element.terminal.isLineLent ? Prefix.Lend : Prefix.GiveBack),
    });
  }

  connect((call: AbortSignal) => (isShell ? open() : resume(query, open, call, onResume)), {
    protocol,
  });
}
