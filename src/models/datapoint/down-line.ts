// Builds the Datapoint 8200's down-line commands, for a page or a program that acts as its host.
// Sections 3.6.3 and 3.7 of its manual give the sequences.
import { BASE, COMMAND, Id, RESPONSE } from '../../../assembly/models/datapoint/protocol.js';
import { DATAPOINT_SWITCHES, family } from './index.js';
import type { SettingName, Settings, SettingValue } from '../types.js';
import { checkSettings } from '../validation.js';
import { toBytes, type ByteData } from '../../terminal/bytes.js';

/** Seven rows of five dots: each a string such as `'#...#'`, or a number with the leftmost dot in bit 4. */
export type Glyph = readonly (string | number)[];

export interface KeyEntry {
  /** What the key sends: a code from 0 to 255, or a character. */
  code: number | string;
  /** The default is true. */
  transmit?: boolean;
  /** Whether LOC DISP shows it. The default is true. */
  display?: boolean;
  /** Makes it HOME (code 0o25), ERASE (0o27) or BREAK (any other). The default is false. */
  local?: boolean;
}

/** The workstation's answer to a load or a restore. */
export const ACKNOWLEDGEMENT = '\x11@';

const PARITIES = ['space', 'even', 'odd', 'mark'] as const;
const PARITY_BITS = 2;
const FLAG_SHIFTS = [0, 5, 10, 15, 20];
const SWITCHES = Object.keys(DATAPOINT_SWITCHES) as SettingName[];
/** The values that stand for N and Y, where they are not false and true. */
const WORDS: { [Name in SettingName]?: SettingValue[] } = {
  duplex: ['full', 'half'],
  letterCase: ['lower', 'upper-only'],
};

/** Loads glyphs for consecutive codes, from `first` on. */
export function loadCharacters(first: number | string, glyphs: readonly Glyph[]): Uint8Array {
  const address = startOf(first, glyphs.length, 128, 'character');
  const rows = glyphs.flatMap((glyph, index) => {
    if (glyph.length !== 7) throw new RangeError(`Glyph ${index} has ${glyph.length} rows, not 7.`);
    return glyph.map((row) => dotsOf(row, index));
  });
  return frame(Id.LoadCharacters, address, rows);
}

/** Loads the translate table for consecutive key addresses (Figure 3-15), from `first` on. */
export function loadKeys(first: number | string, entries: readonly KeyEntry[]): Uint8Array {
  const address = startOf(first, entries.length, 256, 'key address');
  const body = entries.flatMap(({ code, transmit = true, display = true, local = false }) => [
    (+local << 2) | (+display << 1) | +transmit,
    ...nibbles(codeOf(code, 255, 'A key code')),
  ]);
  return frame(Id.LoadKeys, address, body);
}

/** Sets every Y and N option until the next restore. Those not given take their defaults. */
export function loadConfiguration(settings: Settings): Uint8Array {
  const given = checkSettings(family.models[0], settings);
  const flags = SWITCHES.reduce(
    (bits, name, index) => {
      const value = given[name] ?? family.models[0].settings[name]!.default;
      return bits | (valuesOf(name).indexOf(value) << (PARITY_BITS + index));
    },
    PARITIES.indexOf(given.parity ?? 'space'),
  );
  return frame(
    Id.LoadConfiguration,
    0,
    FLAG_SHIFTS.map((shift) => (flags >> shift) & 0o37),
  );
}

/** Returns the workstation to its saved options, its own glyphs and its standard keys. */
export function restoreConfiguration(): Uint8Array {
  return frame(Id.Restore, 0, []);
}

/** Asks for the options. `readConfiguration` decodes the answer. */
export function interrogate(): Uint8Array {
  return frame(Id.Interrogate, 0, []);
}

/** Decodes the 15 bytes that answer an interrogation or a configuration load. */
export function readConfiguration(response: ByteData): Settings {
  const codes = Array.from(toBytes(response), (byte) => byte & 0x7f);
  if (codes.length !== 15 || codes[0] !== RESPONSE || codes[9] !== RESPONSE) {
    throw new RangeError('This is not a configuration status response.');
  }
  if (`${checksum(codes.slice(1, 11))}` !== `${codes.slice(11)}`) {
    throw new RangeError('The configuration status response has a wrong checksum.');
  }
  const flags = FLAG_SHIFTS.reduce(
    (bits, shift, index) => bits | ((codes[4 + index] - BASE) << shift),
    0,
  );
  const switches = SWITCHES.map((name, index) => [
    name,
    valuesOf(name)[(flags >> (PARITY_BITS + index)) & 1],
  ]);
  return { parity: PARITIES[flags & 3], ...(Object.fromEntries(switches) as Settings) };
}

function valuesOf(name: SettingName): SettingValue[] {
  return WORDS[name] ?? [false, true];
}

/** Where a load of `count` entries starts, if they fit in a table of `size`. */
function startOf(first: number | string, count: number, size: number, what: string): number {
  if (count < 1 || count > size)
    throw new RangeError(`A load takes 1 to ${size} entries, not ${count}.`);
  return codeOf(first, size - count, `The first ${what}`);
}

function codeOf(value: number | string, most: number, what: string): number {
  const code = typeof value === 'string' && value.length === 1 ? value.charCodeAt(0) : value;
  if (typeof code === 'number' && Number.isInteger(code) && code >= 0 && code <= most) return code;
  throw new RangeError(`${what} must be a character or a code from 0 to ${most}, not ${value}.`);
}

function dotsOf(row: string | number, glyph: number): number {
  if (typeof row === 'number') return codeOf(row, 0o37, `A row of glyph ${glyph}`);
  if (/^[#. ]{5}$/.test(row))
    return [...row].reduce((dots, dot) => (dots << 1) | +(dot === '#'), 0);
  throw new RangeError(`A row of glyph ${glyph} must be five of "#" and ".", not "${row}".`);
}

function nibbles(byte: number): number[] {
  return [byte & 15, byte >> 4];
}

function frame(id: Id, address: number, body: number[]): Uint8Array {
  const summed = [...[id, ...nibbles(address), ...body].map((bits) => BASE + bits), COMMAND, BASE];
  return Uint8Array.from([COMMAND, ...summed, ...checksum(summed)]);
}

/** Section 3.6.3.6. */
function checksum(codes: number[]): number[] {
  let lrc = 0;
  let slrc = 0;
  for (const code of codes) {
    lrc ^= code;
    slrc ^= code;
    slrc = (slrc >> 1) | ((slrc & 1) << 7);
  }
  return [...nibbles(lrc), ...nibbles(slrc)].map((bits) => BASE + bits);
}
