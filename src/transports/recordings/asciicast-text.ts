// An asciicast holds Unicode text, and a host sends bytes. `record` keeps every byte, in one of two
// forms. Files of both are in use, so neither may change:
//
//   bytes   A byte is the character with its number. The header has BYTE_FORM_KEYS and no more.
//   UTF-8   Text is itself, and any other byte is a private character. The header has UTF8_MARK.
import { toBytes } from '../../terminal/bytes.js';
import { join } from './content.js';

export type Encode = (text: string) => Uint8Array;

export const UTF8_MARK = { vdt_encoding: 'utf-8' };
const BYTE_FORM_KEYS = 'env,height,timestamp,version,width';

/** A stray byte is the character of this plus its number, as in the encoding x-user-defined. */
const STRAY_BASE = 0xf700;
export const STRAY = /([\uf780-\uf7ff])/;

// In these, a character is a byte.
const TAIL = '[\\x80-\\xbf]';
const SEQUENCES = [
  `[\\xc2-\\xdf]${TAIL}`,
  // What would be taken for a stray is kept as three of them.
  `(?:\\xe0[\\xa0-\\xbf]|[\\xe1-\\xec\\xee]${TAIL}|\\xed[\\x80-\\x9f]|\\xef[\\x80-\\x9d\\xa0-\\xbf])${TAIL}`,
  `(?:\\xf0[\\x90-\\xbf]|[\\xf1-\\xf3]${TAIL}|\\xf4[\\x80-\\x8f])${TAIL}{2}`,
];
const NOT_ASCII = new RegExp(`((?:${SEQUENCES.join('|')})+)|[\\x80-\\xff]`, 'g');
const UNFINISHED = /(?:[\xc2-\xf4]|[\xe0-\xf4][\x80-\xbf]|[\xf0-\xf4][\x80-\xbf]{2})$/;

const encoder = new TextEncoder();
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

function isByteForm(header: object): boolean {
  const keysOf = (value: unknown): string => `${Object.keys(value ?? {}).sort()}`;
  return keysOf(header) === BYTE_FORM_KEYS && keysOf((header as { env: unknown }).env) === 'TERM';
}

/** Whether the file is from another recorder, and so says nothing of the host's bytes. */
export function holdsText(header: object): boolean {
  return !isByteForm(header) && !('vdt_encoding' in header);
}

export function encoderFor(header: object): Encode {
  if (holdsText(header)) return (text) => encoder.encode(text);
  if (!isByteForm(header)) return fromUtf8Form;
  // Another recorder may have written the same header.
  return (text) => (/[^\0-\xff]/.test(text) ? encoder.encode(text) : toBytes(text));
}

function fromUtf8Form(text: string): Uint8Array {
  const parts = text.split(STRAY);
  return join(
    parts.map((part, index) =>
      index % 2 ? Uint8Array.of(part.charCodeAt(0) - STRAY_BASE) : encoder.encode(part),
    ),
  );
}

/** Turns a text of the byte form into the UTF-8 form. */
export function toUtf8Form(bytes: string): string {
  return bytes.replace(NOT_ASCII, (stray, valid?: string) =>
    valid ? decoder.decode(toBytes(valid)) : String.fromCharCode(STRAY_BASE + stray.charCodeAt(0)),
  );
}

/** The last bytes of a text of the byte form, if they only begin a character. */
export function unfinishedEnd(bytes: string): string {
  return UNFINISHED.exec(bytes.slice(-3))?.[0] ?? '';
}
