// For the properties in test/robustness.
import fc from 'fast-check';
import { among, code, column, coordinate, ESC, join, run } from '../../robustness/parts.js';

const common = [
  join(ESC, '=', coordinate(32, [0, 11, 22, 23, 24]), column(32)),
  among('\x07\b\n\v\f\r\x17\x18\x1a\x1e\x1b'),
  join(ESC, among('AEGR')),
];
const point = join(coordinate(32, [0, 3, 95, 99, 100]), coordinate(32, [0, 1, 159, 160]));

const COMMANDS = {
  'kaypro-ii': fc.oneof(...common),
  'kaypro-84': fc.oneof(
    ...common,
    join(ESC, among('BC'), among('012345678')),
    join(ESC, among('* '), point),
    join(ESC, among('LD'), point, point),
    run(code(128, 255), 5),
  ),
};

export const commandsOf = (model) => COMMANDS[model];
export const dialogues = {};
export const farReaching = ['controlGlyphs'];
export const sizeOf = (_, model) => (model === 'kaypro-84' ? '25x80' : '24x80');
