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
function recordedVim(file = 'vim-vt102.bin') {
  const session = readFileSync(new URL(file, import.meta.url), 'latin1');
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

/**
 * Prose, with one of these renditions before each word.
 * @param {(random: (below: number) => number) => string} rendition
 */
function colouredWords(rendition) {
  const random = seededRandom();
  return prose(SIZE / 2).replace(/\w+/g, (word) => `${CSI}${rendition(random)}m${word}`);
}

/** Vim 9 with TERM=xterm-256color, doing much the same. */
const COLOURED_VIM = 'vim-xterm-256color.bin';

/** @type {Record<string, () => string | undefined>} */
const COLOURED_WORKLOADS = {
  'coloured bytes, one word to a line': () =>
    prose().replace(/^\w+/gm, (word) => `${CSI}1;3${word.length % 8}m${word}${CSI}0m`),
  'coloured bytes, sixteen colours on every word': () =>
    colouredWords(
      (random) =>
        ['0', `3${random(8)}`, `1;3${random(8)}`, `9${random(8)};4${random(8)}`][random(4)],
    ),
  'coloured bytes, 256 colours on every word': () =>
    colouredWords((random) => `38;5;${random(256)}`),
  'coloured bytes, direct colours on every word': () =>
    colouredWords((random) => `38;2;${random(256)};${random(256)};${random(256)}`),
  'coloured bytes, recorded vim': () => recordedVim(COLOURED_VIM),
};

/**
 * @param {string} model
 * @param {Record<string, () => string | undefined>} workloads
 */
async function compareEach(model, workloads) {
  for (const [name, make] of Object.entries(workloads)) {
    const bytes = `${CSI}r${ANSI.clear}${make()}`;
    await compare(`The same bytes: ${name}`, [model], () => ({ own: bytes, ansi: bytes }));
  }
}

export const suites = {
  'same-bytes': () => compareEach(MODEL, WORKLOADS),
  colour: () => compareEach('ansi-color', COLOURED_WORKLOADS),
};
