// The element in Chromium, against the peers' own renderers.
import { setTimeout as sleep } from 'node:timers/promises';
import { focusAtHome, start, update } from './in-page.js';
import { median, printTable, seededRandom } from './measure.js';
import { openStage } from './stage.js';
import { prose } from './workloads.js';

/**
 * @typedef {import('puppeteer-core').Page} Page
 * @typedef {Awaited<ReturnType<typeof openStage>>} Stage
 * @typedef {(page: Page, url: string, stage: Stage) => Promise<number[]>} Trial
 */

const PAGES = {
  'models/vt100.min.js, as a vt102': 'family',
  'vdt-terminal.min.js, as an adm-3a': 'every-model',
  '@xterm/xterm': 'xterm',
  'ghostty-web': 'ghostty',
  '@wterm/dom': 'wterm',
};
/** What the frames themselves cost, which is part of every update's figure. */
const BASELINE = { 'No terminal': 'nothing' };
const UPDATES = 40;
const KEYS = 'thequickbrownfoxjump';
const IDLE_SECONDS = 2;
/** Time for the work that a terminal puts off at its start. */
const AFTERMATH_MS = 300;

/** Screens of 24 full rows, each unlike the last. */
function makeScreens() {
  const text = prose(300_000).split(/\s+/).join(' ');
  const row = (/** @type {number} */ index) => text.slice(index * 79, (index + 1) * 79);
  return Array.from({ length: 1 + UPDATES }, (_, screen) =>
    Array.from({ length: 24 }, (_, index) => row(screen * 24 + index)).join('\r\n'),
  );
}

const [FIRST_SCREEN, ...SCREENS] = makeScreens();

/** @param {import('puppeteer-core').CDPSession} session */
async function mainThreadTime(session) {
  const { metrics } = await session.send('Performance.getMetrics');
  return 1000 * (metrics.find(({ name }) => name === 'ThreadTime')?.value ?? NaN);
}

/**
 * Milliseconds of processor time for each unit: the page's main thread's, and all of Chromium's.
 * @param {Page} page
 * @param {Stage} stage
 * @param {number} units
 * @param {() => Promise<unknown>} work
 */
async function costOf(page, stage, units, work) {
  const session = await page.createCDPSession();
  await session.send('Performance.enable');
  const read = async () => [await mainThreadTime(session), await stage.processorTime()];
  const before = await read();
  await work();
  return (await read()).map((time, index) => (time - before[index]) / units);
}

/**
 * The median time from a real key's going down to the presentation of the next frame. That is the
 * browser's Event Timing, which only a trace has unrounded.
 * @param {Page} page
 */
async function echoTime(page) {
  const random = seededRandom();
  await page.tracing.start({ categories: ['-*', 'devtools.timeline'] });
  for (const key of KEYS) {
    // Uneven pauses spread the keys over the phases of a frame.
    await page.keyboard.press(/** @type {import('puppeteer-core').KeyInput} */ (key), {
      delay: 40,
    });
    await sleep(20 + random(17));
  }
  /** @type {{ traceEvents: { name: string, args: { data?: { type: string, duration: number } } }[] }} */
  const { traceEvents } = JSON.parse(new TextDecoder().decode(await page.tracing.stop()));
  const times = traceEvents.flatMap(({ name, args: { data } }) =>
    name === 'EventTiming' && data?.type === 'keydown' ? data.duration : [],
  );
  if (!times.length) throw new Error('The trace has no Event Timing for keys.');
  return median(times);
}

/** @type {Trial} */
async function updates(page, url, stage) {
  await page.evaluate(start, url, FIRST_SCREEN);
  await sleep(AFTERMATH_MS);
  return costOf(page, stage, UPDATES, () => page.evaluate(update, SCREENS));
}

/** @type {Trial} */
async function typing(page, url, stage) {
  await page.evaluate(start, url, FIRST_SCREEN, true);
  await page.evaluate(focusAtHome);
  await sleep(AFTERMATH_MS);
  const idle = await costOf(page, stage, IDLE_SECONDS, () => sleep(1000 * IDLE_SECONDS));
  return [await echoTime(page), ...idle];
}

/**
 * Prints the medians of a trial's figures. The terminals take turns, each time in a new page.
 * @param {Stage} stage
 * @param {Trial} trial
 * @param {{ title: string, headings: string[], rounds: number, pixelRatio?: number, pages?: Record<string, string> }} plan
 */
async function compare(stage, trial, { title, headings, rounds, pixelRatio = 1, pages = PAGES }) {
  /** @type {Record<string, number[][]>} */
  const results = {};
  for (let round = 0; round < rounds; round++) {
    for (const [name, file] of Object.entries(pages)) {
      const figures = await stage.withPage(pixelRatio, (page) => trial(page, `/${file}.js`, stage));
      (results[name] ??= []).push(figures);
    }
  }
  const rows = Object.entries(results).map(([name, trials]) => [
    name,
    ...headings.map((_, index) => median(trials.map((figures) => figures[index]))),
  ]);
  printTable(`${title}, in ${stage.version}`, ['Terminal', ...headings], rows);
}

async function browser() {
  const pages = { ...PAGES, ...BASELINE };
  const stage = await openStage(Object.values(pages));
  try {
    for (const pixelRatio of [1, 2]) {
      const title = `A full-screen update at a pixel ratio of ${pixelRatio}`;
      const headings = ['Main thread, ms', 'All processes, ms'];
      await compare(stage, updates, { title, headings, rounds: 3, pixelRatio, pages });
    }
    await compare(stage, typing, {
      title: 'With the focus and a blinking cursor',
      headings: [
        'Key to echo, ms',
        'Idle main thread, ms a second',
        'Idle in all processes, ms a second',
      ],
      rounds: 3,
    });
  } finally {
    await stage.close();
  }
}

export const suites = { browser };
