import 'vdt-terminal';
import 'vdt-terminal/keyboard';
import 'vdt-terminal/setup';
import 'vdt-terminal/toolbar';
import { models, type ModelId } from 'vdt-terminal/headless';
import { record, type Recorder } from 'vdt-terminal/transports';
import { SHOWCASES } from '../generated/hosts.js';
import { readAddress, recallAddress, rememberAddress, takeToken, writeAddress } from './address.js';
import { byId, download, element } from './dom.js';
import { isOnSerialPort, publicSource, restartHost, startHosts, usualSettings } from './hosts.js';
import { findLiveHost } from './live.js';
import { showNotice } from './notice.js';
import { changeModel, LOOKS } from './switches.js';
import { currentTag } from './tag.js';
import { fitGlass } from './tube.js';

const picker = byId<HTMLSelectElement>('model');

function describe(): void {
  const { id, title, caption, auxiliaryPort } = models[element.model];
  picker.value = id;
  byId('name').textContent = title;
  byId('caption').textContent = caption;
  byId('printing').hidden = auxiliaryPort === 'none';
  byId('tag').textContent = currentTag(publicSource);
  for (const name of LOOKS) byId<HTMLInputElement>(name).checked = element[name];
  writeAddress(usualSettings());
  if (isOnSerialPort()) rememberAddress();
}

function listModels(): void {
  const all = Object.values(models);
  const makers = [...new Set(all.map(({ maker }) => maker))];
  for (const label of makers.sort((one, other) => one.localeCompare(other, 'en'))) {
    const group = Object.assign(document.createElement('optgroup'), { label });
    const made = all.filter(({ maker }) => maker === label);
    group.append(...made.map(({ id, title }) => new Option(title, id)));
    picker.append(group);
  }
  picker.addEventListener('change', () => {
    changeModel(picker.value as ModelId);
    element.focus({ preventScroll: true });
  });
}

function listenToTools(): void {
  for (const name of LOOKS) {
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
  byId('reset').addEventListener('click', restartHost);
  byId('picture').addEventListener('click', async () =>
    download(`${element.model}.png`, await element.toBlob()),
  );
  // Otherwise the next space that is typed would press the button again.
  for (const id of ['record', 'reset', 'picture'])
    byId(id).addEventListener('click', () => element.focus({ preventScroll: true }));
  byId('fullscreen').addEventListener('click', () => element.toggleFullscreen());
  byId('share').addEventListener('click', async () => {
    await navigator.clipboard?.writeText(location.href).catch(() => {});
    showNotice(`This link opens the same terminal, with the same switches:\n${location.href}`);
  });
  byId('copy').addEventListener('click', async () => {
    getSelection()?.selectAllChildren(byId('tag'));
    await navigator.clipboard?.writeText(byId('tag').textContent!);
  });
}

function reportRefusals(refusals: string[]): void {
  if (refusals.length) showNotice(['Some of this link was left out.', ...refusals].join('\n'));
}

const token = takeToken();
const live = token ? await findLiveHost(token) : undefined;
// Someone's own program or telnet host gets the element's default, as a tag with no model would.
const isOurHost = !live || live.isShell;
const opening = (isOurHost && SHOWCASES.map((one) => one.opening).find(Boolean)) || element.model;
recallAddress();
const refusals = readAddress(opening);
listModels();
fitGlass();
listenToTools();
startHosts(live);
for (const type of ['settings', 'open', 'close'])
  element.addEventListener(type, () => queueMicrotask(describe));
addEventListener('hashchange', () => {
  const refused = readAddress(opening);
  restartHost();
  describe();
  reportRefusals(refused);
});
describe();
reportRefusals(refusals);
element.focus({ preventScroll: true });
// Only now, since the toolbar may at once connect the port that it remembers.
byId('toolbar').setAttribute('for', element.id);
// The server of `npm start` is a new site at each start, and of no use offline.
if (!token) navigator.serviceWorker?.register('service-worker.js').catch(() => {});
