// Writes dist/custom-elements.json from the elements' JSDoc and the catalogue.
import { readFileSync, writeFileSync } from 'node:fs';
// @ts-expect-error The analyzer's main entry has no types for these.
import { create, ts } from '@custom-elements-manifest/analyzer';
import { models } from 'vdt-terminal/headless';
import {
  attributeName,
  propertyName,
  SETTING_NAMES,
} from '../build/js/src/element/attributes/attribute-text.js';
import { describeSetting } from '../build/js/src/models/descriptions.js';
import { companionNames } from './generate/folders.js';

/** Each element's source, and the entry point that defines it. */
const ELEMENTS = Object.fromEntries([
  ['src/element/vdt-terminal.ts', 'dist/index.js'],
  ...companionNames().map((name) => [`src/companions/${name}/vdt-${name}.ts`, `dist/${name}.js`]),
]);
const BASE_CLASSES = ['src/element/attributes/configurable.ts', 'src/companions/companion.ts'];
const LIT_MEMBERS = /^#|^(styles|properties|shadowRootOptions|(add|remove)EventListener)$/;

/** @typedef {{ name: string, fieldName?: string, privacy?: string, inheritedFrom?: object }} Member */
/** @typedef {{ name: string, tagName?: string, members: Member[], attributes: Member[], superclass: object }} Declaration */

function settingAttributes() {
  return SETTING_NAMES.map((name) => {
    const infos = Object.values(models).flatMap(({ settings }) => settings[name] ?? []);
    const values = new Set(infos.flatMap((info) => ('values' in info ? info.values : [])));
    const kind = typeof infos[0].default;
    const text =
      kind === 'boolean' || !values.size
        ? kind
        : Array.from(values, (value) => JSON.stringify(value)).join(' | ');
    return {
      name: attributeName(name),
      fieldName: name,
      type: { text },
      description: describeSetting(name),
    };
  });
}

export function writeManifest() {
  const sources = [...Object.keys(ELEMENTS), ...BASE_CLASSES];
  const analysed = create({
    modules: sources.map((file) =>
      ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.ES2022, true),
    ),
  });
  const settings = settingAttributes();
  const modules = Object.entries(ELEMENTS).map(([source, path]) => {
    /** @type {Declaration} */
    const element = analysed.modules
      .find((/** @type {{ path: string }} */ module) => module.path === source)
      .declarations.find((/** @type {Declaration} */ { tagName }) => tagName);
    element.members = element.members.filter(
      ({ name, privacy = 'public' }) => privacy === 'public' && !LIT_MEMBERS.test(name),
    );
    element.superclass = { name: 'LitElement', package: 'lit' };
    for (const item of [...element.members, ...element.attributes]) delete item.inheritedFrom;
    if (element.tagName === 'vdt-terminal') {
      // The attributes that the class's JSDoc lists have their properties from the same place.
      const listed = element.attributes.filter(({ fieldName }) => !fieldName);
      for (const attribute of listed) attribute.fieldName = propertyName(attribute.name);
      element.attributes.push(...settings);
      element.members.push(
        ...[...listed, ...settings].map(({ name, fieldName, ...rest }) => ({
          kind: 'field',
          name: `${fieldName}`,
          attribute: name,
          ...rest,
        })),
      );
    }
    const declaration = { name: element.name, module: path };
    const exports = [
      { kind: 'js', name: element.name, declaration },
      { kind: 'custom-element-definition', name: element.tagName, declaration },
    ];
    return { kind: 'javascript-module', path, declarations: [element], exports };
  });
  writeFileSync('dist/custom-elements.json', JSON.stringify({ ...analysed, modules }, null, 2));
}
