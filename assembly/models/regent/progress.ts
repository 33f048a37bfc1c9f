// On a paced line the cursor travels with a transmission. Regent 200 manual, section 4.
import * as archive from '../../archive';
import * as block from '../../line/block';
import * as cursor from '../../screen/cursor';

const CELLS = 24 * 80;
const NOWHERE = -1;
/** For each cell of the transmission, how many bytes come before its own. */
const OFFSETS = memory.data(CELLS * 2, 2);

/** The cells that the cursor has yet to pass. A restored terminal has none. */
let next = 0;
let end = 0;
/** Where the cursor goes once the last byte has left. */
let restingPlace = NOWHERE;

export function begin(from: i32): void {
  next = end = from;
}

/** Takes the cells in order. */
// @inline
export function noteCell(offset: i32): void {
  store<u16>(OFFSETS + end++ * 2, offset);
}

/** The cursor is where an unpaced transmission leaves it, and goes back to the first cell. */
export function start(): void {
  // Blanks that were counted, and then dropped at the end of a row, take no time.
  for (let cell = end - 2; cell >= next; cell--)
    store<u16>(OFFSETS + cell * 2, min(offsetOf(cell), offsetOf(cell + 1)));
  restingPlace = cursor.position();
  cursor.toPosition(next);
}

export function follow(): void {
  if (!block.isTransmitting()) return;
  while (next < end && offsetOf(next) <= block.sent) cursor.toPosition(next++);
}

/** An abandoned transmission leaves the cursor where it is. Returns whether it has gone to rest. */
export function finish(isComplete: boolean): boolean {
  const rests = isComplete && restingPlace != NOWHERE;
  if (rests) cursor.toPosition(restingPlace);
  restingPlace = NOWHERE;
  return rests;
}

function offsetOf(cell: i32): i32 {
  return load<u16>(OFFSETS + cell * 2);
}

export function archiveRest(): void {
  archive.section('regent transmission');
  restingPlace = archive.number(restingPlace + 1, CELLS) - 1;
}
