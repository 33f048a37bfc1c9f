// What `modernHost` needs to know of Unicode: how wide each character is, and what it is like.
import { eastAsianWidth } from 'get-east-asian-width';

const LAST_ASSIGNED = 0xe01ef;
const NO_WIDTH = /(?!\u00ad)[\p{Mn}\p{Me}\p{Cf}\p{Cc}\u1160-\u11ff]/u;

/**
 * Each group is a character, and then the ones that it stands in for. Heavy, double, dashed and
 * rounded lines become plain ones, which a model may have.
 */
const GROUPS = `
  AÆ aæ DÐĐ dðđ HĦ hħ iı LŁ lł NŊ nŋ OØŒ oøœ°○◦ PÞ¶ pþ S§ sß TŦ tŧ uµ c¢© R® E€ Y¥
  x×✗✘╳ v↓▼✓✔ !¡ ?¿ /÷⁄╱ \\╲ '‘’‚‛′´ "“”„‟″¨ -\u00ad‐‑‒–—―−¯‾─ .· ,¸
  <«‹←◀◄≤❮ >»›→▶►≥❯➜ ^↑▲ *•‣●◆ |¦│ +±┌┐└┘┬┤├┴┼ #£■▀▁▂▃▄▅▆▇█▉▊▋▌▍▎▏▐░▒▓▔▕▖▗▘▙▚▛▜▝▞▟
  ─━┄┅┈┉╌╍═╴╶╸╺╼╾ │┃┆┇┊┋╎╏║╵╷╹╻╽╿ ┌┍┎┏╒╓╔╭ ┐┑┒┓╕╖╗╮ └┕┖┗╘╙╚╰ ┘┙┚┛╛╜╝╯
  ├┝┞┟┠┡┢┣╞╟╠ ┤┥┦┧┨┩┪┫╡╢╣ ┬┭┮┯┰┱┲┳╤╥╦ ┴┵┶┷┸┹┺┻╧╨╩ ┼┽┾┿╀╁╂╃╄╅╆╇╈╉╊╋╪╫╬`;
const STAND_INS = new Map(
  GROUPS.trim()
    .split(/\s+/)
    .flatMap(([standIn, ...others]) => others.map((other) => [other, standIn])),
);

/** Where accents and the like come off: Latin letters, punctuation, and the full-width forms. */
const DECOMPOSED = /[\u00a0-\u024f\u1e00-\u1eff\u2000-\u202f\u3000\uff01-\uff5e]/;
/** Over a longer gap, a new table is smaller than padding. */
const LONGEST_GAP = 24;

/** @param {string} character */
function standInFor(character) {
  if (STAND_INS.has(character) || !DECOMPOSED.test(character)) return STAND_INS.get(character);
  const [base] = character.normalize('NFKD');
  return base === character ? undefined : base;
}

/** Runs of characters, each as its first code and a string of stand-ins. NUL is for none. */
function standInTables() {
  /** @type {{ first: number, text: string }[]} */
  const tables = [];
  for (let code = 0x80; code <= 0xffff; code++) {
    const standIn = standInFor(String.fromCharCode(code));
    if (!standIn) continue;
    const last = tables.at(-1);
    if (last && code - last.first - last.text.length <= LONGEST_GAP)
      last.text = last.text.padEnd(code - last.first, '\0') + standIn;
    else tables.push({ first: code, text: standIn });
  }
  return tables;
}

/** From U+0000 on, runs of one width: four times the run's length, plus that width. */
function widthRuns() {
  /** @type {number[]} */
  const runs = [];
  for (let code = 0; code <= LAST_ASSIGNED; code++) {
    const width = NO_WIDTH.test(String.fromCodePoint(code)) ? 0 : eastAsianWidth(code);
    if ((runs.at(-1) ?? NaN) % 4 === width) runs[runs.length - 1] += 4;
    else runs.push(4 + width);
  }
  return runs;
}

export function unicode() {
  const runs = widthRuns();
  const lookUps = standInTables().map(
    ({ first, text }) =>
      `  if (u32(character - ${first}) < ${text.length}) return ${JSON.stringify(text)}.charCodeAt(character - ${first});`,
  );
  return `export const WIDTH_RUNS = memory.data<i32>([${runs}]);
export const WIDTH_RUN_COUNT = ${runs.length};

/** A plainer character that looks like this one, or NUL. */
export function standInFor(character: i32): i32 {
${lookUps.join('\n')}
  return 0;
}
`;
}
