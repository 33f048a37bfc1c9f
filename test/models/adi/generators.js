// For the properties in test/robustness.
import fc from 'fast-check';
import {
  among,
  code,
  column,
  ESC,
  join,
  mostly,
  printable,
  row,
  run,
} from '../../robustness/parts.js';
import { adm3a } from '../adm-3a/generators.js';
import { hazeltine } from '../hazeltine/generators.js';
import { regent } from '../regent/generators.js';

const adi = fc.oneof(
  join(ESC, 'A', column(32), row(32)),
  join(ESC, among('BCDNR12345'), run(printable, 10)),
  join(ESC, 'E', among('EPBHL')),
  join(ESC, among('IK'), among('CL')),
  join(ESC, 'M', among('KTUPP')),
  join(ESC, among('PS'), code(63, 80)),
  join(ESC, 'T', among('DP')),
  among('\x07\b\t\n\v\f\r\x19\x1c\x1e\x1f\x1b'),
);

export const commandsOf = () => fc.oneof(mostly(adi), hazeltine('~'), adm3a, regent);

export const dialogues = {
  'adi-universal': [
    { format: '40x80', fieldSeparator: '<-->' },
    `${'\x1bNa\x1bDb'.repeat(1599)}\x1bMP`,
    '\x1bTD\x1bTP',
    '\x1bC',
  ],
};

export const farReaching = ['emulation', 'format'];

export const sizeOf = ({ format }) => format;
