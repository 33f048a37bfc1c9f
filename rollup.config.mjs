// Bundles what tsc has left in build/js. scripts/build.js runs the steps in order.
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { embedCore } from './scripts/embed-core.js';

const SOURCE = 'build/js/src';

/** @type {import('rollup').WarningHandlerWithDefault} */
function onwarn(warning, warn) {
  if (warning.code === 'CIRCULAR_DEPENDENCY') throw new Error(warning.message);
  if (warning.code !== 'EMPTY_BUNDLE') warn(warning);
}

/** @type {(import('rollup').RollupOptions & { output: import('rollup').OutputOptions })[]} */
export default [
  {
    input: {
      index: `${SOURCE}/index.js`,
      element: `${SOURCE}/element/index.js`,
      headless: `${SOURCE}/headless.js`,
      transports: `${SOURCE}/transports/index.js`,
      keyboard: `${SOURCE}/keyboard/index.js`,
      setup: `${SOURCE}/setup/index.js`,
      datapoint: `${SOURCE}/datapoint.js`,
      react: `${SOURCE}/react.js`,
    },
    external: /^lit($|\/)/,
    plugins: [embedCore('build/release.wasm')],
    output: { dir: 'dist', chunkFileNames: 'chunks/[name].js' },
    onwarn,
  },
  {
    input: `${SOURCE}/index.js`,
    plugins: [embedCore('build/release.wasm'), nodeResolve(), terser()],
    output: { file: 'dist/vdt-terminal.min.js' },
    onwarn,
  },
  {
    input: `${SOURCE}/headless.js`,
    plugins: [embedCore('build/debug.wasm')],
    output: { file: 'build/headless-debug.js' },
    onwarn,
  },
];
