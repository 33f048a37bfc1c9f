// Drives a terminal from a script: waits for the host, and fills in forms. It needs no DOM.
export type { Field, Mode } from '../terminal/form.js';
export type { Condition, State } from './conditions.js';
export { fields, fill, modeOf, sendForm, type Values } from './forms.js';
export { waitFor, type WaitOptions } from './wait-for.js';
