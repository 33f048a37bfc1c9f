// Gathers the models, settings and keys of all the families. Their order gives the core's numbers.

/** @typedef {import('../../src/models/types.js').SettingInfo} SettingInfo */
/** @typedef {{ name: string, about: string, infos: SettingInfo[], words: string[] }} Setting */
/** @typedef {ReturnType<typeof gatherNames>} Names */

/** A word such as 24x80 is stored as its two numbers, and needs no number of its own. */
const SIZE = /^\d+x\d+$/;

/**
 * @template Item
 * @param {Item[]} items
 */
export const distinct = (items) => [...new Set(items)];

/** @param {import('./families.js').Descriptors} descriptors */
export function gatherNames({ families, common, keys }) {
  const models = families.flatMap((family) => family.models);
  const groups = [common.COMMON_SETTINGS, ...families.map(({ texts }) => texts.settings ?? {})];
  const described = groups.flatMap(Object.values).flatMap(Object.entries);
  const names = distinct([
    ...described.map(([name]) => name),
    ...models.flatMap((model) => Object.keys(model.settings)),
  ]);
  /** @type {Setting[]} */
  const settings = names.map((name) => {
    const about = described.find((entry) => entry[0] === name)?.[1];
    if (!about) throw new Error(`No family's texts describe the setting ${name}.`);
    const infos = models.flatMap((model) => Reflect.get(model.settings, name) ?? []);
    const values = [Reflect.get(common.COMMON_WORDS, name), ...infos.map((info) => info.values)];
    const words = values.flat().filter((value) => typeof value === 'string' && !SIZE.test(value));
    return { name, about, infos, words: distinct(words) };
  });
  const namedKeys = distinct(models.flatMap((model) => model.keys.map(({ name }) => name)))
    .filter((name) => !(name in keys.ASCII_KEYS || name in keys.PAD))
    // F1 to F11 get consecutive numbers.
    .sort(new Intl.Collator('en', { numeric: true }).compare);
  return { models, settings, namedKeys };
}
