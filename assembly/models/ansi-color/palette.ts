// The sixteen colours of a PC's text screen, and the nearest of them to any other.
import { Colour, COLOUR_COUNT } from '../../abi';
import * as colours from '../../video/colours';
import { TUBE } from '../../video/palette';

/** As 0xAABBGGRR. Black is the unlit tube, and blue is a little lighter, so that it can be read. */
const PIXELS = memory.data<u32>([
  TUBE,
  0xff0000aa,
  0xff00aa00,
  0xff0055aa,
  0xffcc2818,
  0xffaa00aa,
  0xffaaaa00,
  0xffaaaaaa,
  0xff555555,
  0xff5555ff,
  0xff55ff55,
  0xff55ffff,
  0xffff5555,
  0xffff55ff,
  0xffffff55,
  0xffffffff,
]);
const OPAQUE = 0xff000000;

/** xterm's 256 are these sixteen, a cube of six levels, and then greys. */
const CUBE_SIDE = 6;
const FIRST_GREY = COLOUR_COUNT + CUBE_SIDE * CUBE_SIDE * CUBE_SIDE;
const INDEXED_COUNT = 256;
const NEAREST_TO_INDEXED = memory.data(INDEXED_COUNT);

export function define(): void {
  memory.copy(colours.OWN, PIXELS, COLOUR_COUNT * sizeof<i32>());
  for (let index = 0; index < INDEXED_COUNT; index++) {
    store<u8>(
      NEAREST_TO_INDEXED + index,
      index < COLOUR_COUNT ? index : findNearestToIndexed(index),
    );
  }
}

function findNearestToIndexed(index: i32): i32 {
  const grey = 8 + 10 * (index - FIRST_GREY);
  if (index >= FIRST_GREY) return nearestTo(grey, grey, grey);
  const place = index - COLOUR_COUNT;
  const red = place / (CUBE_SIDE * CUBE_SIDE);
  return nearestTo(
    levelOf(red),
    levelOf((place / CUBE_SIDE) % CUBE_SIDE),
    levelOf(place % CUBE_SIDE),
  );
}

function levelOf(step: i32): i32 {
  return step > 0 ? 55 + 40 * step : 0;
}

export function nearestToIndexed(index: i32): i32 {
  return load<u8>(NEAREST_TO_INDEXED + u8(index));
}

/** Tries four colours at a time. Each one's number rides below its squared distance. */
export function nearestTo(red: i32, green: i32, blue: i32): i32 {
  const wanted = i32x4.splat(OPAQUE | u8(red) | (i32(u8(green)) << 8) | (i32(u8(blue)) << 16));
  let least = i32x4.splat(i32.MAX_VALUE);
  for (let first = 0; first < COLOUR_COUNT; first += 4) {
    const distances = distancesBetween(v128.load(PIXELS + first * sizeof<i32>()), wanted);
    const numbers = i32x4.add(i32x4.splat(first), i32x4(0, 1, 2, 3));
    least = i32x4.min_s(least, v128.or(i32x4.shl(distances, 4), numbers));
  }
  least = i32x4.min_s(least, v128.shuffle<i32>(least, least, 2, 3, 0, 1));
  return min(i32x4.extract_lane(least, 0), i32x4.extract_lane(least, 1)) & Colour.Index;
}

// @inline
function distancesBetween(pixels: v128, others: v128): v128 {
  const gaps = v128.or(i8x16.sub_sat_u(pixels, others), i8x16.sub_sat_u(others, pixels));
  const redsAndBlues = v128.and(gaps, i16x8.splat(0xff));
  const greens = i16x8.shr_u(gaps, 8);
  return i32x4.add(
    i32x4.dot_i16x8_s(redsAndBlues, redsAndBlues),
    i32x4.dot_i16x8_s(greens, greens),
  );
}
