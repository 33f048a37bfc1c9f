// The entry points that hold one family, and the self-contained files.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { models } from 'vdt-terminal/headless';
import { launch, scratchFolder, serveFolder, visit } from '../support/browser.js';
import { CASES } from '../support/conformance.js';

const FAMILIES = [...new Set(Object.values(models).map(({ family }) => family))];
const ENTRIES = {
  module: (family) => `vdt-terminal/models/${family}`,
  'single file': (family) => `vdt-terminal/dist/models/${family}.min.js`,
};
const browser = await launch();
after(() => browser.close());

const node = (...args) => execFileSync(process.execPath, args, { encoding: 'utf8' }).trim();
const evaluate = (script) => JSON.parse(node('--input-type=module', '-e', script));

for (const [kind, entryOf] of Object.entries(ENTRIES)) {
  for (const family of FAMILIES) {
    test(`${family}: the conformance cases pass on its ${kind}`, () => {
      const { length } = CASES.filter(({ model }) => models[model].family === family);
      assert.ok(length > 0);
      assert.equal(node('test/package/family-core.js', family, entryOf(family)), `${length}`);
    });
  }

  test(`a ${kind} has the exports of the whole`, async () => {
    const names = evaluate(
      `console.log(JSON.stringify(Object.keys(await import('${entryOf('adi')}'))))`,
    );
    assert.deepEqual(names, Object.keys(await import('vdt-terminal')));
  });

  test(`with a ${kind}, a model that is not loaded names its import, and then can be loaded`, () => {
    const script = `
      const { Terminal, models } = await import('${entryOf('regent')}');
      const results = [new Terminal().model];
      try { new Terminal({ model: 'hz1500' }); } catch (error) { results.push(error.message); }
      const snapshot = new (await import('${entryOf('hazeltine')}')).Terminal({ model: 'regent-40' }).snapshot();
      const terminal = new Terminal({ model: 'hz1500' });
      terminal.write('~\\x11\\x0a\\x05');
      results.push(terminal.cursor.column, 'esprit-ii' in models);
      terminal.restore(snapshot);
      console.log(JSON.stringify([...results, terminal.model]));`;
    const [first, message, ...rest] = evaluate(script);
    assert.match(message, /hazeltine-1500 is not loaded.*'vdt-terminal\/models\/hazeltine'/);
    assert.deepEqual([first, ...rest], ['regent-20', 10, true, 'regent-40']);
  });
}

test('a snapshot of a model that is not loaded names its import', () => {
  const script = `
    import { readFileSync } from 'node:fs';
    import { Terminal } from 'vdt-terminal/models/adm-3a';
    try { new Terminal().restore(readFileSync('test/terminal/snapshots/v1/esprit-ii.bin')); }
    catch (error) { console.log(JSON.stringify(error.message)); }`;
  assert.match(evaluate(script), /^Cannot restore.*'vdt-terminal\/models\/hazeltine'/);
});

test('the companions and the transports bring no core with them', () => {
  const script = `
    const { models } = await import('vdt-terminal/models/datapoint');
    for (const entry of ['keyboard', 'setup', 'transports', 'datapoint']) await import('vdt-terminal/' + entry);
    console.log(JSON.stringify(Object.keys(models)));`;
  assert.deepEqual(evaluate(script), ['datapoint-8200']);
});

test('the single file is harmless under Node, and has every model', () => {
  const script = `
    const { models, Terminal } = await import('vdt-terminal/dist/vdt-terminal.min.js');
    const ids = Object.keys(models).map((model) => new Terminal({ model }).model);
    console.log(JSON.stringify([ids, typeof HTMLElement, typeof customElements]));`;
  assert.deepEqual(evaluate(script), [Object.keys(models), 'undefined', 'undefined']);
});

test('the self-contained files are ASCII', () => {
  const files = readdirSync('dist', { recursive: true }).filter((name) =>
    /\.(min|iife)\.js$/.test(name),
  );
  assert.equal(files.length, FAMILIES.length + 2);
  for (const file of files)
    assert.ok(
      readFileSync(`dist/${file}`).every((byte) => byte < 0x80),
      file,
    );
});

test('the classic script works in a Latin-1 page that is opened from disk', async (t) => {
  const folder = scratchFolder(t);
  copyFileSync('dist/vdt-terminal.iife.js', join(folder, 'terminal.js'));
  writeFileSync(
    join(folder, 'index.html'),
    `<meta charset="iso-8859-1"><script src="terminal.js"></script>
    <vdt-terminal model="regent-40" charset="german" local></vdt-terminal>`,
  );
  const { page, shows, errors } = await visit(
    t,
    browser,
    pathToFileURL(join(folder, 'index.html')),
  );
  await page.click('vdt-terminal');
  await page.keyboard.type('gr|~er');
  await shows(/^größer$/m);
  assert.equal(await page.evaluate(() => new window.vdtTerminal.Terminal().model), 'adm-3a');
  assert.deepEqual(errors, []);
});

test('single files combine in a page, after the tag', async (t) => {
  const origin = await serveFolder(t, 'dist/models', {
    '/': `<vdt-terminal model="datapoint-8200"></vdt-terminal>
      <script type="module">import './adm-3a.min.js'; import './datapoint.min.js';</script>`,
  });
  const { page, shows, errors } = await visit(t, browser, origin);
  await page.$eval('vdt-terminal', (element) => element.write('\t\x02\x00here'));
  await shows(/^ {2}here/);
  assert.deepEqual(errors, []);
});
