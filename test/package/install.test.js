// The package as its users get it: outside the checkout, from a tarball and from a git URL.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { after, before, describe, test } from 'node:test';
import { launch, serveFolder, until, visit } from '../support/browser.js';

const root = mkdtempSync(join(tmpdir(), 'vdt-package-'));
const repository = join(root, 'repository');
const browser = await launch();
after(async () => {
  await browser.close();
  rmSync(root, { recursive: true, force: true });
});

// Under `npm test` these would point the inner npm at this checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_(local_)?prefix)|NODE_TEST)/.test(name),
  ),
);
// The build in the git clone is a whole one, but takes the cores that this checkout has compiled.
env.CACHE_DIR ??= resolve('node_modules/.cache');

function run(cwd, program, args, more) {
  try {
    return execFileSync(program, args, {
      cwd,
      env: { ...env, ...more },
      encoding: 'utf8',
      stdio: 'pipe',
    });
  } catch (error) {
    assert.fail(`${program} ${args.join(' ')}\n${error.stdout}${error.stderr}`);
  }
}
const tool = (name) => resolve('node_modules/.bin', name);

cpSync('.', repository, {
  recursive: true,
  filter: (path) => !/^(node_modules|dist|build|generated|terminfo|shell|\.git)$/.test(path),
});
run(repository, 'git', ['init', '-q']);
run(repository, 'git', ['add', '.']);
run(repository, 'git', [
  '-c',
  'user.name=test',
  '-c',
  'user.email=test@example.test',
  '-c',
  'commit.gpgsign=false',
  'commit',
  '-qm',
  'Copy',
]);
// The checkout is built already, so this only packs it.
const tarball = join(
  root,
  run('.', 'npm', ['pack', '--silent', '--ignore-scripts', '--pack-destination', root])
    .trim()
    .split('\n')
    .at(-1),
);

test('publint passes', () =>
  assert.match(run(root, tool('publint'), ['--strict', tarball]), /All good/));

test('arethetypeswrong passes', () => {
  const classicScript = ['--exclude-entrypoints', 'dist/vdt-terminal.iife.js'];
  const report = run(root, tool('attw'), [tarball, '--profile', 'esm-only', ...classicScript]);
  assert.match(report, /node16 \(from ESM\)/);
});

