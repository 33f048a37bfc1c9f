// A Rollup plugin that provides the module `core.wasm`, whose default export returns the binary.
import { readFileSync } from 'node:fs';

/**
 * @param {string} file
 * @returns {import('rollup').Plugin}
 */
export function embedCore(file) {
  return {
    name: 'embed-core',
    resolveId: (id) => (id === 'core.wasm' ? '\0core.wasm' : null),
    load: (id) =>
      id === '\0core.wasm'
        ? `export default () => Uint8Array.from(atob('${readFileSync(file, 'base64')}'), (c) => c.charCodeAt(0));`
        : null,
  };
}
