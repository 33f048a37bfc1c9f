// The hosts that the terminal can be connected to.
import { Replay, type SerialDevice } from 'vdt-terminal/transports';
import type { Greeting } from '../host/session.js';
import { byId, element } from './dom.js';
import { clearPanes } from './panes.js';

const picker = byId<HTMLSelectElement>('host');
const seekBar = byId<HTMLInputElement>('seek');
const token = new URLSearchParams(location.search).get('token') ?? '';
let liveProtocol: 'raw' | 'telnet' = 'raw';
let worker: Worker | undefined;
let replay: Replay | undefined;
/** A recording, and its timing file if it has one. */
let files: File[] = [];

/** The WebSocket that the visitor typed, while it is the host. */
export let publicSource = '';

function showState(text: string, isOnLine = false): void {
  byId('state').textContent = text;
  byId('state').classList.toggle('on-line', isOnLine);
}

function hangUp(): void {
  element.disconnect();
  worker?.terminate();
  element.terminal.reset();
  publicSource = '';
  byId('player').hidden = true;
  clearPanes();
  showState('Not connected');
}

function connect(...[source, options]: Parameters<typeof element.connect>): void {
  const connection = element.connect(source, options);
  const whileCurrent = (action: () => void): unknown =>
    element.connection === connection && action();
  showState('Connecting');
  connection.addEventListener('open', () => whileCurrent(() => showState('On line', true)));
  connection.addEventListener('close', ({ detail }) =>
    whileCurrent(() => showState(`Off line: ${detail.reason}`)),
  );
}

function startShowcase(): void {
  const { terminfo, rows, columns, settings } = element.terminal;
  const { port1, port2 } = new MessageChannel();
  worker = new Worker(new URL('worker.js', import.meta.url), { type: 'module' });
  worker.postMessage({ terminfo, rows, columns, settings } satisfies Greeting, [port2]);
  connect(port1, { protocol: 'raw' });
}

function startLive(): void {
  const { terminfo: term, hostRows: rows, columns } = element.terminal;
  const query = new URLSearchParams({ token, term, rows: `${rows}`, columns: `${columns}` });
  connect(`ws://${location.host}/host?${query}`, { protocol: liveProtocol });
}

function startReplay(): void {
  if (!files.length) return;
  const own = (replay = new Replay(files[0], { timing: files[1] }));
  own.speed = +byId<HTMLSelectElement>('speed').value;
  own.addEventListener('progress', () => {
    seekBar.valueAsNumber = own.duration ? own.currentTime / own.duration : own.progress;
  });
  byId('pause').textContent = 'Pause';
  byId('player').hidden = false;
  connect(own, { protocol: 'raw' });
  element.connection!.addEventListener('close', () => {
    if (replay === own) byId('pause').textContent = 'Play again';
  });
}

/** A recording that has ended starts again, paused. A raw capture has no time, only bytes. */
async function seek(share: number): Promise<void> {
  if (element.connection?.state === 'closed') {
    restartHost();
    togglePause();
  }
  const own = replay!;
  await own.opened.catch(() => {});
  if (own.duration) own.currentTime = share * own.duration;
  else own.progress = share;
}

function togglePause(): void {
  replay![replay!.paused ? 'play' : 'pause']();
  byId('pause').textContent = replay!.paused ? 'Play' : 'Pause';
}

const STARTERS: Record<string, (() => void) | undefined> = {
  showcase: startShowcase,
  live: startLive,
  recording: startReplay,
};

/** Starts the chosen host afresh. A host that the visitor connected stays through a power cycle. */
export function restartHost(hasChanged = false): void {
  for (const panel of document.querySelectorAll<HTMLElement>('[data-host]'))
    panel.hidden = panel.dataset.host !== picker.value;
  const start = STARTERS[picker.value];
  if (start || hasChanged) hangUp();
  else element.terminal.reset();
  start?.();
}

function play(chosen?: FileList | null): void {
  if (!chosen?.length) return;
  files = [...chosen];
  picker.value = 'recording';
  restartHost();
}

function listenToSocketForm(): void {
  const form = document.querySelector('form')!;
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    const fields = new FormData(form);
    hangUp();
    publicSource = `${fields.get('url')}`;
    element.protocol = fields.has('telnet') ? 'telnet' : 'raw';
    connect(publicSource);
    element.focus();
  });
}

function listenToSerialButton(): void {
  const { serial } = navigator as { serial?: { requestPort(): Promise<SerialDevice> } };
  byId<HTMLButtonElement>('serial').disabled = !serial;
  if (!serial) byId('serial-note').textContent = 'This browser has no Web Serial.';
  byId('serial').addEventListener('click', async () => {
    try {
      const port = await serial!.requestPort();
      await element.connection?.close();
      hangUp();
      connect(port, { protocol: 'raw' });
      element.focus();
    } catch (error) {
      showState((error as Error).message);
    }
  });
}

function listenToPlayer(): void {
  const file = byId<HTMLInputElement>('file');
  const speed = byId<HTMLSelectElement>('speed');
  file.addEventListener('change', () => play(file.files));
  seekBar.addEventListener('input', () => seek(seekBar.valueAsNumber));
  speed.addEventListener('change', () => (replay!.speed = +speed.value));
  byId('pause').addEventListener('click', () => {
    if (element.connection?.state === 'closed') restartHost();
    else togglePause();
  });
  addEventListener('dragover', (event) => event.preventDefault());
  addEventListener('drop', (event) => {
    event.preventDefault();
    play(event.dataTransfer?.files);
  });
}

/** Under `npm start` the URL has a token, and the server has a live host to offer. */
async function offerLiveHost(): Promise<void> {
  const response = token ? await fetch(`host.json?${new URLSearchParams({ token })}`) : undefined;
  if (!response?.ok) return;
  const { name, protocol } = (await response.json()) as {
    name: string;
    protocol: typeof liveProtocol;
  };
  liveProtocol = protocol;
  picker.prepend(new Option(name, 'live', true, true));
}

export async function startHosts(): Promise<void> {
  await offerLiveHost();
  listenToSocketForm();
  listenToSerialButton();
  listenToPlayer();
  picker.addEventListener('change', () => restartHost(true));
  restartHost();
}
