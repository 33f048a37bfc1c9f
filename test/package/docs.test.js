// The docs' tables are current, their links lead somewhere, and their examples run.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { after, test } from 'node:test';
import { launch, serveFolder, until, visit } from '../support/browser.js';

const PAGES = [
  'README.md',
  ...readdirSync('docs', { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const browser = await launch();
after(() => browser.close());

const blocks = (page, language) =>
  Array.from(
    readFileSync(page, 'utf8').matchAll(new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, 'gm')),
    ([, code]) => code,
  );

const { exports } = JSON.parse(readFileSync('package.json'));
const imports = {
  ...Object.fromEntries(
    Object.entries(exports).flatMap(([path, { default: file }]) =>
      file ? [[`vdt-terminal${path.slice(1)}`, file.slice(1)]] : [],
    ),
  ),
  lit: '/node_modules/lit/index.js',
  'lit/': '/node_modules/lit/',
  'lit-html': '/node_modules/lit-html/lit-html.js',
  'lit-html/': '/node_modules/lit-html/',
  'lit-element/': '/node_modules/lit-element/',
  '@lit/reactive-element': '/node_modules/@lit/reactive-element/reactive-element.js',
};

/** The examples name hosts that are not ours, so their sockets never dial. */
const HEAD = `<!doctype html>
  <script>window.WebSocket = class extends EventTarget { readyState = 0; send() {} close() {} };</script>`;
const script = (src) => `<script type="module" src="${src}"></script>`;

/** Only an example that imports the package by name gets what a bundler would do for it. */
function pageOf(html) {
  if (/(import|from) '(vdt-terminal|lit)/.test(html))
    return `${HEAD}<script type="importmap">${JSON.stringify({ imports })}</script>${html}`;
  const loadsItself = /\.min\.js|loader\.js/.test(html);
  const scripts = ['/dist/vdt-terminal.min.js', '/dist/cdn/loader.js'].map(script).join('');
  return HEAD + (loadsItself ? '' : scripts) + html;
}

test('the tables of settings and keys are current', () => {
  const { status, stderr } = spawnSync(process.execPath, ['scripts/docs.js', '--check'], {
    encoding: 'utf8',
  });
  assert.equal(status, 0, stderr);
});

for (const page of PAGES) {
  test(`${page}: its links lead somewhere`, () => {
    for (const [, path, anchor] of readFileSync(page, 'utf8').matchAll(
      /\]\((?!https?:)([^)#]*)#?([^)]*)\)/g,
    )) {
      const target = path ? join(dirname(page), path) : page;
      assert.ok(existsSync(target), target);
      const headings = readFileSync(target, 'utf8').match(/^#+ .*/gm) ?? [];
      const anchors = headings.map((line) =>
        line
          .replace(/^#+ |[^\w -]/g, '')
          .replaceAll(' ', '-')
          .toLowerCase(),
      );
      if (anchor) assert.ok(anchors.includes(anchor), `${target}#${anchor}`);
    }
  });

  blocks(page, 'js').forEach((code, index) => {
    test(`${page}: script ${index + 1} runs, and prints what it says`, () => {
      const { status, stdout, stderr } = spawnSync(
        process.execPath,
        ['--input-type=module', '-e', code],
        { encoding: 'utf8', timeout: 60_000 },
      );
      assert.equal(status, 0, stderr);
      for (const [, promised] of code.matchAll(/\/\/ → (.*)/g))
        assert.ok(stdout.includes(promised), `${promised} is not in:\n${stdout}`);
    });
  });

  blocks(page, 'html').forEach((html, index) => {
    test(`${page}: page ${index + 1} loads without an error`, async (t) => {
      const origin = await serveFolder(t, '.', {
        '/': pageOf(html),
        '/vdt-terminal.min.js': readFileSync('dist/vdt-terminal.min.js'),
        '/session.cast': '{"version":2}\n[0,"o","recorded"]\n',
      });
      const { page: tab, errors } = await visit(t, browser, origin);
      // `waitForSelector` would miss a shadow root that is attached late, as by the loader.
      await until(() => tab.$('vdt-terminal >>> canvas'));
      await tab.waitForNetworkIdle({ idleTime: 100 });
      assert.deepEqual(errors, []);
    });
  });
}