for (const [name, source] of [
  ['a tarball', tarball],
  ['a git URL', `git+file://${repository}`],
]) {
  describe(`installed from ${name}`, () => {
    const project = join(root, name.replaceAll(' ', '-'));
    const installed = join(project, 'node_modules/vdt-terminal');

    before(() => {
      cpSync('test/package/app', project, { recursive: true });
      writeFileSync(join(project, 'package.json'), '{ "type": "module", "private": true }');
      run(project, 'npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', source]);
      mkdirSync(join(project, 'node_modules/@types'), { recursive: true });
      for (const peer of ['react', 'react-dom', 'vue', '@types/react', '@types/react-dom']) {
        symlinkSync(resolve('node_modules', peer), join(project, 'node_modules', peer));
      }
    });

    test('it has its licence, terminfo and manifest, and depends on Lit alone', () => {
      for (const file of ['LICENSE', 'README.md', 'terminfo/vdt-terminal.ti'])
        assert.ok(existsSync(join(installed, file)), file);
      const { dependencies, customElements } = JSON.parse(
        readFileSync(join(installed, 'package.json')),
      );
      assert.deepEqual(Object.keys(dependencies), ['lit']);
      const elements = JSON.parse(readFileSync(join(installed, customElements))).modules.flatMap(
        ({ declarations }) => declarations,
      );
      const tags = elements.map(({ tagName }) => tagName);
      for (const tag of ['vdt-terminal', 'vdt-keyboard', 'vdt-setup'])
        assert.ok(tags.includes(tag), tag);
      const attributes = elements[0].attributes.map(({ name }) => name);
      for (const attribute of ['model', 'src', 'visual-bell', 'auto-line-feed'])
        assert.ok(attributes.includes(attribute), attribute);
    });

    test('every entry point loads under Node', () => {
      const script = `
        for (const entry of ['', '/element', '/transports', '/keyboard', '/setup', '/datapoint', '/react', '/detect', '/models/regent', '/dist/vdt-terminal.min.js', '/dist/models/adi.min.js']) await import('vdt-terminal' + entry);
        const terminal = new (await import('vdt-terminal/headless')).Terminal();
        terminal.write('under Node');
        console.log(terminal.lines()[0].trim());`;
      assert.equal(
        run(project, process.execPath, ['--input-type=module', '-e', script]),
        'under Node\n',
      );
    });

    test('a script can move a file between two terminals, wait for one, and poll it', () => {
      const script = `
        for (const entry of ['toolbar', 'printer', 'monitor', 'dist/cdn/loader.js']) await import('vdt-terminal/' + entry);
        const { Terminal } = await import('vdt-terminal/models/ansi-color');
        const { receiveFiles, sendFiles } = await import('vdt-terminal/transfer');
        const { waitFor } = await import('vdt-terminal/automation');
        const { uart } = await import('vdt-terminal/transports');
        const [one, other] = [new Terminal(), new Terminal()];
        one.addEventListener('data', ({ detail }) => other.write(detail));
        other.addEventListener('data', ({ detail }) => one.write(detail));
        const options = { protocol: 'ymodem' };
        const sent = sendFiles(one, [new File(['moved'], 'a.txt')], options);
        const [[file]] = await Promise.all([receiveFiles(other, options), sent]);
        uart(one).write(0x24);
        console.log(one.model, await file.text(), (await waitFor(one, '$'))[0]);`;
      assert.equal(
        run(project, process.execPath, ['--input-type=module', '-e', script]),
        'ansi-color moved $\n',
      );
    });

    test('its loader brings a terminal and every companion to a plain page', async (t) => {
      const tags = ['keyboard', 'setup', 'toolbar', 'printer', 'monitor'].map(
        (name) => `vdt-${name}`,
      );
      const origin = await serveFolder(t, project, {
        '/': `<script type="module" src="node_modules/vdt-terminal/dist/cdn/loader.js"></script>
          <vdt-terminal id="t" model="regent-25"></vdt-terminal>${tags.map((tag) => `<${tag} for="t"></${tag}>`).join('')}`,
      });
      const { page, errors } = await visit(t, browser, origin);
      for (const tag of tags) await until(() => page.$(`${tag} >>> :is(button, input)`));
      assert.deepEqual(errors, []);
    });

    test('it runs in a plain page, and fetches nothing more', async (t) => {
      const origin = await serveFolder(t, project, {
        '/': `<script type="module" src="node_modules/vdt-terminal/dist/vdt-terminal.min.js"></script><vdt-terminal local></vdt-terminal>`,
      });
      const { page, shows, errors } = await visit(t, browser, origin);
      await page.click('vdt-terminal');
      await page.keyboard.type('plain');
      await shows(/^plain/);
      const fetched = await page.evaluate(() =>
        performance.getEntriesByType('resource').map(({ name }) => name),
      );
      assert.equal(fetched.filter((url) => !url.endsWith('favicon.ico')).length, 1);
      assert.deepEqual(errors, []);
    });

    test('one family runs under Vite, and brings no other', async (t) => {
      run(join(project, 'one-family'), tool('vite'), ['build']);
      const origin = await serveFolder(t, join(project, 'one-family/dist'));
      const { page, shows, errors } = await visit(t, browser, origin);
      await page.click('vdt-terminal');
      await page.keyboard.type('alone');
      await shows(/^alone/);
      assert.equal(
        await page.$eval('output', (output) => output.textContent),
        'hazeltine-1500,esprit-ii',
      );
      assert.deepEqual(errors, []);
    });

    test('its types serve a React app', () => assert.equal(run(project, tool('tsc'), []), ''));

    test('it runs in React with StrictMode and in Vue, built by Vite with no configuration', async (t) => {
      // StrictMode mounts twice only in a development build.
      run(project, tool('vite'), ['build'], { NODE_ENV: 'development' });
      const { page, shows, errors } = await visit(
        t,
        browser,
        await serveFolder(t, join(project, 'dist')),
      );
      const read = (selector, get) => page.$eval(selector, get);
      await (await page.waitForSelector('#in-react')).click();
      await page.keyboard.type('hi');
      await page.click('vdt-keyboard >>> [data-key="x"]');
      await shows(/^hix\n/);
      await until(
        async () => (await read('#react output', (output) => output.textContent)) === 'hix',
      );
      const react = await read('#in-react', ({ model, baud, autoScroll, phosphor }) => [
        model,
        baud,
        autoScroll,
        phosphor,
      ]);
      assert.deepEqual(react, ['regent-200', 7200, false, 'amber']);

      await page.click('#in-vue');
      await page.keyboard.type('v');
      await page.waitForSelector('vdt-setup >>> #leadIn');
      assert.deepEqual(
        await read('#in-vue', ({ model, duplex, autoWrap, muted }) => [
          model,
          duplex,
          autoWrap,
          muted,
        ]),
        ['esprit-ii', 'half', false, true],
      );
      assert.equal(await read('#vue output', (output) => output.textContent), 'v');
      assert.deepEqual(
        errors.filter((text) => !/Feature flags|Lit is in dev mode/.test(text)),
        [],
      );
    });
  });
}
