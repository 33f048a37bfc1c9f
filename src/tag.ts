// What every entry point that defines <vdt-terminal> exports.
export * from './element/index.js';
export * from './api.js';
