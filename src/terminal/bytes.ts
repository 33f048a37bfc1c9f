/** Bytes, or a string with one byte to a character. */
export type ByteData = ArrayBufferLike | ArrayBufferView | string;

/** Below this length a loop is quicker than a call to the encoder. */
const WORTH_ENCODING = 128;
const encoder = new TextEncoder();

/** Views the data as bytes. Only a string is copied. */
export function toBytes(data: ByteData): Uint8Array {
  if (data instanceof Uint8Array) return data;
  if (typeof data === 'string') return fromString(data);
  if (ArrayBuffer.isView(data))
    return new Uint8Array(data.buffer, data.byteOffset, data.byteLength);
  // `instanceof` would miss a buffer from another frame.
  const kind = Object.prototype.toString.call(data).slice(8, -1);
  if (kind.endsWith('ArrayBuffer')) return new Uint8Array(data);
  throw new TypeError(`Expected bytes or a string, but got ${kind}.`);
}

/** What `write` takes: an emulator has a number in hand, or an array of them. */
export type Writable = ByteData | number | readonly number[];

/** So that a write of one byte allocates nothing. */
const SINGLE_BYTES = Array.from({ length: 256 }, (_, byte) => Uint8Array.of(byte));

/** Like `toBytes`, and takes numbers too. The result must not be changed. */
export function toWrittenBytes(data: Writable): Uint8Array {
  if (typeof data === 'number') return SINGLE_BYTES[data] ?? notAByte(data, '');
  if (typeof data === 'string' && data.length === 1)
    return SINGLE_BYTES[data.charCodeAt(0)] ?? fromString(data);
  if (!Array.isArray(data)) return toBytes(data as ByteData);
  const bytes = new Uint8Array(data.length);
  for (let index = 0; index < bytes.length; index++) {
    bytes[index] = data[index];
    if (bytes[index] !== data[index]) notAByte(data[index], ` at index ${index}`);
  }
  return bytes;
}

function notAByte(value: unknown, place: string): never {
  const shown = typeof value === 'string' ? `"${value}"` : String(value);
  throw new RangeError(`${shown}${place} is not a byte: a whole number from 0 to 255.`);
}

function fromString(text: string): Uint8Array {
  if (text.length >= WORTH_ENCODING) {
    const ascii = encoder.encode(text);
    if (ascii.length === text.length) return ascii;
  }
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code > 0xff) throw new RangeError(`"${text[index]}" at index ${index} is not a byte.`);
    bytes[index] = code;
  }
  return bytes;
}

/** Copies, which `slice` does not do for a Node Buffer. */
export function copyBytes(bytes: Uint8Array): Uint8Array<ArrayBuffer> {
  return new Uint8Array(bytes);
}

/** Like `toBytes`, for sources that may hold any text: a character that is not a byte becomes "?". */
export function toBytesLeniently(data: ByteData): Uint8Array {
  return toBytes(typeof data === 'string' ? data.replace(/[^\0-\xff]/gu, '?') : data);
}
