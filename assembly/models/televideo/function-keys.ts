// F1 to F11 with and without SHIFT, and the programs that the 950 keeps for them.
import * as archive from '../../archive';
import { ASCII, SEVEN_BITS } from '../../ascii';
import { keyboard } from '../../keyboard';
import * as parser from '../../parser/parser';
import { State } from '../../parser/parser';
import * as readBack from '../../read-back';

const UNSHIFTED = 11;
const KEYS = 2 * UNSHIFTED;
const LONGEST = 63;
const MEMORY = 256;

const enum Destination {
  Host = 1,
  Screen = 2,
  Both = 3,
}

const DESTINATIONS = memory.data(KEYS);
const LENGTHS = memory.data(KEYS);
const TEXTS = memory.data(KEYS * LONGEST);

/** Counts from 0 for F1. */
export function press(number: i32, shift: boolean): void {
  const key = shift ? UNSHIFTED + number : number;
  if (lengthOf(key) == 0) return sendFunction((shift ? ASCII.Backtick : ASCII.At) + number);
  const destination = load<u8>(DESTINATIONS + key);
  for (let index = 0; index < lengthOf(key); index++) {
    const code = load<u8>(TEXTS + key * LONGEST + index);
    if (destination & Destination.Host) keyboard.send(code);
    if (destination & Destination.Screen) keyboard.perform(code);
  }
}

/** Goes to the host in every mode, and is never shown. */
export function sendFunction(code: i32): void {
  keyboard.send(ASCII.SOH);
  keyboard.send(code);
  keyboard.send(ASCII.CR);
}

/** The text follows. After a bad key or destination, or without `readBack`, it is read and dropped. */
export function beginProgram(keyCode: i32, destinationCode: i32): void {
  const key = keyCode - ASCII.Digit1;
  const destination = destinationCode - ASCII.Digit0;
  const isValid = u32(key) < u32(KEYS) && destination > 0 && destination <= Destination.Both;
  const isTaken = isValid && readBack.isAllowed();
  parser.expectData(ASCII.Bar, isTaken ? key : KEYS);
  if (!isTaken) return parser.reject();
  store<u8>(DESTINATIONS + key, destination);
  store<u8>(LENGTHS + key, 0);
}

/** Takes a code of the text. `parser.held` is the key. */
export function loadProgram(state: State, code: i32): void {
  const isQuoted = state == State.DataLiteral;
  if (code == ASCII.EM && !isQuoted) return;
  if (code == ASCII.DLE && !isQuoted) return parser.expect(State.DataLiteral);
  parser.expect(State.Data);
  const key = parser.held;
  if (key >= KEYS || lengthOf(key) == LONGEST || used() >= MEMORY) return parser.reject();
  store<u8>(TEXTS + key * LONGEST + lengthOf(key), code);
  store<u8>(LENGTHS + key, lengthOf(key) + 1);
}

function lengthOf(key: i32): i32 {
  return load<u8>(LENGTHS + key);
}

function used(): i32 {
  let total = 0;
  for (let key = 0; key < KEYS; key++) total += lengthOf(key);
  return total;
}

export function archivePrograms(): void {
  archive.section('televideo programs');
  archive.array<u8>(DESTINATIONS, KEYS, Destination.Both);
  archive.array<u8>(LENGTHS, KEYS, LONGEST);
  for (let key = 0; key < KEYS; key++) {
    archive.array<u8>(TEXTS + key * LONGEST, lengthOf(key), SEVEN_BITS);
  }
}
