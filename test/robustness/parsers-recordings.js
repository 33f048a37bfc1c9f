// Properties of the readers of recordings.
import assert from 'node:assert/strict';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { parseRecording, Replay } from 'vdt-terminal/transports';
import { utf8 } from '../transports/recordings/support.js';
import { bytesOf, latin1, ttyrecOf } from '../transports/support.js';
import { withoutHanging } from './player.js';

const byte = fc.nat(255);
const text = fc.string({ unit: byte.map((value) => String.fromCharCode(value)) });
const events = fc.array(fc.tuple(fc.nat(100), fc.constantFrom('o', 'o', 'i', 'm'), text));
const FRAGMENTS = [
  '{"version":2}',
  '{"version":3,"idle_time_limit":1}',
  '{"version"',
  '{"version":1,"stdout":[',
  '[1,"x\\u00"],',
  '[1,"x"]',
  ']}',
  '[1,"r","9x9"]',
  'Script started on [LINES="1"]',
  'SAUCE00'.padEnd(128, '\x01'),
  '0.100000 2',
  '[1,"o","x"]',
  '[1e308,"o",""]',
  '[-1,"o",1]',
  'null',
  '[]',
  '#',
  '# ',
  ' ',
  '\n',
  '\r',
  '\0',
  '\x1a',
  '\ufeff',
  '\xff\xfe',
];
const scraps = fc
  .array(
    fc.tuple(
      fc.oneof({ weight: 5, arbitrary: fc.constantFrom(...FRAGMENTS) }, text),
      fc.constantFrom(1, 1, 1, 2, 80),
      fc.constantFrom('', '\n'),
    ),
  )
  .map((parts) => parts.map(([part, times, end]) => (part + end).repeat(times)).join(''));

const intactRecordings = {
  title: 'a recording gives back its output and its times',
  inputs: () =>
    fc.tuple(
      fc.constantFrom(2, 3),
      events,
      fc.constantFrom('\n', '\r\n'),
      fc.constantFrom('utf8', 'utf16le'),
    ),
  check([version, list, newline, encoding]) {
    let time = 0;
    const timed = list.map(([gap, code, data]) => ({ gap, time: (time += gap), code, data }));
    const lines = timed.map((event) => [
      version === 2 ? event.time : event.gap,
      event.code,
      event.data,
    ]);
    const file = [{ version }, ...lines].map((line) => JSON.stringify(line)).join(newline);
    assert.deepEqual(
      parseRecording(Buffer.from(file, encoding)).map((output) => [
        output.time,
        latin1(output.bytes),
      ]),
      timed.filter(({ code }) => code === 'o').map((event) => [event.time, utf8(event.data)]),
    );
  },
};

/** Reads a file, or checks that its refusal says where or why. */
function readOrRefuse(file, timing) {
  let outputs;
  try {
    outputs = withoutHanging(() => parseRecording(file, { timing }), 3000);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    return assert.match(error.message, /(line|byte) \d+|packed with|only a timing file/);
  }
  outputs.forEach(({ time, bytes }, index) => {
    assert.ok(bytes instanceof Uint8Array);
    assert.ok(time >= (outputs[index - 1]?.time ?? 0), `the time is ${time}`);
  });
}

const damagedRecordings = {
  title: 'any file is read as a recording, or refused with the place at fault',
  inputs: () => fc.tuple(scraps, fc.constantFrom(null, 'utf8', 'latin1', 'utf16le')),
  check: ([file, encoding]) => readOrRefuse(encoding ? Buffer.from(file, encoding) : file),
};

/** Each gives a file, and perhaps its timing file, for [gap, text] frames. */
const WRITERS = {
  asciicast1: (frames) => [Buffer.from(JSON.stringify({ version: 1, stdout: frames }, null, 1))],
  ttyrec: (frames) => [ttyrecOf(withTimes(frames))],
  script: (frames) => [
    bytesOf(`Script started on a day\n${frames.map(([, data]) => data).join('')}\nScript done\n`),
    Buffer.from(frames.map(([gap, data]) => `${gap.toFixed(6)} ${data.length}\n`).join('')),
  ],
};
const format = fc.constantFrom(...Object.keys(WRITERS));
const frames = fc
  .tuple(text, fc.array(fc.tuple(fc.nat(100), text)))
  .map(([first, rest]) => [[0, `$${first}`], ...rest]);

const bytesFor = (name, list) =>
  list.map(([gap, data]) => [gap, name === 'asciicast1' ? utf8(data) : data]);

function withTimes(list) {
  let time = 0;
  return list.map(([gap, data]) => [(time += gap), data]);
}

const otherFormats = {
  title: 'ttyrec, script and asciicast 1 give back their output and their times',
  inputs: () => fc.tuple(format, frames),
  check([name, list]) {
    const [file, timing] = WRITERS[name](list);
    assert.deepEqual(
      parseRecording(file, { timing }).map(({ time, bytes }) => [time, latin1(bytes)]),
      withTimes(bytesFor(name, list)),
    );
  },
};

/** A place, how many bytes to take out there, and what to put in. */
const edits = fc.array(
  fc.tuple(fc.nat(), fc.constantFrom(0, 1, 1, 4, 1e6), fc.array(byte, { maxLength: 2 })),
  {
    maxLength: 3,
  },
);

function mangle(file, list) {
  const bytes = [...file];
  for (const [place, count, added] of list)
    bytes.splice(place % (bytes.length + 1), count, ...added);
  return Uint8Array.from(bytes);
}

const mangledFormats = {
  title: 'a mangled ttyrec, script or asciicast 1 is read, or refused with the place at fault',
  inputs: () => fc.tuple(format, frames, edits, edits),
  check([name, list, ...changes]) {
    readOrRefuse(...WRITERS[name](list).map((file, index) => mangle(file, changes[index])));
  },
};

const packedRecordings = {
  title: 'a gzipped recording plays what the plain one holds, unless it is mangled and refused',
  inputs: () => fc.tuple(format, frames, edits),
  async check([name, list, changes]) {
    const [file, timing] = WRITERS[name](list);
    const packed = gzipSync(file);
    const mangled = Buffer.concat([packed.subarray(0, 3), mangle(packed.subarray(3), changes)]);
    const replay = new Replay(mangled, { timing });
    try {
      await replay.opened;
    } catch (error) {
      assert.ok(changes.length);
      return assert.match(`${error}`, /^SyntaxError: .*gzip/);
    }
    replay.progress = 1;
    let played = '';
    for await (const bytes of replay.readable) played += latin1(bytes);
    assert.equal(
      played,
      bytesFor(name, list)
        .map(([, data]) => data)
        .join(''),
    );
  },
};

export const RECORDING_PROPERTIES = {
  intactRecordings,
  damagedRecordings,
  otherFormats,
  mangledFormats,
  packedRecordings,
};
