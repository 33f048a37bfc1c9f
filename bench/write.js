// `write`, against the peers.
import assert from 'node:assert/strict';
import { models } from 'vdt-terminal/headless';
import { printTable, race } from './measure.js';
import { makePeers, ours } from './peers.js';
import {
  addressedWords,
  recorded,
  scrollingText,
  textWithAttributes,
  wordsOnForm,
} from './workloads.js';

const ALL = Object.keys(models);

/**
 * @param {string} text
 * @param {number} size
 */
function chunksOf(text, size) {
  const bytes = new Uint8Array(Buffer.from(text, 'latin1'));
  return Array.from({ length: Math.ceil(bytes.length / size) }, (_, index) =>
    bytes.subarray(index * size, (index + 1) * size),
  );
}

/**
 * @param {string} title
 * @param {string[]} ids
 * @param {(model: string) => import('./workloads.js').Workload | undefined} workloadOf
 */
export async function compare(title, ids, workloadOf, chunkSize = 65536) {
  const rows = [];
  const peers = await makePeers();
  for (const model of ids.filter((id) => id.match(process.env.MODEL ?? ''))) {
    const workload = workloadOf(model);
    if (!workload) continue;
    const terminal = ours(model);
    const [own, ansi] = [chunksOf(workload.own, chunkSize), chunksOf(workload.ansi, chunkSize)];
    const runs = Object.entries(peers).map(([name, peer]) => [name, () => peer.writeAll(ansi)]);
    const { ours: time, ...others } = await race({
      ours: () => terminal.writeAll(own),
      ...Object.fromEntries(runs),
    });
    for (const [name, peer] of Object.entries(peers)) {
      assert.deepEqual(
        peer.lines(),
        terminal.lines(),
        `${title}: ${model} and ${name} end on different screens`,
      );
    }
    const [fastest, best] = Object.entries(others).sort((a, b) => a[1] - b[1])[0];
    rows.push([
      model,
      workload.own.length / time / 1000,
      best / time,
      fastest,
      others['@xterm/headless'] / time,
    ]);
  }
  printTable(
    title,
    ['Model', 'MB/s', 'Times the fastest peer', 'Fastest peer', 'Times xterm.js'],
    rows,
  );
}

export const suites = {
  text: () => compare('Scrolling text', ALL, scrollingText),
  words: () => compare('Cursor-addressed words', ALL, addressedWords),
  async attributes() {
    await compare('Addressed words on a form', ALL, wordsOnForm);
    await compare('Scrolling text with attributes', ALL, textWithAttributes);
  },
  vim: () => compare('Recorded vim', ALL, (model) => recorded(model, 'vim')),
  ncurses: () => compare('Recorded ncurses', ALL, (model) => recorded(model, 'ncurses')),
  bytewise: () => compare('One byte to a write', ALL, (model) => scrollingText(model, 100_000), 1),
};
