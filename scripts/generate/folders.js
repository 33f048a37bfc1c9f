// A family or a companion is a folder, and no list names them.
import { existsSync, readdirSync } from 'node:fs';

/** The name of the core that has every family. */
export const EVERY_MODEL = 'every-model';

/** The names of the families' folders. */
export function familyNames() {
  return readdirSync('src/models').filter((name) => existsSync(`src/models/${name}/index.ts`));
}

/** The names of the companions' folders. `keyboard` defines <vdt-keyboard>. */
export function companionNames() {
  return readdirSync('src/companions').filter((name) =>
    existsSync(`src/companions/${name}/index.ts`),
  );
}

/**
 * Whether these parts of the build need each family's own core.
 * @param {string[]} parts
 */
export const needsFamilies = (parts) => parts.includes('families') || parts.includes('cdn');
