// Tab stops, for the models that let the host set them.
import * as archive from '../archive';
import { MAX_COLUMNS } from './grid';

export const NONE = -1;
/** Snapshots hold this many stops, unless a model is wider. */
const ARCHIVED_COLUMNS = 132;
const STOPS = memory.data(MAX_COLUMNS);

export function set(column: i32, isStop: boolean = true): void {
  assert(column >= 0 && column < MAX_COLUMNS);
  store<u8>(STOPS + column, i32(isStop));
}

export function clearAll(): void {
  memory.fill(STOPS, 0, MAX_COLUMNS);
}

export function setEvery(interval: i32): void {
  for (let column = 0; column < MAX_COLUMNS; column++) set(column, column % interval == 0);
}

/** The first stop after `column`, up to and including `last`; or NONE. */
export function next(column: i32, last: i32): i32 {
  while (++column <= last) if (load<u8>(STOPS + column)) return column;
  return NONE;
}

/** The last stop before `column`, or NONE. */
export function previous(column: i32): i32 {
  while (--column >= 0) if (load<u8>(STOPS + column)) return column;
  return NONE;
}

export function archiveStops(count: i32 = ARCHIVED_COLUMNS): void {
  archive.section('tab stops');
  archive.array<u8>(STOPS, count, 1);
}
