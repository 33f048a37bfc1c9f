// A Rollup plugin that provides the modules `core:NAME`: a compiled core, in hexadecimal.
// That keeps its bytes apart, so a server's gzip or Brotli packs it far better than base64.
import { readFileSync } from 'node:fs';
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
      return `export default '${binary.toString('hex')}';`;
    },
  };
}
