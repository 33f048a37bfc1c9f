// Where the terminal stands in a sequence of several codes. The keyboard's echo has a place of
// its own, so that a key cannot break a sequence which the network has cut in two.
import * as archive from '../archive';
import { ASCII, SEVEN_BITS } from '../ascii';
import { aux } from '../line/auxiliary';
import { line } from '../line/line';

/** What the next code will be taken for. Snapshots store these numbers: add only at the end. */
export const enum State {
  Ground,
  Escape,
  /** The first coordinate of a cursor address. */
  Address,
  /** The second coordinate; `held` has the first. */
  AddressEnd,
  /** The first argument of the command in `command`. */
  Argument,
  /** The second argument; `held` has the first. */
  SecondArgument,
  /** One of a run of data for `command`; `held` is the model's to use. */
  Data,
  /** A command that an ESC has embedded in the data. */
  DataEscape,
  /** A datum, whatever its code. */
  DataLiteral,
  /** Part of an ANSI sequence: ansi.ts knows which. */
  Ansi,
  /** Part of an ANSI control string, such as a window's title. */
  AnsiString,
}

const MOST_ARGUMENTS = 8;
/** The host's collected arguments, then the keyboard's. */
const ARGUMENTS = memory.data(2 * MOST_ARGUMENTS);

export let state = State.Ground;
export let command = 0;
export let held = 0;
export let isEcho = false;
let isRejected = false;
let otherState = State.Ground;
let otherCommand = 0;
let otherHeld = 0;

// @inline
export function expect(next: State): void {
  state = next;
}

export function expectArgument(ofCommand: i32): void {
  command = ofCommand;
  state = State.Argument;
}

export function expectData(ofCommand: i32, first: i32): void {
  command = ofCommand;
  hold(first, State.Data);
}

export function hold(code: i32, next: State): void {
  held = code;
  state = next;
}

/** For a command with several arguments: each arrives in state Data, and goes to `collect`. */
export function expectArguments(ofCommand: i32): void {
  expectData(ofCommand, 0);
}

/** Keeps an argument. Returns whether all `count` are in; if not, it expects the next. */
export function collect(code: i32, count: i32): boolean {
  assert(count <= MOST_ARGUMENTS);
  const index = min(held, count - 1);
  store<u8>(argumentAddress(index), code);
  if (index + 1 < count) hold(index + 1, State.Data);
  return index + 1 == count;
}

export function argument(index: i32): i32 {
  return load<u8>(argumentAddress(index));
}

function argumentAddress(index: i32): usize {
  return ARGUMENTS + i32(isEcho) * MOST_ARGUMENTS + index;
}

/** Whether the next code will be taken for its value, even if it is a control code. */
export function awaitsArgument(): boolean {
  return state >= State.Address && state < State.Ansi;
}

/** Returns the state, and leaves Ground for the handler to keep or replace. */
// @inline
export function take(): State {
  const taken = state;
  state = State.Ground;
  return taken;
}

/**
 * Notes that the model has no meaning for the present code or command, or that an argument is out
 * of range. `detectModel` ranks the models by this.
 */
export function reject(): void {
  isRejected = true;
}

/** Rejects a control code that has no function, unless it is padding. */
export function rejectControl(code: i32): void {
  if (code != ASCII.NUL && code != ASCII.DEL) reject();
}

/** Whether anything has been rejected since the last call. */
export function takeRejection(): boolean {
  const taken = isRejected;
  isRejected = false;
  return taken;
}

/** Whether the present code is for the auxiliary port alone. What is typed never is. */
// @inline
export function isForPrinter(): boolean {
  return aux.transparent && !isEcho;
}

/** Changes between the host's sequence and the keyboard's. */
export function switchSource(): void {
  const oldState = state;
  const oldCommand = command;
  const oldHeld = held;
  state = otherState;
  command = otherCommand;
  held = otherHeld;
  otherState = oldState;
  otherCommand = oldCommand;
  otherHeld = oldHeld;
  isEcho = !isEcho;
}

export function reset(): void {
  state = otherState = State.Ground;
}

export function archiveSequences(): void {
  archive.section('sequences');
  for (let source = 0; source < 2; source++) {
    state = archive.number(state, State.AnsiString);
    const hasCommand = state >= State.Argument && state < State.Ansi;
    command = archive.number(hasCommand ? command : 0, SEVEN_BITS);
    const holds = state == State.AddressEnd || (hasCommand && state != State.Argument);
    held = archive.number(holds ? held : 0, line.codeMask);
    switchSource();
  }
  archive.array<u8>(ARGUMENTS, 2 * MOST_ARGUMENTS, line.codeMask);
}
