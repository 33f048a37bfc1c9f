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

const address = join(ESC, '=', row(32), column(32));
const label = join(address, ESC, ')', run(printable, 12), ESC, '(');
const shared = [
  address,
  label,
  join(run(label, 5), ESC, '&'),
  join(ESC, '-', ascii, row(32), column(32)),
  join(ESC, among('()&\'*+:;TtYyQWER123iIKvw?/4567Ss"#@AAP')),
  among('\x07\b\t\n\v\f\r\x1a\x1b\x1e\x1f'),
];
const digit = fc.oneof(code(48, 52), code(48, 63), ascii);
const quoted = fc.oneof(printable, join('\x10', ascii), join(ESC, among('7sPL|f')));

const COMMANDS = {
  'televideo-920': fc.oneof(...shared, run(join(ESC, among('jklm^_qo'), among('\b\bx')), 4)),
  'televideo-950': fc.oneof(
    ...shared,
    join(ESC, among('bdnoj,JghBCklXu<>aLM$%qrNO89z')),
    join(ESC, among('G.Ze!\\'), digit),
    join(address, ESC, '!1'),
    fc.oneof(
      among('\x0e\x0f\x12\x14\x16'),
      join(ESC, 'D', among('HFx')),
      join(ESC, '0', digit, among('4567Ssx')),
      join(ESC, 'x', digit, ascii, ascii),
      join(ESC, among('{}'), digit, digit, digit, digit),
      join(ESC, 'U', run(ascii, 10), ESC, 'X'),
      join(ESC, '`', run(ascii, 10), ESC, 'a'),
      join(ESC, 'f', run(fc.oneof(printable, join(ESC, 'G', digit)), 90), '\r'),
      join(ESC, '|', code(48, 71), digit, run(quoted, 70), '\x19'),
    ),
  ),
};

export const commandsOf = (model) => COMMANDS[model];

export const farReaching = ['autoWrap', 'pages', 'pageLength', 'blockMode'];

export const dialogues = {
  'televideo-920': [{}, PAGE, '\x1bs', '\x1b?'],
  'televideo-950': [{ pageLength: 96 }, PAGE, '\x1bs', '\x1bM'],
};

/** A block or a smooth scroll that is under way, with more behind it. */
export const routines = fc
  .tuple(among(['\x1b7', '\x1bP', '\x1b8\x1b=7 \n\n']), run(printable, 60), fc.nat(400))
  .map(([command, text, milliseconds]) => [
    ['configure', { pace: true }],
    ['write', `${text}${command}${text}`],
    ['wait', milliseconds],
    ['tick'],
  ]);
