// Smooth scrolling. The cells move at once; for a while the painter shows their rows short of
// where they are, and part of the row that has gone. The model's `mostDots` must allow for that row.
import { Size } from '../abi';
import { now } from '../host';

export const enum Direction {
  Up,
  Down,
}

/** A slide that starts this soon after the last carries on its motion, in milliseconds. */
const GRACE = 40;

export const DEPARTED_ROW = memory.data(Size.Row, 16);
/** The first and the last of the rows in view that move. */
export let top = 0;
export let bottom = 0;
export let direction = Direction.Up;
let duration: f64 = 0;
let endsAt: f64 = -Infinity;

/** Call this just before the scroll, with the address of the row that will be lost. */
export function start(first: i32, last: i32, way: Direction, row: usize, milliseconds: f64): void {
  memory.copy(DEPARTED_ROW, row, Size.Row);
  top = first;
  bottom = last;
  direction = way;
  duration = milliseconds;
  const time = now();
  endsAt = (time - endsAt < GRACE ? min(endsAt, time) : time) + duration;
}

export function stop(): void {
  duration = 0;
}

/** How much of the way the rows have still to go, from 1 down to 0. */
export function remaining(): f64 {
  return duration > 0 ? min(max((endsAt - now()) / duration, 0), 1) : 0;
}
