// For the properties in test/robustness.
import fc from 'fast-check';
import { among, column, ESC, join, row } from '../../robustness/parts.js';

export const vt52 = fc.oneof(
  join(ESC, 'Y', row(32), column(32)),
  join(ESC, among('ABCDFGHIJKZ=>[\\')),
  among('\x07\b\t\n\r\x1b'),
);

export const commandsOf = () => vt52;

export const dialogues = {
  vt52: [{}, '', '\x1bZ'.repeat(600), '\x1bZ'],
};
