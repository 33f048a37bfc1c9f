// A Rollup plugin that provides the modules `core:NAME`: a compiled core, deflated, in base64.
import { readFileSync } from 'node:fs';
import { deflateRawSync } from 'node:zlib';
import { coreFile } from './compile-core.js';

const PREFIX = '\0core:';

/**
 * @param {import('./compile-core.js').Core[1]} target
 * @returns {import('rollup').Plugin}
 */
export function embedCores(target) {
  return {
    name: 'embed-cores',
    resolveId: (id) => (id.startsWith('core:') ? `\0${id}` : null),
    load(id) {
      if (!id.startsWith(PREFIX)) return null;
      const binary = readFileSync(coreFile([id.slice(PREFIX.length), target]));
      return `export default '${deflateRawSync(binary, { level: 9 }).toString('base64')}';`;
    },
  };
}
