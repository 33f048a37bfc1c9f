// The generated AssemblyScript: the ids, and the entry point of each core.

/** @param {string} name */
export const pascalCase = (name) =>
  name.replace(/(?:^|-)(.)/g, (_, letter) => letter.toUpperCase());

/**
 * @param {string} name
 * @param {string[]} members
 */
const enumeration = (name, members) => `export const enum ${name} { ${members.join(', ')} }`;

/** @param {import('./names.js').Names} names */
export function ids({ models, settings, namedKeys }) {
  const [firstKey, ...otherKeys] = namedKeys;
  return [
    "import { KeyRange } from '../../assembly/abi';",
    enumeration(
      'Model',
      models.map(({ id }) => pascalCase(id)),
    ),
    enumeration('Key', ['Pad = KeyRange.Pad', `${firstKey} = KeyRange.Named`, ...otherKeys]),
    enumeration('Setting', [...settings.map(({ name }) => pascalCase(name)), 'Count']),
    ...settings
      .filter(({ words }) => words.length)
      .map(({ name, words }) => enumeration(pascalCase(name), words.map(pascalCase))),
    '',
  ].join('\n');
}

/**
 * A core has the ABI, and a registry of just these families.
 * @param {import('./families.js').Family[]} families
 */
export function entry(families) {
  const imports = families.map(
    ({ name }) =>
      `import { create as create${pascalCase(name)} } from '../../assembly/models/${name}';`,
  );
  const cases = families.flatMap(({ name, models }) =>
    models.map(
      ({ id }) =>
        `    case Model.${pascalCase(id)}: return powerUpAs(create${pascalCase(name)}(model));`,
    ),
  );
  return `import { Model } from './ids';
import { powerUp as powerUpAs } from '../../assembly/machine';
${imports.join('\n')}

export * from '../../assembly/index';

export function powerUp(model: Model): void {
  switch (model) {
${cases.join('\n')}
    default: unreachable();
  }
}
`;
}
