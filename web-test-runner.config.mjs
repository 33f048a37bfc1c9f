// The browser tests run twice in Chromium: on the ES modules, and on vdt-terminal.min.js. Where
// Firefox is installed, they run there too.
import { chromeLauncher } from '@web/test-runner-chrome';
import puppeteer from 'puppeteer-core';
import { chromiumOptions, findProgram } from './scripts/chromium.js';
import { browserCommands } from './test/browser/support/commands.js';
import { echoedPage, guestPage, socketHost } from './test/browser/support/servers.js';

/**
 * The runner puts its own scripts first in the body, and Firefox wants an import map before them.
 * @param {string} entry
 */
const pageWith = (entry) => (/** @type {string} */ framework) =>
  `<!doctype html><html lang="en"><title>Tests</title>
    <script type="importmap">{ "imports": { "under-test": "${entry}" } }</script>
    <body><script type="module" src="${framework}"></script></body></html>`;

const files = process.env.TEST_FILES?.split(',') ?? 'test/browser/*.test.js';
const modules = { files, testRunnerHtml: pageWith('/dist/index.js') };
const minified = { files, testRunnerHtml: pageWith('/dist/vdt-terminal.min.js') };

// In both browsers, WebRTC peers meet by plain loopback addresses, so that no network is needed.
const chromium = await chromiumOptions();
chromium.args?.push(
  '--allow-loopback-in-peer-connection',
  '--disable-features=WebRtcHideLocalIpsWithMdns',
);

/** @param {string} executablePath */
const firefox = (executablePath) =>
  chromeLauncher({
    puppeteer: /** @type {never} */ (puppeteer),
    launchOptions: {
      browser: 'firefox',
      executablePath,
      extraPrefsFirefox: {
        'media.peerconnection.ice.loopback': true,
        'media.peerconnection.ice.obfuscate_host_addresses': false,
      },
    },
  });
const firefoxPath = findProgram('firefox-esr', 'firefox');

export default {
  hostname: '127.0.0.1',
  nodeResolve: { exportConditions: ['browser', 'production'] },
  // Real key events go to the page that has the focus.
  concurrency: 1,
  concurrentBrowsers: 1,
  browserStartTimeout: 120_000,
  testsFinishTimeout: 300_000,
  testFramework: { config: { timeout: 30_000 } },
  browsers: [chromeLauncher({ launchOptions: chromium })],
  middleware: [guestPage, echoedPage],
  plugins: [
    {
      name: 'under-test',
      resolveImport: (/** @type {{ source: string }} */ { source }) =>
        source === 'under-test' ? source : undefined,
    },
    browserCommands,
    socketHost(),
  ],
  groups: [
    { name: 'modules', ...modules },
    { name: 'minified', ...minified },
    ...(firefoxPath ? [{ name: 'firefox', ...minified, browsers: [firefox(firefoxPath)] }] : []),
  ],
};
