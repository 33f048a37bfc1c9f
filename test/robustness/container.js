// Reads and writes the snapshot container as docs/snapshots.md gives it, sharing no code with src/.
const HEAD = 16;
const TABLE = Uint32Array.from({ length: 256 }, (_, crc) => {
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? (crc >>> 1) ^ 0xedb88320 : crc >>> 1;
  return crc;
});

export function crc32(bytes) {
  return ~bytes.reduce((crc, byte) => TABLE[(crc ^ byte) & 0xff] ^ (crc >>> 8), -1) >>> 0;
}

/** A copy with its length and checksum put right. */
export function sealed(snapshot) {
  const bytes = Buffer.from(snapshot);
  if (bytes.length < HEAD + 4) return bytes;
  bytes.writeUInt32BE(bytes.length, 8);
  bytes.writeUInt32BE(crc32(bytes.subarray(0, -4)), bytes.length - 4);
  return bytes;
}

export function unpack(snapshot) {
  const bytes = Buffer.from(snapshot);
  const end = HEAD + bytes.readUInt32BE(12);
  const values = [];
  for (let at = end, value = 0, shift = 0; at < bytes.length - 4; at++) {
    value += (bytes[at] & 0x7f) * 2 ** shift;
    shift += 7;
    if (bytes[at] & 0x80) continue;
    values.push(value);
    value = shift = 0;
  }
  const parts = { version: bytes.readUInt32BE(4), head: JSON.parse(bytes.subarray(HEAD, end)) };
  if (parts.version === 1) return { ...parts, values };
  const sections = {};
  const takeList = () => values.splice(0, values.shift());
  while (values.length) sections[String.fromCharCode(...takeList())] = takeList();
  return { ...parts, sections };
}

const flatten = (sections) =>
  Object.entries(sections).flatMap(([tag, values]) =>
    [tag.length, ...Buffer.from(tag), values.length].concat(values),
  );

export function pack({ version, head, sections, values = flatten(sections) }) {
  const json = Buffer.from(JSON.stringify(head));
  const start = Buffer.alloc(HEAD);
  start.write('VDTS');
  start.writeUInt32BE(version, 4);
  start.writeUInt32BE(json.length, 12);
  const body = [];
  for (let value of values) {
    for (; value > 0x7f; value = Math.floor(value / 0x80)) body.push(0x80 | (value % 0x80));
    body.push(value);
  }
  return sealed(Buffer.concat([start, json, Buffer.from(body), Buffer.alloc(4)]));
}
