// Fills the docs' tables of settings and keys from the catalogue. With --check it only reports stale ones.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { findModel } from 'vdt-terminal/headless';
import { format, resolveConfig } from 'prettier';
import { attributeName } from '../build/js/src/element/attributes/attribute-text.js';
import {
  describeSetting,
  settingGroups,
  toCaretNotation,
} from '../build/js/src/models/descriptions.js';
import { legendOf } from '../build/js/src/models/legends.js';

/** @typedef {import('../build/js/src/models/types.js').ModelInfo} ModelInfo */
/** @typedef {import('../build/js/src/models/types.js').SettingName} SettingName */

/** @param {unknown} value */
const code = (value) => (value === '' ? 'none' : `\`${toCaretNotation(`${value}`)}\``);

/** @param {string[][]} rows */
const table = ([headings, ...rows]) =>
  [headings, headings.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');

/**
 * One row for each way in which the models describe something. On a page with several models, the
 * last column says which.
 * @param {ModelInfo[]} models
 * @param {(model: ModelInfo) => string[] | undefined} describe
 */
function rowsFor(models, describe) {
  /** @type {Map<string, string[]>} */
  const groups = new Map();
  for (const model of models) {
    const row = describe(model)?.join('\t');
    if (row) groups.set(row, [...(groups.get(row) ?? []), code(model.id)]);
  }
  return Array.from(groups, ([row, titles]) => {
    const which = titles.length === models.length ? 'all' : titles.join(', ');
    return [...row.split('\t'), ...(models.length > 1 ? [which] : [])];
  });
}

/** @param {ModelInfo[]} models */
function settings(models) {
  const names = /** @type {SettingName[]} */ (Object.values(settingGroups()).flatMap(Object.keys));
  const rows = names.flatMap((name) =>
    rowsFor(models, (model) => {
      const info = model.settings[name];
      if (!info) return;
      const others =
        'values' in info
          ? info.values
              .filter((value) => value !== info.default)
              .map(code)
              .join(', ')
          : 'max' in info
            ? `${info.min} to ${info.max}`
            : `up to ${info.maxLength} characters`;
      return [code(attributeName(name)), code(info.default), others, describeSetting(name, model)];
    }),
  );
  const headings = [
    'Attribute',
    'Default',
    'Other values',
    'Meaning',
    ...(models.length > 1 ? ['Models'] : []),
  ];
  return `In code the names are camel case: \`key-click\` is \`keyClick\`.\n\n${table([headings, ...rows])}`;
}

/** @type {Record<string, string | undefined>} */
const PC_KEYS = {
  Break: 'Pause',
  Scroll: 'Scroll Lock',
  PF1: 'F1',
  PF2: 'F2',
  PF3: 'F3',
  PF4: 'F4',
  Escape: 'Esc',
  ShiftLeft: 'left Shift',
  ShiftRight: 'right Shift',
  NumpadEnter: 'the pad’s Enter',
};
const SAME_ON_A_PC = /^(F\d+|Enter|Backspace|Tab|Delete|Home|End|PageUp|PageDown|Insert)$/;
/** @type {Record<string, string | undefined>} */
const PUNCTUATION = { Period: '.', Comma: ',', Minus: '-' };

/** @param {ModelInfo[]} models */
function keys(models) {
  const names = new Set(models.flatMap((model) => model.keys.map(({ name }) => name)));
  const rows = [...names].flatMap((name) =>
    rowsFor(models, (model) => {
      const key = model.keys.find((key) => key.name === name);
      if (!key || /^Numpad[1-9]/.test(name)) return;
      if (name === 'Numpad0')
        return ['0 to 9 on the pad', '`Numpad0` to `Numpad9`', 'the pad, or Alt+0 to Alt+9'];
      const legend = legendOf(model, name);
      const isPad = name.startsWith('Numpad');
      const own =
        PC_KEYS[name] ??
        (isPad ? 'the pad' : name.startsWith('Arrow') ? legend : SAME_ON_A_PC.test(name) && name);
      const chord = key.alt && `Alt+${PUNCTUATION[key.alt] ?? key.alt.replace('Key', '')}`;
      return [
        legend + (isPad ? ' on the pad' : ''),
        code(name),
        [own, chord].filter(Boolean).join(', or '),
      ];
    }),
  );
  return table([
    ['Key', 'Name for `press`', 'On a PC', ...(models.length > 1 ? ['Models'] : [])],
    ...rows,
  ]);
}

const stale = [];
for (const file of readdirSync('docs/terminals').map((name) => `docs/terminals/${name}`)) {
  const text = readFileSync(file, 'utf8');
  const filled = text.replace(
    /<!-- (settings|keys): (.*) -->[^]*?<!-- \/\1 -->/g,
    (_, kind, ids) => {
      const content = (kind === 'keys' ? keys : settings)(ids.split(' ').map(findModel));
      return `<!-- ${kind}: ${ids} -->\n\n${content}\n\n<!-- /${kind} -->`;
    },
  );
  const formatted = await format(filled, { ...(await resolveConfig(file)), filepath: file });
  if (formatted === text) continue;
  if (process.argv.includes('--check')) stale.push(file);
  else writeFileSync(file, formatted);
}
if (stale.length) {
  console.error(`The tables are stale in ${stale.join(', ')}. Run: npm run build && npm run docs`);
  process.exitCode = 1;
}
