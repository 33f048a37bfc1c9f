// The hosts that the terminal can be connected to.
import { VdtTerminal } from 'vdt-terminal';
import type { Settings } from 'vdt-terminal/headless';
import type { Protocol } from 'vdt-terminal/transports';
import { differOnlyInSize } from '../host/dialect.js';
import { greetingOf } from '../host/greeting.js';
import { byId, element } from './dom.js';
import { connect, hangUp, showConnection } from './line.js';
import { startLive, type LiveHost } from './live.js';
import { showNotice } from './notice.js';
import { watchOutput } from './offer.js';
import { listenToPlayer, startReplay } from './player.js';

/** No real terminal had one, but anyone who works at a board wants it. */
const SCROLLBACK = 1000;

const picker = byId<HTMLSelectElement>('host');
let live: LiveHost | undefined;
/** The choice of host that is running, and the terminal that it knows of. */
let started = { host: '', model: '', terminfo: '' };

/** The WebSocket that the visitor typed, while it is the host. */
export let publicSource = '';

/** The switches that the present host is used with, unless the visitor says otherwise. */
export function usualSettings(): Settings {
  return started.host === 'live' && live?.isShell ? { modernHost: true } : {};
}

export function isOnSerialPort(): boolean {
  return started.host === 'serial';
}

function noteTerminal(): void {
  started = { host: picker.value, model: element.model, terminfo: element.terminal.terminfo };
}

function startShowcase(signal: AbortSignal): void {
  const { port1, port2 } = new MessageChannel();
  const worker = new Worker(new URL('worker.js', import.meta.url), { type: 'module' });
  worker.postMessage(greetingOf(element.terminal), [port2]);
  signal.addEventListener('abort', () => worker.terminate());
  connect(port1, { protocol: 'raw' });
}

/** The program that wanted another model goes on running when the visitor switches to that. */
function startWatchedLive(signal: AbortSignal): void {
  const { terminfo } = element.terminal;
  startLive(live!, signal, noteTerminal);
  watchOutput(signal, () => {
    noteTerminal();
    if (!live!.isShell) return;
    showNotice(`Your program is still running. The shell behind it has TERM=${terminfo}.`, {
      label: 'Start a new shell',
      run: restartHost,
    });
  });
}

const STARTERS: Record<string, ((signal: AbortSignal) => void) | undefined> = {
  showcase: startShowcase,
  live: startWatchedLive,
  recording: startReplay,
};

/** Starts the chosen host afresh. A host that the visitor connected stays through a power cycle. */
export function restartHost(): void {
  for (const panel of document.querySelectorAll<HTMLElement>('[data-host]'))
    panel.hidden = panel.dataset.host !== picker.value;
  const start = STARTERS[picker.value];
  const hasChanged = started.host !== picker.value;
  if (hasChanged && usualSettings().modernHost) element.modernHost = undefined;
  noteTerminal();
  if (usualSettings().modernHost && !element.hasAttribute('modern-host')) element.modernHost = true;
  if (isOnSerialPort() && !element.hasAttribute('scrollback')) element.scrollback = SCROLLBACK;
  if (!start && !hasChanged) return element.terminal.reset();
  publicSource = '';
  const signal = hangUp();
  start?.(signal);
  if (isOnSerialPort()) watchOutput(signal, noteTerminal);
}

/**
 * A host is started for one kind of terminal, and a pty is told of any new size. Only the visitor
 * changes attributes: a mode that the host itself has set is no reason to hang up on it.
 */
function followSwitches(): void {
  const follow = (): void => {
    const { model, terminfo } = element.terminal;
    const isSameKind =
      terminfo === started.terminfo ||
      (started.host === 'live' && differOnlyInSize(terminfo, started.terminfo));
    if (model !== started.model || !isSameKind) restartHost();
  };
  new MutationObserver(follow).observe(element, {
    attributeFilter: VdtTerminal.observedAttributes,
  });
  element.terminal.addEventListener('receive', () => queueMicrotask(noteTerminal));
}

function listenToSocketForm(): void {
  const form = document.querySelector('form')!;
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    const fields = new FormData(form);
    publicSource = `${fields.get('url')}`;
    element.protocol = fields.get('protocol') as Protocol;
    watchOutput(hangUp(), noteTerminal);
    connect(publicSource);
    element.focus();
  });
}

/** The toolbar connects the port, as soon as it has fired this event. */
function followToolbar(): void {
  byId('toolbar').addEventListener('serialconnect', () => {
    if (picker.value !== 'serial') chooseHost('serial');
    queueMicrotask(showConnection);
  });
  // A file that is dropped on a recording is another recording, and not one to send.
  const keepDrop = (event: Event): unknown =>
    picker.value === 'recording' && event.preventDefault();
  addEventListener('drop', keepDrop, { capture: true });
}

function chooseHost(name: string): void {
  picker.value = name;
  restartHost();
}

export function startHosts(liveHost?: LiveHost): void {
  live = liveHost;
  if (live) picker.prepend(new Option(live.name, 'live', true, true));
  listenToSocketForm();
  followToolbar();
  listenToPlayer(() => chooseHost('recording'));
  picker.addEventListener('change', restartHost);
  restartHost();
  followSwitches();
}
