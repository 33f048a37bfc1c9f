// What a page has to download.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { familyNames } from '../scripts/generate/folders.js';
import { bundle } from './bundle.js';
import { printTable } from './measure.js';

async function size() {
  const built = [
    ...familyNames().map((family) => `models/${family}.min.js`),
    'vdt-terminal.min.js',
    'vdt-terminal.iife.js',
  ];
  const files = {
    ...Object.fromEntries(built.map((file) => [file, readFileSync(`dist/${file}`)])),
    'The ES modules with Lit, bundled': await bundle('dist/index.js'),
    'xterm.mjs': readFileSync('node_modules/@xterm/xterm/lib/xterm.mjs'),
  };
  const rows = Object.entries(files).map(([name, code]) => [
    name,
    gzipSync(code, { level: 9 }).length,
  ]);
  printTable('Size', ['File', 'Bytes, gzipped'], rows);
}

export const suites = { size };
