// Plays a recording, on the model that suits it.
import { models, type ModelId } from 'vdt-terminal/headless';
import { Replay } from 'vdt-terminal/transports';
import { byId, element } from './dom.js';
import { connect } from './line.js';
import { showNotice } from './notice.js';
import { modelForRecording } from './suitability.js';
import { changeModel } from './switches.js';

const SAMPLE_BYTES = 1 << 16;

const seekBar = byId<HTMLInputElement>('seek');
const speed = byId<HTMLSelectElement>('speed');
let replay: Replay | undefined;
/** A recording, and its timing file if it has one. */
let files: File[] = [];

/** The start of the output, in any format. A damaged file gives none: playing it will say why. */
async function sampleOf(source: Replay): Promise<Uint8Array> {
  const reader = source.readable.getReader();
  const pieces: BlobPart[] = [];
  source.progress = 1;
  for (let length = 0; length < SAMPLE_BYTES;) {
    const { value } = await reader.read().catch(() => ({ value: undefined }));
    if (!value) break;
    pieces.push(value.slice());
    length += value.length;
  }
  source.release();
  return new Uint8Array(await new Blob(pieces).arrayBuffer());
}

/** The models that the file's own header speaks for: by its TERM, and then by its size. */
function modelsFor({ terminalType, columns, rows }: Replay): ModelId[] {
  const all = Object.values(models);
  const named = all.filter(({ terminfo }) => terminfo === terminalType);
  const fits = columns === element.terminal.columns && rows === element.terminal.rows;
  const resizable = rows && !fits ? all.filter(({ settings }) => 'rows' in settings) : [];
  return [...named, ...resizable].map(({ id }) => id);
}

/** Sets the terminal up for these files and calls `start`, unless others are chosen meanwhile. */
async function load(chosen: File[], start: () => void): Promise<void> {
  files = chosen;
  const source = new Replay(chosen[0], { timing: chosen[1], convertEol: 'off' });
  const sample = await sampleOf(source);
  if (files !== chosen) return;
  const { model, modernHost } = modelForRecording(sample, [...modelsFor(source), element.model]);
  const isAnother = model !== element.model || element.terminal.terminfo !== models[model].terminfo;
  if (isAnother) changeModel(model);
  start();
  element.modernHost = modernHost || undefined;
  if (isAnother) showNotice(`This recording suits the ${models[model].title}, so it plays on one.`);
}

/** A recording may resize the terminal, and the next host should not find it so. */
function restoreSizeAfter(signal: AbortSignal): void {
  const { model, settings } = element.terminal;
  const size = Object.entries(settings).filter(([name]) => name === 'rows' || name === 'columns');
  signal.addEventListener('abort', () => {
    if (element.model === model) element.terminal.configure(Object.fromEntries(size));
  });
}

export function startReplay(signal: AbortSignal): void {
  if (!files.length) return;
  const own = (replay = new Replay(files[0], { timing: files[1] }));
  const showPlace = (): void => {
    seekBar.valueAsNumber = own.duration ? own.currentTime / own.duration : own.progress;
  };
  const offerAgain = (): void => void (byId('pause').textContent = 'Play again');
  own.speed = +speed.value;
  own.addEventListener('progress', showPlace, { signal });
  own.addEventListener('warning', ({ detail }) => showNotice(detail), { signal });
  byId('pause').textContent = 'Pause';
  byId('player').hidden = false;
  restoreSizeAfter(signal);
  connect(own, { protocol: 'raw' });
  element.connection!.addEventListener('close', offerAgain, { signal });
  signal.addEventListener('abort', () => (byId('player').hidden = true));
}

function togglePause(): void {
  replay![replay!.paused ? 'play' : 'pause']();
  byId('pause').textContent = replay!.paused ? 'Play' : 'Pause';
}

/** A recording that has ended starts again, paused. A raw capture has no time, only bytes. */
async function seek(share: number, restart: () => void): Promise<void> {
  if (element.connection?.state === 'closed') {
    restart();
    togglePause();
  }
  const own = replay!;
  await own.opened.catch(() => {});
  if (own.duration) own.currentTime = share * own.duration;
  else own.progress = share;
}

/** `restart` makes the recording the host, and starts it afresh. */
export function listenToPlayer(restart: () => void): void {
  const file = byId<HTMLInputElement>('file');
  const choose = (list?: FileList | null): unknown => list?.length && load([...list], restart);
  file.addEventListener('change', () => choose(file.files));
  seekBar.addEventListener('input', () => seek(seekBar.valueAsNumber, restart));
  speed.addEventListener('change', () => (replay!.speed = +speed.value));
  byId('pause').addEventListener('click', () => {
    if (element.connection?.state === 'closed') restart();
    else togglePause();
  });
  addEventListener('dragover', (event) => event.preventDefault());
  addEventListener('drop', (event) => {
    event.preventDefault();
    choose(event.dataTransfer?.files);
  });
}
