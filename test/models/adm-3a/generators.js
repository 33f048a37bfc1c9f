// For the properties in test/robustness.
import fc from 'fast-check';
import { among, column, ESC, join, row } from '../../robustness/parts.js';

export const adm3a = fc.oneof(
  join(ESC, '=', row(32), column(32)),
  among('\x05\x07\b\n\v\f\r\x0e\x0f\x1a\x1e\x1b'),
);

export const commandsOf = () => adm3a;

export const dialogues = {
  'adm-3a': [{ answerback: 'x'.repeat(32) }, '', '\x05'.repeat(60), '\x05'],
};
