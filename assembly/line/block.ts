// A block on its way to the host or the printer. A model queues the whole of it as usual, and then
// calls `transmit` or `print`. Unpaced, that changes nothing. With `pace` the bytes are taken back,
// and leave at the port's rate. Meanwhile keys do nothing, but for `Family.worksDuringBlock`.
import { Signal } from '../abi';
import { reserve } from '../reserve';
import * as archive from '../archive';
import { EIGHT_BITS } from '../ascii';
import { characterTime, now } from '../host';
import { Setting } from '../ids';
import * as report from '../report';
import * as settings from '../settings';
import { aux } from './auxiliary';
import * as backlog from './backlog';
import { line } from './line';
import { LARGEST_REPLY, Queue } from './queue';

/** Milliseconds. A longer gap between ticks is a page that has been asleep. */
const LONGEST_GAP = 80;
/** The way to the host and back takes at most this many ticks, and as many character times. */
const ROUND_TRIP = 3;

/** How a paced block has ended. */
export const enum Outcome {
  Transmitted,
  Printed,
  Abandoned,
}

type Ending = (outcome: Outcome) => void;

let bytes: usize = 0;
let capacity = 0;
let toPrinter = false;
/** The host's bytes wait in the backlog until the block has ended. */
let holdsHost = false;
let length = 0;
export let sent = 0;
let terminatorLength = 0;
/** When the bytes that have been sent were due. */
let due: f64 = 0;
let lastTick: f64 = 0;
let longestGap: f64 = 0;
let onEnd = changetype<Ending>(0);

export function allocate(largestBlock: i32, ending: Ending): void {
  onEnd = ending;
  capacity = largestBlock;
  bytes = reserve(capacity + sizeof<v128>());
}

// @inline
export function isUnderWay(): boolean {
  return length > 0;
}

/** Request to Send is on, and unless they are held, the host's bytes go to `Family.overhearDuringBlock`. */
// @inline
export function isTransmitting(): boolean {
  return length > 0 && !toPrinter;
}

/** The block is what the line has queued since its length was `start`. */
export function transmit(start: i32, terminatorCodes: i32): void {
  if (takeBack(line, start)) terminatorLength = min(terminatorCodes, length);
}

/** Likewise for the auxiliary port. The host's bytes wait in the backlog. */
export function print(start: i32): void {
  if (takeBack(aux, start)) holdHost(true);
}

/** Chooses whether the host's bytes wait for the end of the block, if one is under way. */
export function holdHost(holds: boolean): void {
  if (!isUnderWay() || holds == holdsHost) return;
  holdsHost = holds;
  if (holds) backlog.pause();
  else backlog.resume();
}

/** Returns whether a block has begun. One that is asked for during another is dropped. */
function takeBack(queue: Queue, start: i32): boolean {
  const count = queue.length - start;
  if (count == 0 || !settings.isOn(Setting.Pace)) return false;
  assert(count <= capacity);
  queue.length = start;
  if (isUnderWay()) return false;
  memory.copy(bytes, queue.bytes + start, count);
  toPrinter = queue == aux;
  length = count;
  startClock();
  return true;
}

function startClock(): void {
  due = lastTick = now();
  longestGap = 0;
  report.signal(Signal.WantsTick);
}

/** Sends what the clock says is due, however late the tick. Local mode abandons a transmission. */
export function tick(): void {
  if (!isUnderWay()) return;
  if (!toPrinter && settings.isOn(Setting.Local)) return abort();
  const interval = characterTime(toPrinter);
  const time = now();
  longestGap = min(max(longestGap, time - lastTick), LONGEST_GAP);
  lastTick = time;
  const elapsed = max(time - due, 0);
  const allTime = interval * (length - sent) + settlingTime(interval);
  if (elapsed >= allTime || !settings.isOn(Setting.Pace)) return flush();
  const count = i32(min(elapsed / interval, max(length - terminatorLength - sent, 0)));
  send(count);
  due += interval * count;
  report.signal(Signal.WantsTick);
}

/**
 * Ticks hand bytes over a little after their time, so the terminator waits for the rest to reach
 * the host and be echoed. The block ends with the terminator, so the host's answer is heard whole.
 */
function settlingTime(interval: f64): f64 {
  return terminatorLength > 0 ? ROUND_TRIP * (longestGap + interval) : 0;
}

function send(count: i32): void {
  const queue: Queue = toPrinter ? (aux as Queue) : line;
  queue.append(bytes + sent, count);
  sent += count;
}

/** Sends the rest at once. */
export function flush(): void {
  send(length - sent);
  end(toPrinter ? Outcome.Printed : Outcome.Transmitted);
}

/** Drops the rest. */
export function abort(): void {
  end(Outcome.Abandoned);
}

function end(outcome: Outcome): void {
  const wasUnderWay = isUnderWay();
  holdHost(false);
  length = sent = terminatorLength = 0;
  toPrinter = false;
  if (wasUnderWay) onEnd(outcome);
}

/** A restored block goes on from the present time. */
export function archiveRest(): void {
  archive.section('block');
  const wasUnderWay = isUnderWay();
  toPrinter = archive.flag(toPrinter);
  length = sent + archive.number(length - sent, toPrinter ? LARGEST_REPLY : capacity);
  terminatorLength = archive.number(terminatorLength, length - sent);
  archive.array<u8>(bytes + sent, length - sent, EIGHT_BITS);
  holdsHost = archive.flag(wasUnderWay ? holdsHost : toPrinter) && isUnderWay();
  if (isUnderWay() && !wasUnderWay) startClock();
}
