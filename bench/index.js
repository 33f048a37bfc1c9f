// npm run bench [-- SUITE...]
import { cpus } from 'node:os';
import { suites as browser } from './browser.js';
import { suites as core } from './core.js';
import { suites as element } from './element.js';
import { suites as limits } from './limits.js';
import { suites as loading } from './loading.js';
import { suites as sameBytes } from './same-bytes.js';
import { suites as size } from './size.js';
import { suites as transfer } from './transfer.js';
import { suites as write } from './write.js';

/** @type {Record<string, () => Promise<void>>} */
const suites = {
  ...element,
  ...write,
  ...sameBytes,
  ...core,
  ...browser,
  ...loading,
  ...limits,
  ...transfer,
  ...size,
};
const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(suites);
const unknown = names.find((name) => !(name in suites));
if (unknown)
  throw new Error(`Unknown suite "${unknown}". Valid suites: ${Object.keys(suites).join(', ')}.`);

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}`);
for (const name of names) await suites[name]();
