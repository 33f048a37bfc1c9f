// For the properties in test/robustness.
import fc from 'fast-check';
import {
  among,
  ascii,
  code,
  column,
  ESC,
  join,
  PAGE,
  printable,
  row,
  run,
} from '../../robustness/parts.js';

const attribute = join(ESC, '0', fc.oneof(among('@HPdl`h'), ascii));
const field = join(
  fc.oneof(fc.constant(''), join(ESC, 'Y', row(32), column(32))),
  attribute,
  run(printable, 12),
);
export const regent = fc.oneof(
  join(ESC, 'Y', row(32), column(32)),
  join(ESC, among('\x05\x11123456BbDdEeFfGKkMlORUuVXxsTt')),
  join(ESC, among('AZ'), ascii),
  join(among('\v\x10'), ascii),
  join(ESC, '1', run(code(64, 110), 10)),
  join(ESC, 'R', run(field, 5), ESC, among('RUuV')),
  field,
  among('\x01\x02\x04\x06\x07\b\t\n\f\r\x11\x12\x14\x15\x18\x19\x1a'),
);

const viewpoint = fc.oneof(
  regent,
  join(ESC, '=', row(32), column(32)),
  join(ESC, among('()*?@ATY')),
  among('\x0e\x0f\x17\x18\x1e'),
);

export const commandsOf = (model) => (model === 'adds-viewpoint' ? viewpoint : regent);

export const dialogues = {
  'regent-20': [{}, '\x12', PAGE, 'x'],
  'regent-25': [{}, '\x1b3', PAGE, 'x'],
  'regent-40': [{}, '', '\x1b\x05'.repeat(150), '\x1b\x05'],
  'regent-60': [{}, `\x1bR${'\x1b1@\x1b2\x1b0P'.repeat(960)}`, '\x1b\x11\x1bX', '\x1b\x05'],
  'regent-200': [{}, `\x1bR${PAGE}`, '\x1b\x11', '\x1b\x05'],
  'adds-viewpoint': [{ emulation: 'viewpoint-3a-plus' }, '\x1b@', PAGE, '\x1b?'],
};
