// How dist/cdn/ is cut up, so that a page gets what it needs in two rounds of requests: the loader,
// and then side by side the terminal, the element and a family.
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';

/**
 * Puts NAME.lazy.js in the place of NAME.js: see src/on-demand.ts.
 * @type {import('rollup').Plugin}
 */
export const lazyForms = {
  name: 'lazy-forms',
  resolveId(id, importer) {
    if (!importer || !id.startsWith('.')) return null;
    const lazy = resolve(importer, '..', id.replace(/\.js$/, '.lazy.js'));
    return existsSync(lazy) ? lazy : null;
  },
};

/** What every page needs. Any family's descriptor needs the last. */
const ROOTS = ['cdn/page.js', 'api.js', 'models/family.js'];

/** @returns {import('rollup').GetManualChunk} */
export function centreChunks() {
  /** @type {Set<string>} */
  const centre = new Set();
  return (id, { getModuleInfo }) => {
    if (!centre.size) {
      for (const root of ROOTS) centre.add(resolve('build/js/src', root));
      for (const module of centre)
        for (const imported of getModuleInfo(module)?.importedIds ?? []) centre.add(imported);
    }
    if (id.startsWith('\0core:')) return id.replace('\0core:', 'core-');
    const family = /src[\\/]models[\\/]([^\\/]+)[\\/]index\.js$/.exec(id)?.[1];
    if (family) return `family-${family}`;
    if (!centre.has(id)) return undefined;
    return /src[\\/](element|cdn)[\\/]|node_modules|no-dom/.test(id) ? 'element' : 'terminal';
  };
}
