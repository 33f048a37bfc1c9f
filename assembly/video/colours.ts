// On a model with colours: the palette, and which two pixels a cell shows. The defaults of text and
// ground are those of palette.ts.
import { Cell, Colour, COLOUR_COUNT } from '../abi';
import { COLOURS } from '../screen/grid';
import * as palette from './palette';

const TABLE_SIZE = COLOUR_COUNT * sizeof<i32>();
/** Bold turns each of the first eight colours into its bright twin. */
const BRIGHT = 8;
const BLACK = 0;

/** The model's pixel for each colour. It fills this in before power-up. */
export const OWN = memory.data(TABLE_SIZE, 16);
/** What the page has chosen instead, or 0. The wrapper fills this in. */
export const CHOSEN = memory.data(TABLE_SIZE, 16);
const SHOWN = memory.data(TABLE_SIZE, 16);

let isMonochrome = false;

/** What `resolve` has found: the pixels of a cell's dots, and of the rest. */
export let ink = 0;
export let paper = 0;

/** After `palette.update`. Returns whether anything changed. */
export function update(wantsMonochrome: boolean): boolean {
  let hasChanged = wantsMonochrome != isMonochrome;
  isMonochrome = wantsMonochrome;
  for (let offset = 0; offset < TABLE_SIZE; offset += sizeof<i32>()) {
    const chosen = load<i32>(CHOSEN + offset);
    const pixel = palette.atBrightness(chosen != 0 ? chosen : load<i32>(OWN + offset));
    if (pixel != load<i32>(SHOWN + offset)) hasChanged = true;
    store<i32>(SHOWN + offset, pixel);
  }
  return hasChanged;
}

/** Sets `ink` and `paper` for the cell at this address. */
export function resolve(address: usize): void {
  const cell = i32(load<u16>(address));
  const text = i32(load<u8>(address, COLOURS)) | (cell & Cell.Bright ? BRIGHT : 0);
  const ground = i32(load<u8>(address, COLOURS + 1));
  const hasText = (text & Colour.IsSet) != 0 && !isMonochrome;
  const hasGround = (ground & Colour.IsSet) != 0 && !isMonochrome;
  const intensity = isMonochrome ? 0 : cell & (Cell.Bright | Cell.Dim);
  const back = hasGround ? pixelOf(SHOWN, ground) : palette.paperOf(intensity);
  let front = hasText ? pixelOf(SHOWN, text) : palette.inkOf(intensity);
  if (hasText && cell & Cell.Dim) front = palette.dimmed(front, back);
  const isReversed = ((cell & Cell.Reverse) != 0) != (isMonochrome && standsOut(text, ground));
  ink = isReversed ? back : front;
  paper = isReversed ? front : back;
}

/** For the cursor and the selection, which would not show where text and ground are one colour. */
export function ensureContrast(address: usize): void {
  resolve(address);
  if (ink == paper) store<u16>(address, 0, COLOURS);
}

/**
 * In monochrome a coloured ground shows as reverse video, so that a bar stays a bar. Under text
 * that was made lighter it does not, so that a dialog's chosen button differs from its box.
 */
function standsOut(text: i32, ground: i32): boolean {
  if (!(ground & Colour.IsSet) || (ground & Colour.Index) == BLACK) return false;
  return !(text & Colour.IsSet) || lightnessOf(text) <= lightnessOf(ground);
}

function lightnessOf(colour: i32): i32 {
  const pixel = pixelOf(OWN, colour);
  return 3 * i32(u8(pixel)) + 6 * i32(u8(pixel >> 8)) + i32(u8(pixel >> 16));
}

// @inline
function pixelOf(table: usize, colour: i32): i32 {
  return load<i32>(table + (colour & Colour.Index) * sizeof<i32>());
}
