// For the properties in test/robustness.
import fc from 'fast-check';
import {
  among,
  column,
  ESC,
  join,
  mostly,
  PAGE,
  printable,
  row,
  run,
} from '../../robustness/parts.js';
import { adm3a } from '../adm-3a/generators.js';
import { regent } from '../regent/generators.js';

export const hazeltine = (leadIn) =>
  fc.oneof(
    join(leadIn, '\x11', column(0), row(0)),
    join(leadIn, among('\x05\x06\v\f\x0e\x0f\x12\x13\x14\x15\x16\x17\x18\x19\x1a\x1c\x1d\x1e\x1f')),
    join(leadIn, among('"!#$)*./8:;<=>?PT')),
    join(leadIn, among('\x19\x1f'), run(printable, 30)),
    among('\x07\b\t\n\r\x10'),
  );

export const commandsOf = (model) =>
  model === 'esprit-ii'
    ? fc.oneof(mostly(hazeltine(ESC)), hazeltine('~'), adm3a, regent)
    : hazeltine('~');

export const dialogues = {
  'hazeltine-1500': [{}, '', '~\x05'.repeat(600), '~\x05'],
  'esprit-ii': [{ duplex: 'half' }, `\x1b\x1f${PAGE}`, '\x1b\x0e', '\x1b\x05'],
};

export const farReaching = ['emulation'];
