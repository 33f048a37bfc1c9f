// Bundles what tsc has left in build/js. scripts/build.js runs the steps in order.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { centreChunks, lazyForms } from './scripts/cdn-chunks.js';
import { embedCores } from './scripts/embed-core.js';
import { familyNames, needsFamilies } from './scripts/generate/folders.js';

/** @typedef {import('rollup').InputOptions & { output: import('rollup').OutputOptions[] }} Bundle */

const SOURCE = 'build/js/src';
const LICENCES = '/*! vdt-terminal: MIT. Lit: BSD-3-Clause, Copyright Google LLC. */';

/** @type {import('rollup').Plugin} */
const withoutServerDom = {
  name: 'without-server-dom',
  resolveId: (id) => (id === '@lit-labs/ssr-dom-shim' ? resolve('scripts/no-dom.js') : null),
};

/**
 * It is bundled: as a dependency it would install React's types for everyone. Its build for Node
 * sets no properties, whereas this one serves a server too.
 * @type {import('rollup').Plugin}
 */
const litReactForBrowsers = {
  name: 'lit-react-for-browsers',
  resolveId: (id) => (id === '@lit/react' ? resolve('node_modules/@lit/react/index.js') : null),
};

/** @param {string} family */
const familyEntry = (family) => `build/js/generated/models/${family}.js`;

/** Each export of package.json with types in dist/types/src is bundled from the source of those. */
function publicEntries() {
  const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
  return Object.values(exports).flatMap(({ types, default: file }) => {
    const source = types?.match(/^\.\/dist\/types\/src\/(.*)\.d\.ts$/)?.[1];
    const name = file?.match(/^\.\/dist\/(\w+)\.js$/)?.[1];
    return source && name ? [[name, `${SOURCE}/${source}.js`]] : [];
  });
}

/**
 * @param {import('rollup').InputOption} input
 * @param {import('rollup').OutputOptions[]} output
 * @param {'release' | 'debug'} target
 * @returns {Bundle}
 */
function bundle(input, output, target = 'release') {
  return {
    input,
    output,
    plugins: [
      embedCores(target),
      withoutServerDom,
      litReactForBrowsers,
      nodeResolve({ exportConditions: ['node'] }),
    ],
    onwarn(warning, warn) {
      if (warning.code === 'CIRCULAR_DEPENDENCY') throw new Error(warning.message);
      if (warning.code !== 'EMPTY_BUNDLE') warn(warning);
    },
  };
}

/** In ASCII, so that it runs whatever a page's encoding is. */
const minify = () => terser({ format: { ascii_only: true, comments: false, preamble: LICENCES } });

/**
 * @param {string} file
 * @param {'es' | 'iife'} format
 * @returns {import('rollup').OutputOptions}
 */
function minified(file, format = 'es') {
  return { file, format, name: 'vdtTerminal', plugins: [minify()] };
}

/**
 * The loader, and every entry point that a browser can run by itself.
 * @param {string[][]} entries
 * @returns {Bundle}
 */
function forCdn(entries) {
  const input = [
    ['loader', `${SOURCE}/cdn/loader.js`],
    ...entries.filter(([name]) => name !== 'react'),
  ];
  const output = {
    dir: 'dist/cdn',
    chunkFileNames: 'chunks/[name]-[hash].js',
    manualChunks: centreChunks(),
    plugins: [minify()],
  };
  const { plugins, ...rest } = bundle(Object.fromEntries(input), [output]);
  return { ...rest, plugins: [lazyForms, plugins] };
}

/**
 * @param {string[]} parts As scripts/build.js takes them.
 * @returns {Bundle[]}
 */
export function bundlesOf(parts) {
  const families = needsFamilies(parts) ? familyNames() : [];
  const entries = [
    ...publicEntries(),
    ...families.map((family) => [`models/${family}`, familyEntry(family)]),
  ];
  const modules = bundle(Object.fromEntries(entries), [
    { dir: 'dist', chunkFileNames: 'chunks/[name].js' },
  ]);
  const single = bundle(`${SOURCE}/index.js`, [
    minified('dist/vdt-terminal.min.js'),
    minified('dist/vdt-terminal.iife.js', 'iife'),
  ]);
  const debug = bundle(`${SOURCE}/headless.js`, [{ file: 'build/headless-debug.js' }], 'debug');
  const familyFile = (/** @type {string} */ name) =>
    bundle(familyEntry(name), [minified(`dist/models/${name}.min.js`)]);
  return [
    ...(parts.includes('modules') ? [{ ...modules, external: /^(lit|react)($|\/)/ }] : []),
    ...(parts.includes('single') ? [single] : []),
    ...(parts.includes('cdn') ? [forCdn(entries)] : []),
    ...(parts.includes('debug') ? [debug] : []),
    ...(parts.includes('families') ? families.map(familyFile) : []),
  ];
}
