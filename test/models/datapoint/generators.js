// For the properties in test/robustness.
import fc from 'fast-check';
import {
  among,
  ascii,
  code,
  column,
  ESC,
  join,
  printable,
  row,
  run,
} from '../../robustness/parts.js';
import {
  characterLoad,
  configurationLoad,
  framed,
  INTERROGATE,
  keyLoad,
  RESTORE,
} from './support.js';

const fiveBits = fc.nat(31);
const downLine = fc.oneof(
  fc.constantFrom(INTERROGATE, RESTORE),
  fc.string({ unit: code(64, 95), minLength: 5, maxLength: 5 }).map(configurationLoad),
  fc
    .tuple(
      fc.nat(255),
      fc.array(fiveBits, { minLength: 7, maxLength: 7 }),
      fc.constantFrom(1, 2, 9, 128, 140),
    )
    .map(([first, rows, count]) => characterLoad(first, Array(count).fill(rows).flat())),
  fc
    .tuple(fc.nat(255), run(code(0, 255), 4), fc.constantFrom(1, 16, 90), fiveBits)
    .map(([first, codes, count, bits]) => keyLoad(first, codes.repeat(count), bits)),
  join(among('ABCDEF'), run(code(64, 95), 20)).map((body) => framed(body)),
);
const datapoint = fc.oneof(
  join('\t', column(0), row(0)),
  join(ESC, among('\x04\x05\x06\b\t\f\x14\x1a\x1d\x1e\x1f')),
  join(ESC, '\x0e', row(0), row(0), column(0), column(0)),
  join(ESC, among('\x0f\x10'), row(0), row(0)),
  join(ESC, among('\x11\x12'), column(0), row(0)),
  join(ESC, among('\x13\x1b'), ascii, ascii),
  join(
    ESC,
    among('\x01\x02'),
    run(fc.oneof(printable, among(['\x7f', '\x1b\x05', '\x1b\x1b'])), 30),
  ),
  among('\x03\x07\b\n\v\r\x14\x15\x16\x17\x18\x19\x1a\x1c'),
  downLine,
);

export const commandsOf = () => datapoint;

export const dialogues = { 'datapoint-8200': [{}, '', INTERROGATE.repeat(120), INTERROGATE] };

export const farReaching = ['subscreen'];

const ctrl = (key) => ['press', key, { ctrl: true }];
const OFF_LINE = [ctrl('Int'), ctrl('Int')];
const EVERY_PRINTABLE = String.fromCharCode(
  ...Array.from({ length: 95 }, (_, index) => 32 + index),
);
const answers = (...choices) =>
  fc.string({ unit: fc.constantFrom(...choices), maxLength: 24, size: 'max' });

/** Runs of steps that chance alone would not find. */
export const routines = fc.oneof(
  fc.constant(OFF_LINE),
  fc.constantFrom(...'mvkyielsd').map((letter) => [...OFF_LINE, ctrl(letter), ['tick']]),
  fc.constant([...OFF_LINE, ctrl('l'), ['write', EVERY_PRINTABLE], ['tick']]),
  fc.constant([...OFF_LINE, ctrl('y'), ['type', '1234567890-_[\b']]),
  fc
    .tuple(answers('\r', '110', '96', '50', 'E'), answers('\r', 'Y', 'N'))
    .map((typed) => [...OFF_LINE, ['type', `(OPT)${typed.join('')}`]]),
  answers('Y', 'N').map((typed) => [
    ...OFF_LINE,
    ['type', `(OPT)300\rO${typed.padEnd(21, '\r').slice(0, 21)}Y`],
    ...OFF_LINE,
  ]),
  fc.constant([['type', `${'\r'.repeat(24)}Y`]]),
  fc.constant([ctrl('Cancel')]),
);
