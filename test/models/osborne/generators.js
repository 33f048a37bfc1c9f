// For the properties in test/robustness.
import fc from 'fast-check';
import { among, coordinate, ESC, join } from '../../robustness/parts.js';

const place = join(coordinate(32, [0, 22, 23, 24, 31]), coordinate(32, [0, 51, 79, 80, 81, 127]));

export const commandsOf = () =>
  fc.oneof(
    join(ESC, among('===S'), place),
    among('\x07\b\n\v\f\r\x1a\x1e\x1b'),
    join(ESC, among('()lmgGGQWERT#""\x1a')),
  );
export const dialogues = {};
export const farReaching = ['columns'];
export const sizeOf = ({ columns }) => `24x${columns}`;
