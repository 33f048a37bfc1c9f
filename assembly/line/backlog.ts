// Bytes from the host that wait their turn, while a model holds its screen or is busy.
// None is ever lost: when the backlog is full, the model must move on.
import * as archive from '../archive';
import { EIGHT_BITS } from '../ascii';
import { line } from './line';

export const CAPACITY = 4096;
const BYTES = memory.data(CAPACITY);

let first = 0;
export let length = 0;
export let isPaused = false;
/** The byte that the model has in hand has waited here. */
export let isCatchingUp = false;

export function setCatchingUp(catchesUp: boolean): void {
  isCatchingUp = catchesUp;
}

/** What the host sends from now on waits here. The keyboard's echo does not. */
export function pause(): void {
  isPaused = true;
}

/** What has waited is acted on, once the present byte, key or tick is done. */
export function resume(): void {
  isPaused = false;
}

/** Whether new bytes must wait. */
// @inline
export function isInUse(): boolean {
  return isPaused || length > 0;
}

export function room(): i32 {
  return CAPACITY - length;
}

export function isFull(): boolean {
  return length == CAPACITY;
}

export function push(byte: i32): void {
  assert(!isFull());
  store<u8>(addressOf(length++), byte);
}

export function shift(): i32 {
  assert(length > 0);
  const byte = load<u8>(addressOf(0));
  first = (first + 1) % CAPACITY;
  length--;
  return byte;
}

/** Whether these two codes were the last to arrive. */
export function endsWith(earlier: i32, later: i32): boolean {
  return length >= 2 && codeAt(length - 2) == earlier && codeAt(length - 1) == later;
}

function codeAt(index: i32): i32 {
  return load<u8>(addressOf(index)) & line.codeMask;
}

function addressOf(index: i32): usize {
  return BYTES + ((first + index) % CAPACITY);
}

export function archiveBytes(): void {
  archive.section('backlog');
  isPaused = archive.flag(isPaused);
  length = archive.number(length, CAPACITY);
  for (let index = 0; index < length; index++) archive.array<u8>(addressOf(index), 1, EIGHT_BITS);
}
