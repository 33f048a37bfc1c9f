// Properties of the packet parsers of XMODEM, YMODEM and Kermit, and of whole transfers among noise.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { receiveFiles, sendFiles } from 'vdt-terminal/transfer';
import { encodePacket, parsePacket } from '../../build/js/src/transfer/kermit/packets.js';
import { decodeData, encodeData } from '../../build/js/src/transfer/kermit/prefixing.js';
import { agree, offer } from '../../build/js/src/transfer/kermit/terms.js';
import { encodeBlock, parseBlock } from '../../build/js/src/transfer/xmodem/blocks.js';
import { bytesOf, rig } from '../support/rig.js';
import { block, packet, PROTOCOLS } from '../transfer/support.js';

const byte = fc.oneof(fc.nat(255), fc.constantFrom(...bytesOf('\0\x01\r\x7f#&~\xa3\xa6\xfe\xff')));
const bytesUpTo = (maxLength) =>
  fc.array(byte, { maxLength, size: 'max' }).map((bytes) => Uint8Array.from(bytes));
const runs = fc
  .array(fc.tuple(byte, fc.oneof(fc.constant(1), fc.nat(200))), { maxLength: 60, size: 'max' })
  .map((list) => Uint8Array.from(list.flatMap(([value, count]) => Array(count).fill(value))));
const damage = fc.tuple(fc.nat(), fc.integer({ min: 1, max: 255 }));

/** No part of a packet is a packet, and nor is one with a damaged byte. */
function checkFraming(wire, parse, [place, bits], isSound) {
  assert.equal(parse(wire.subarray(0, 1 + (place % (wire.length - 1)))), 'incomplete');
  const damaged = wire.slice();
  damaged[place % wire.length] ^= bits;
  assert.ok(!isSound(parse(damaged)?.packet), 'a damaged packet was taken');
}

const xmodemBlocks = {
  title: 'an XMODEM block is read back whole, and never when it is cut or damaged',
  inputs: () => fc.tuple(fc.nat(255), bytesUpTo(300), damage),
  check([number, data, fault]) {
    const wire = encodeBlock(number, data, 'crc');
    const { packet, length } = parseBlock(wire, false);
    assert.deepEqual([packet.number, packet.check, length], [number, 'crc', wire.length]);
    assert.deepEqual(packet.data.subarray(0, data.length), data);
    // A first byte that becomes the other size's makes another block, which only its CRC refuses.
    const isSound = (other) => other?.check && other.data.length === packet.data.length;
    checkFraming(wire, (bytes) => parseBlock(bytes, false), fault, isSound);
  },
};

const prefixes = fc.record({
  control: fc.constant(0x23),
  eighthBit: fc.constantFrom(undefined, 0x26),
  repeat: fc.constantFrom(undefined, 0x7e),
});

const kermitPackets = {
  title: 'a Kermit packet is printable, is read back whole, and never when it is cut or damaged',
  inputs: () =>
    fc.tuple(runs, fc.integer({ min: 5, max: 400 }), prefixes, fc.constantFrom(1, 2, 3), damage),
  check([bytes, room, chosen, check, fault]) {
    const { data, count } = encodeData(bytes, room, chosen);
    assert.ok(data.length <= room && (count > 0 || !bytes.length));
    const isPrintable = (code) => (code & 0x7f) >= 0x20 && (code & 0x7f) < 0x7f;
    assert.ok(data.every((code) => isPrintable(code) && (code < 0x80 || !chosen.eighthBit)));
    const wire = encodePacket({ type: 'D', number: count % 64, data }, check);
    const { packet } = parsePacket(wire, check, 8);
    assert.deepEqual(decodeData(packet.data, chosen), bytes.subarray(0, count));
    // The weaker checks can miss damage, and so can any check of a packet whose length has changed.
    const isSound = (other) => check === 3 && other?.data?.length === data.length;
    checkFraming(wire, (bytes) => parsePacket(bytes, check, 8), fault, isSound);
  },
};

const kermitTerms = {
  title: "whatever a host's Kermit proposes, there is room for data in a packet",
  inputs: () => fc.oneof(bytesUpTo(24), fc.string({ maxLength: 24 }).map(bytesOf)),
  check(theirs) {
    const { room, check, padding } = agree(offer(8, theirs), theirs);
    assert.ok(room >= 5 && room <= 1024 && [1, 2, 3].includes(check) && padding.length < 256);
  },
};

const text = fc.oneof(
  fc.string({ maxLength: 30 }),
  fc.constantFrom('', '~* @-#Y1~*', '../a\x0012 7', 'a\x00999999999', '1!5""B8', 'D', 'X', '~~#'),
);
const xmodemPiece = fc.oneof(
  fc.tuple(fc.nat(2), text).map(([number, data]) => block(number, data, { fill: '\0' })),
  fc.constantFrom(...'\x04\x06\x06\x15C', '\x06C', '\x18\x18'),
);
const kermitPiece = fc
  .tuple(fc.constantFrom(...'SFADDZBYYYYNE'), text)
  .map(([type, data]) => ({ type, data }));
const scriptOf = (piece) =>
  fc.array(fc.oneof({ arbitrary: piece, weight: 6 }, bytesUpTo(20)), {
    maxLength: 12,
    size: 'max',
  });

const hostileHosts = {
  title: 'whatever a host answers, a transfer ends with files or a cause, and gives the line back',
  inputs: () =>
    fc
      .constantFrom(...PROTOCOLS)
      .chain((protocol) =>
        fc.tuple(
          fc.constant(protocol),
          fc.boolean(),
          scriptOf(protocol === 'kermit' ? kermitPiece : xmodemPiece),
        ),
      ),
  async check([protocol, isSending, script]) {
    const terminal = rig('adm-3a');
    const opening = isSending || protocol !== 'kermit' ? [] : [{ type: 'S', data: '~* @-#Y1~*' }];
    const pieces = [...opening, ...script];
    let number = 0;
    terminal.addEventListener('data', () => {
      const piece = pieces.shift() ?? '\x18\x18' + packet(number % 64, 'E');
      terminal.write(piece.type ? packet(number++, piece.type, piece.data) : piece);
    });
    terminal.write('C');
    const options = { protocol, timeout: 2 };
    try {
      if (isSending) await sendFiles(terminal, [new File(['x'.repeat(200)], 'a')], options);
      else
        for (const { name } of await receiveFiles(terminal, options))
          assert.match(name, /^[^/\\]+$/);
    } catch (error) {
      assert.equal(error.name, 'TransferError', error.stack);
    }
    assert.equal(terminal.isLineLent, false);
  },
};

export const TRANSFER_PROPERTIES = { xmodemBlocks, kermitPackets, kermitTerms, hostileHosts };
