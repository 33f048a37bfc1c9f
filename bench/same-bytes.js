// `write` on a model that speaks ANSI, so that it and the peers get the very same bytes.
import { readFileSync } from 'node:fs';
import { ANSI, CSI } from './ansi.js';
import { seededRandom } from './measure.js';
import { addressedWords, prose, SIZE, textWithAttributes } from './workloads.js';
import { compare } from './write.js';

const MODEL = 'vt102';

/** Every word has attributes of its own. */
function textWithRenditions() {
  const random = seededRandom();
  const renditions = ['', '0', '1', '4', '7', '0;1', '0;4;7', '1;5'];
  const text = prose(SIZE / 2);
  return text.replace(/\w+/g, (word) => `${CSI}${renditions[random(renditions.length)]}m${word}`);
}

/** Ten lines at a time scroll a random region: up, or one time in four down. */
function scrollingRegions() {
  const random = seededRandom();
  return prose().replace(/(.*\r\n){10}/g, (lines) => {
    const [top, bottom] = [random(10), 14 + random(10)];
    const margins = `${CSI}${top + 1};${bottom + 1}r`;
    if (random(4)) return margins + ANSI.address(bottom, 0) + lines;
    return margins + ANSI.address(top, 0) + lines.replaceAll('\n', '\x1bM');
  });
}

/** Vim 9 with TERM=vt102 and syntax highlighting: it pages, scrolls, searches, edits and splits. */
function recordedVim() {
  const session = readFileSync(new URL('vim-vt102.bin', import.meta.url), 'latin1');
  return session.repeat(Math.ceil(SIZE / session.length));
}

/** @type {Record<string, () => string | undefined>} */
const WORKLOADS = {
  'scrolling text': prose,
  'cursor-addressed words': () => addressedWords(MODEL).ansi,
  'one highlight to a line': () => textWithAttributes(MODEL)?.ansi,
  'attributes on every word': textWithRenditions,
  'scrolling regions': scrollingRegions,
  'recorded vim': recordedVim,
};

export const suites = {
  async 'same-bytes'() {
    for (const [name, make] of Object.entries(WORKLOADS)) {
      const bytes = `${CSI}r${ANSI.clear}${make()}`;
      await compare(`The same bytes: ${name}`, [MODEL], () => ({ own: bytes, ansi: bytes }));
    }
  },
};
