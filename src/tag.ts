// Defines <vdt-terminal>. An entry point loads its families first.
import { define } from './element/define.js';
import { VdtTerminal } from './element/index.js';

export * from './element/index.js';
export * from './api.js';

define('vdt-terminal', VdtTerminal);
