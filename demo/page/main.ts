import 'vdt-terminal';
import 'vdt-terminal/keyboard';
import 'vdt-terminal/setup';
import { models, type ModelId } from 'vdt-terminal/headless';
import { record, type Recorder } from 'vdt-terminal/transports';
import { byId, download, element } from './dom.js';
import { publicSource, restartHost, startHosts } from './hosts.js';
import { startPanes } from './panes.js';
import { currentTag } from './tag.js';

const picker = byId<HTMLSelectElement>('model');
const OWN_ATTRIBUTES = ['id', 'model', 'storage-key'];

function describe(): void {
  const { id, title, caption, auxiliaryPort } = models[element.model];
  picker.value = id;
  byId('name').textContent = title;
  byId('caption').textContent = caption;
  byId('printing').hidden = auxiliaryPort === 'none';
  byId('tag').textContent = currentTag(publicSource);
}

/** Each model starts with its own switches as they left the factory. */
function chooseModel(): void {
  const id = picker.value;
  for (const name of element.getAttributeNames())
    if (!OWN_ATTRIBUTES.includes(name)) element.removeAttribute(name);
  element.model = id;
  history.replaceState(null, '', `#${id}`);
  element.focus({ preventScroll: true });
}

/** A host is started for one kind and size of terminal. */
function restartHostOnChange(): void {
  const kind = (): string =>
    `${[element.model, element.terminal.terminfo, element.terminal.rows, element.terminal.columns]}`;
  let started = kind();
  // A host that changes the width or the mode knows what it has done.
  element.terminal.addEventListener('receive', () => (started = kind()));
  element.addEventListener('settings', () =>
    queueMicrotask(() => {
      if (started === kind()) return;
      started = kind();
      restartHost();
    }),
  );
}

function listenToTools(): void {
  for (const name of ['crt', 'muted'] as const) {
    const box = byId<HTMLInputElement>(name);
    box.addEventListener('change', () => {
      element[name] = box.checked;
      describe();
    });
  }
  let recorder: Recorder | undefined;
  byId('record').addEventListener('click', () => {
    if (recorder) download(`${element.model}.cast`, new Blob([recorder.stop()]));
    recorder = recorder ? undefined : record(element.terminal);
    byId('record').textContent = recorder ? 'Stop and save' : 'Record';
  });
  byId('reset').addEventListener('click', () => restartHost());
  byId('picture').addEventListener('click', async () =>
    download(`${element.model}.png`, await element.toBlob()),
  );
  // Otherwise the next space that is typed would press the button again.
  for (const id of ['record', 'reset', 'picture'])
    byId(id).addEventListener('click', () => element.focus({ preventScroll: true }));
  byId('fullscreen').addEventListener('click', () => element.toggleFullscreen());
  byId('copy').addEventListener('click', async () => {
    getSelection()?.selectAllChildren(byId('tag'));
    await navigator.clipboard?.writeText(byId('tag').textContent!);
  });
}

const linked = location.hash.slice(1);
const hasLiveHost = new URLSearchParams(location.search).has('token');
element.model = Object.hasOwn(models, linked)
  ? (linked as ModelId)
  : hasLiveHost
    ? 'adm-3a'
    : 'regent-200';
picker.append(...Object.values(models).map(({ id, title }) => new Option(title, id)));
picker.addEventListener('change', chooseModel);
for (const type of ['settings', 'open', 'close']) element.addEventListener(type, describe);
describe();
startPanes();
listenToTools();
await startHosts();
restartHostOnChange();
element.focus({ preventScroll: true });
