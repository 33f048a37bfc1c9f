// From a page's first request for a script to its first screenful, by each way of loading.
import { scriptsFetched, start, startTag } from './in-page.js';
import { median, printTable } from './measure.js';
import { LATENCY, openStage } from './stage.js';
import { prose } from './workloads.js';

/** @typedef {(page: import('puppeteer-core').Page, root: string) => Promise<number>} Load */

const PEERS = { '@wterm/dom': 'wterm', '@xterm/xterm': 'xterm', 'ghostty-web': 'ghostty' };
const OURS = [
  ['cdn/loader.js', 'adm-3a'],
  ['cdn/loader.js', 'regent-200'],
  ['models/adm-3a.min.js', 'adm-3a'],
  ['models/regent.min.js', 'regent-200'],
  ['vdt-terminal.min.js', 'regent-200'],
];
const ROUNDS = 7;
const SCREEN = prose(1000);

/** @type {[string, Load][]} */
const WAYS = [
  ...OURS.map(
    ([file, model]) =>
      /** @type {[string, Load]} */ ([
        `${file}, ${model}`,
        (page, root) => page.evaluate(startTag, `${root}dist/${file}`, model, SCREEN),
      ]),
  ),
  ...Object.entries(PEERS).map(
    ([name, file]) =>
      /** @type {[string, Load]} */ ([
        name,
        (page, root) => page.evaluate(start, `${root}${file}.js`, SCREEN),
      ]),
  ),
];

async function loading() {
  const stage = await openStage(Object.values(PEERS));
  const results = WAYS.map(() => ({
    fetched: [0, 0],
    times: /** @type {number[][]} */ ([[], []]),
  }));
  try {
    for (let round = 0; round < ROUNDS; round++) {
      for (const [way, [, load]] of WAYS.entries()) {
        for (const [index, root] of ['/', '/slow/'].entries()) {
          await stage.withPage(1, async (page) => {
            results[way].times[index].push(await load(page, root));
            results[way].fetched = await page.evaluate(scriptsFetched);
          });
        }
      }
    }
  } finally {
    await stage.close();
  }
  printTable(
    `First request to first paint, in ${stage.version}`,
    ['Script', 'Requests', 'Bytes, gzipped', 'Loopback, ms', `With ${LATENCY} ms of latency, ms`],
    results.map(({ fetched: [requests, bytes], times }, way) => [
      WAYS[way][0],
      `${requests}`,
      bytes,
      ...times.map(median),
    ]),
  );
}

export const suites = { loading };
