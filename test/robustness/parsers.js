// Properties of the parsers that are not terminals: telnet here, and recordings.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Terminal } from 'vdt-terminal/headless';
import { telnet } from 'vdt-terminal/transports';
import { latin1 } from '../support/rig.js';
import { RECORDING_PROPERTIES } from './parsers-recordings.js';
import { TRANSFER_PROPERTIES } from './parsers-transfer.js';

const [SE, SB, WILL, WONT, DO, DONT, IAC] = [240, 250, 251, 252, 253, 254, 255];
const [CR, DM] = [13, 242];
const byte = fc.nat(255);
const option = fc.oneof(fc.constantFrom(0, 1, 3, 24, 31), byte);
const escaped = (bytes) => bytes.flatMap((value) => (value === IAC ? [IAC, IAC] : value));

/** Each piece has its bytes on the wire, and the data in them if that is certain. */
const telnetPiece = fc.oneof(
  fc
    .array(byte.filter((value) => value !== CR && value !== DM))
    .map((data) => ({ wire: escaped(data), data })),
  fc.constant({ wire: [CR, 10], data: [CR, 10] }),
  fc
    .tuple(fc.constantFrom(WILL, WONT, DO, DONT), option)
    .map((command) => ({ wire: [IAC, ...command], data: [] })),
  fc
    .tuple(fc.constantFrom(24, 31, 5), fc.oneof(fc.constant([1]), fc.array(byte)))
    .map(([subject, body]) => ({ wire: [IAC, SB, subject, ...escaped(body), IAC, SE], data: [] })),
);
const noise = fc.array(fc.oneof(fc.constantFrom(IAC, IAC, SB, SE, DO, DM, CR, 0, 24), byte), {
  maxLength: 40,
  size: 'max',
});

async function throughTelnet(terminal, wire, size) {
  const [data, answers] = [[], []];
  const readable = new ReadableStream({
    start(controller) {
      for (let at = 0; at < wire.length; at += size)
        controller.enqueue(Uint8Array.from(wire.slice(at, at + size)));
      controller.close();
    },
  });
  const writable = new WritableStream({ write: (bytes) => void answers.push(...bytes) });
  const transport = telnet({ readable, writable }, terminal);
  for await (const bytes of transport.readable) data.push(...bytes);
  await new Promise(setImmediate);
  await transport.release();
  return { data, answers };
}

const client = new Terminal();
/** The size is reported once a chunk, so its place among the other answers follows the cuts. */
const withoutSize = (answers) => latin1(answers).replaceAll('\xff\xfa\x1f\0\x50\0\x18\xff\xf0', '');

export const telnetStreams = {
  title: 'telnet gives the same data and answers however the stream is cut',
  inputs: () =>
    fc.tuple(
      fc.array(telnetPiece, { maxLength: 20, size: 'max' }),
      noise,
      fc.integer({ min: 1, max: 9 }),
    ),
  async check([pieces, tail, size]) {
    const wire = [...pieces.flatMap((piece) => piece.wire), ...tail];
    const certain = pieces.flatMap((piece) => piece.data);
    const whole = await throughTelnet(client, wire, wire.length);
    const cut = await throughTelnet(client, wire, size);
    assert.deepEqual(whole.data.slice(0, certain.length), certain);
    assert.deepEqual(cut.data, whole.data);
    assert.equal(withoutSize(cut.answers), withoutSize(whole.answers));
    assert.ok(cut.answers.length <= 4 * wire.length, 'the answers are out of proportion');
  },
};

export const PARSER_PROPERTIES = { telnetStreams, ...RECORDING_PROPERTIES, ...TRANSFER_PROPERTIES };
