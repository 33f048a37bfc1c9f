// dist/cdn/, in pages that have no import map and a strict Content-Security-Policy.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { after, test } from 'node:test';
import { launch, serveFolder, until, visit } from '../support/browser.js';
import { socketHost } from '../transports/support.js';

const POLICY =
  "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; connect-src 'self' ws://127.0.0.1:*; img-src 'self'";
const LOADER = '<script type="module" src="/cdn/loader.js"></script>';
const browser = await launch();
after(() => browser.close());

async function open(t, markup, files = {}) {
  const head = `<!doctype html><meta http-equiv="Content-Security-Policy" content="${POLICY}">`;
  const origin = await serveFolder(t, 'dist', { '/': head + markup, ...files });
  const opened = await visit(t, browser, origin);
  const { page } = opened;
  await page.evaluate(() => customElements.whenDefined('vdt-terminal').then(() => {}));
  /** The files that have been fetched, without their hashes. */
  const fetched = async () => {
    const urls = await page.evaluate(() =>
      performance.getEntriesByType('resource').map(({ name }) => name),
    );
    const names = urls.map((url) => /([\w-]+?)(-[\w-]{8})?\.js$/.exec(url.split('/').at(-1)));
    return names.flatMap((match) => match?.[1] ?? []).sort();
  };
  return { ...opened, fetched };
}

test('one tag fetches its family, and nothing else', async (t) => {
  const { page, shows, errors, fetched } = await open(
    t,
    `${LOADER}<vdt-terminal model="regent-200" local></vdt-terminal>`,
  );
  await page.click('vdt-terminal');
  await page.keyboard.type('alone');
  await shows(/^alone/);
  const files = ['core-regent', 'element', 'family-regent', 'loader', 'terminal'];
  assert.deepEqual([await fetched(), errors], [files, []]);
});

test('two families and the keyboard run side by side', async (t) => {
  const { page, shows, errors } = await open(
    t,
    `${LOADER}<vdt-terminal id="a" model="hz1500" local></vdt-terminal><vdt-keyboard for="a"></vdt-keyboard>
    <vdt-terminal id="b" model="vt100"></vdt-terminal>`,
  );
  await (await until(() => page.$('vdt-keyboard >>> [data-key="x"]'))).click();
  await shows(/^x/);
  await page.$eval('#b', (element) => element.write('\x1b[1;3Hhere'));
  assert.match(await page.$eval('#b', (element) => element.lines()[0]), /^ {2}here/);
  assert.deepEqual(errors, []);
});

test('a tag that a script makes works at once, and its own model answers the host', async (t) => {
  const { page, errors } = await open(t, LOADER);
  await page.evaluate(() => {
    const root = document.body
      .appendChild(document.createElement('p'))
      .attachShadow({ mode: 'open' });
    root.innerHTML =
      '<vdt-terminal id="t" model="vt52"></vdt-terminal><vdt-setup for="t"></vdt-setup>';
    window.element = Object.assign(root.firstChild, { heard: '' });
    window.element.addEventListener('data', ({ detail, target }) => {
      target.heard += String.fromCharCode(...detail);
    });
    window.element.write('\x1bY "early\x1bZ');
  });
  // `waitForSelector` misses what appears in a shadow root.
  await until(() => page.$('p >>> vdt-setup >>> #duplex'));
  const state = () =>
    page.evaluate(() => [window.element.lines()[0].trimEnd(), window.element.heard]);
  await until(async () => (await state())[1]);
  assert.deepEqual([await state(), errors], [['  early', '\x1b/K'], []]);
});

test('telnet, a recording and the CRT are each fetched at first use', async (t) => {
  const host = await socketHost(t);
  const { page, shows, errors, fetched } = await open(t, `${LOADER}<vdt-terminal></vdt-terminal>`, {
    '/a.cast': '{"version":2}\n[0,"o","recorded"]\n',
  });
  const change = (values) =>
    page.$eval('vdt-terminal', (tag, all) => void Object.assign(tag, all), values);
  const extras = async () =>
    (await fetched()).filter((name) => /telnet|ttyd|serial|replay|crt/.test(name));
  assert.deepEqual(await extras(), []);
  await change({ protocol: 'telnet', src: host.url });
  await until(() => host.socket);
  host.socket.send(Buffer.from('\xff\xfb\x01login:', 'latin1'));
  await shows(/^login:/);
  assert.deepEqual(await extras(), ['telnet']);
  await change({ protocol: 'raw', src: '/a.cast', crt: true });
  await shows(/recorded/);
  await page.waitForFunction(
    () =>
      document
        .querySelector('vdt-terminal')
        .shadowRoot.querySelector('canvas')
        ?.getContext('2d') === null,
  );
  assert.deepEqual(
    [await extras(), errors.filter((text) => !/GPU|WebGL/.test(text))],
    [['crt', 'replay', 'telnet'], []],
  );
});

test('a family that cannot be fetched is named, and the other tags work', async (t) => {
  const core = readdirSync('dist/cdn/chunks').find((name) => name.startsWith('core-regent'));
  const { page, errors } = await open(
    t,
    `${LOADER}<vdt-terminal model="regent-25"></vdt-terminal>`,
    {
      [`/cdn/chunks/${core}`]: 'throw new Error("unplugged")',
    },
  );
  await until(() => errors.length);
  assert.deepEqual(errors, ['<vdt-terminal>: Cannot fetch the regent family: unplugged']);
  assert.equal(await page.$eval('vdt-terminal', ({ model }) => model), 'adm-3a');
});

test("the single file and another copy's transports share a terminal's state", async (t) => {
  const { page, errors } = await open(
    t,
    '<script type="module" src="/vdt-terminal.min.js"></script><vdt-terminal answerback="SECRET"></vdt-terminal>',
  );
  const outcome = await page.$eval('vdt-terminal', async (element) => {
    const { connect, Replay } = await import('/transports.js');
    const idle = () => ({ readable: new ReadableStream(), writable: new WritableStream() });
    const opening = (connection) =>
      new Promise((resolve) => connection.addEventListener('open', resolve));
    const ours = element.connect(idle());
    await opening(ours);
    const theirs = connect(element, idle());
    await opening(theirs);
    await theirs.close();
    const { carrier } = element.terminal;

    void ours.close();
    const heard = new Promise((write) =>
      connect(element, { readable: new ReadableStream(), writable: new WritableStream({ write }) }),
    );
    element.write('\x05');
    element.type('key');
    const first = String.fromCharCode(...(await heard));

    const replay = new Replay('again');
    element.loop = true;
    element.connect(replay);
    return [carrier, first, replay.loop];
  });
  assert.deepEqual([outcome, errors], [[true, 'key', true], []]);
});

test('every file is harmless under Node', () => {
  const files = readdirSync('dist/cdn', { recursive: true }).filter((name) => name.endsWith('.js'));
  const script = `
    const { loadModel, models, Terminal } = await import('vdt-terminal/dist/cdn/loader.js');
    const { id } = await loadModel('h19');
    console.log(new Terminal({ model: id }).model, Object.keys(models).length);
    for (const file of ${JSON.stringify(files)}) await import('vdt-terminal/dist/cdn/' + file);`;
  const output = execFileSync(process.execPath, ['--input-type=module', '-e', script]);
  assert.equal(`${output}`, 'heath-h19 2\n');
});
