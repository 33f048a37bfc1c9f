// How each terminal is told to do the same things. Each family has its file in families/.
import { models } from 'vdt-terminal/headless';

/**
 * @typedef {object} Dialect
 * @property {string} clear
 * @property {(row: number, column: number) => string} address
 * @property {RegExp} token Matches one character or one whole command.
 * @property {Record<string, string>} toAnsi The commands that do more than move the cursor.
 * @property {string[]} [highlight] What goes before and after text, to make it stand out.
 * @property {RegExp} [attributeCell] Matches the attribute commands, where they take a cell.
 * @property {{ start: string, label: string[], end: string }} [form] How to draw protected labels.
 * @property {string[]} dearest The dearest command's name, what prepares for it, and the command.
 */

/** @type {Record<string, Dialect>} */
export const DIALECTS = {};
for (const { id, family } of Object.values(models))
  DIALECTS[id] = (await import(`./families/${family}.js`)).dialects[id];
