// The generated TypeScript: the index of models, the types, the texts and the entry points.
import { readFileSync } from 'node:fs';
import { distinct } from './names.js';

/** @typedef {import('./families.js').Family} Family */

/** A setting with more numbers than this is typed as any number. */
const MOST_LITERALS = 4;

/** @param {unknown} value */
const literal = (value) => JSON.stringify(value);

/** @param {import('./names.js').Setting} setting */
function typeOf({ infos }) {
  const values = distinct(infos.flatMap((info) => ('values' in info ? info.values : [])));
  const numbers = values.filter((value) => typeof value === 'number');
  const isWide = (/** @type {unknown} */ value) =>
    typeof value === 'boolean' || (typeof value === 'number' && numbers.length > MOST_LITERALS);
  const types = [
    ...values.map((value) => (isWide(value) ? typeof value : literal(value))),
    ...infos.flatMap((info) => ('values' in info ? [] : typeof info.default)),
  ];
  return distinct(types).join(' | ') || 'never';
}

/** @param {import('./names.js').Names} names */
export function catalogue({ models, settings, namedKeys }) {
  const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
  const index = models.map(({ id, family, title, terminfo, aliases }) => ({
    id,
    family,
    names: [title, terminfo, ...aliases],
  }));
  const words = settings.flatMap(({ name, words }) => (words.length ? [[name, words]] : []));
  return `export const RELEASE = ${literal(version)};

export type ModelId = ${models.map(({ id }) => literal(id)).join(' | ')};

/** Every setting of every model. \`models[id].settings\` says which ones a model has. */
export interface Settings {
${settings.map((setting) => `  /** ${setting.about} */\n  ${setting.name}?: ${typeOf(setting)};`).join('\n')}
}

// These list what is loaded and what is not, in the order of the core's enums.
export const MODEL_INDEX: readonly { id: ModelId; family: string; names: string[] }[] = ${literal(index)};
export const SETTING_NAMES: readonly (keyof Settings)[] = ${literal(settings.map(({ name }) => name))};
export const SETTING_WORDS: { readonly [Name in keyof Settings]?: readonly string[] } = ${literal(Object.fromEntries(words))};
export const NAMED_KEYS: readonly string[] = ${literal(namedKeys)};
`;
}

/**
 * @param {Family[]} families
 * @param {string} name What to import from each descriptor.
 * @param {string} root
 */
const importEach = (families, name, root) =>
  families
    .map(
      (family, index) =>
        `import { ${name} as ${name}${index} } from '${root}/src/models/${family.name}/index.js';`,
    )
    .join('\n');

/** @param {Family[]} families */
export function texts(families) {
  return `import type { Texts } from '../src/models/family.js';
${importEach(families, 'texts', '..')}

export const TEXTS: Record<string, Texts> = { ${families.map(({ name }, index) => `${literal(name)}: texts${index}`).join(', ')} };
`;
}

/**
 * The module that loads a core and its families.
 * @param {string} core
 * @param {Family[]} families
 */
export function loader(core, families) {
  return `import hex from 'core:${core}';
import { loadFamilies } from '../../src/models/catalogue.js';
import { compileLazily } from '../../src/terminal/compile.js';
${importEach(families, 'family', '../..')}

loadFamilies([${families.map((_, index) => `family${index}`).join(', ')}], compileLazily(hex));
`;
}

/**
 * The entry point `vdt-terminal/models/FAMILY`.
 * @param {Family} family
 */
export function entry({ name }) {
  return `import '../loaders/${name}.js';
import { defineTag } from '../../src/define-tag.js';

export * from '../../src/tag.js';

defineTag();
`;
}

/**
 * What the loader can fetch.
 * @param {Family[]} families
 * @param {string[]} companions
 */
export function onDemand(families, companions) {
  const byId = families.flatMap(({ name, models }) => models.map(({ id }) => [id, name]));
  const fetchFamily = (/** @type {Family} */ { name }) =>
    `  ${literal(name)}: () => Promise.all([import('../src/models/${name}/index.js'), import('core:${name}')]),`;
  const fetchCompanion = (/** @type {string} */ name) =>
    `  'vdt-${name}': () => import('../src/companions/${name}/index.js'),`;
  return `import type { Companions, Families } from '../src/cdn/page.js';

/** A tag with no model is under the empty name. */
export const FAMILY_BY_ID: Record<string, string> = ${literal(Object.fromEntries([['', families[0].name], ...byId]))};
export const FAMILIES: Families = {
${families.map(fetchFamily).join('\n')}
};
export const COMPANIONS: Companions = {
${companions.map(fetchCompanion).join('\n')}
};
`;
}
