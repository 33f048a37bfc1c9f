// Time limits on sequences. All the bytes of one write arrive together, so the clock is read at
// most twice a write, and only while a limit is running.
import * as archive from '../archive';
import { now } from '../host';

const LONGEST = 60000;

let limit = 0;
let deadline: f64 = 0;
let isStamped = false;

export function start(milliseconds: i32): void {
  limit = milliseconds;
  isStamped = false;
}

export function stop(): void {
  limit = 0;
}

/** Called before a write. */
export function hasExpired(): boolean {
  return limit != 0 && isStamped && now() > deadline;
}

/** Called after a write. */
export function stamp(): void {
  if (limit == 0 || isStamped) return;
  deadline = now() + limit;
  isStamped = true;
}

/** A restored sequence gets its whole time again. */
export function archiveLimit(): void {
  archive.section('time limit');
  limit = archive.number(limit, LONGEST);
  stamp();
}
