// SGR: the VT102's attributes, two more, and the colours.
import { Cell, Colour } from '../../abi';
import { COLOUR_SHIFT } from '../../screen/grid';
import * as teletype from '../../screen/teletype';
import { Sequence } from '../../parser/ansi';
import { Renditions } from '../../parser/express-colour';
import { UNKNOWN } from '../../parser/express-short';
import { ColourRendition, ColourSpace, lengthAt } from '../shared/renditions';
import * as vt100 from '../vt100/rendition';
import { nearestTo, nearestToIndexed } from './palette';

const enum Rendition {
  Dim = 2,
  Underline = 4,
  Hidden = 8,
  DoubleUnderline = 21,
  NormalIntensity = 22,
  NotUnderline = 24,
  NotHidden = 28,
  FirstText = 30,
  DefaultText = 39,
  FirstGround = 40,
  DefaultGround = 49,
  FirstBrightText = 90,
}

/** Where the pen holds each colour. */
const TEXT = COLOUR_SHIFT;
const GROUND = COLOUR_SHIFT + 8;
/** Each run of renditions has this many colours. */
const RUN = 8;
/** The parameters of a direct colour, unless a colour space's name comes before its channels. */
const DIRECT_LENGTH = 5;

class Meanings extends Renditions {
  penAfter(pen: i32, rendition: i32): i32 {
    return penAfter(pen, rendition);
  }

  penWithIndexed(pen: i32, rendition: i32, index: i32): i32 {
    return withColour(pen, placeOf(rendition), nearestToIndexed(index));
  }

  penWithDirect(pen: i32, rendition: i32, red: i32, green: i32, blue: i32): i32 {
    return withColour(pen, placeOf(rendition), nearestTo(red, green, blue));
  }
}

export const meanings = new Meanings();

/** `colons` has a bit for each parameter that a colon joins to the next. */
export function select(sequence: Sequence, colons: i32): void {
  let pen = teletype.pen;
  for (let index = 0, length = 1; index < max(sequence.length, 1); index += length) {
    const joined = ctz(~(colons >> index));
    length = joined > 0 ? 1 + joined : lengthAt(sequence, index);
    const next =
      length > 1
        ? penAfterArguments(pen, sequence, index, length)
        : penAfter(pen, sequence.parameter(index));
    if (next != UNKNOWN) pen = next;
  }
  teletype.setPen(pen);
}

function penAfter(pen: i32, rendition: i32): i32 {
  // prettier-ignore
  switch (rendition) {
    case Rendition.Dim: return pen | Cell.Dim;
    case Rendition.Hidden: return pen | Cell.Hidden;
    case Rendition.DoubleUnderline: return pen | Cell.Underline;
    case Rendition.NormalIntensity: return pen & ~(Cell.Bright | Cell.Dim);
    case Rendition.NotHidden: return pen & ~Cell.Hidden;
    case Rendition.DefaultText: return withDefault(pen, TEXT);
    case Rendition.DefaultGround: return withDefault(pen, GROUND);
    default: return rendition < Rendition.FirstText ? vt100.penAfter(pen, rendition) : penAfterColour(pen, rendition);
  }
}

function penAfterColour(pen: i32, rendition: i32): i32 {
  const isBright = rendition >= Rendition.FirstBrightText;
  const step = rendition - (isBright ? Rendition.FirstBrightText : Rendition.FirstText);
  const isGround = step >= Rendition.FirstGround - Rendition.FirstText;
  const colour = isGround ? step - (Rendition.FirstGround - Rendition.FirstText) : step;
  if (colour >= RUN) return UNKNOWN;
  return withColour(pen, isGround ? GROUND : TEXT, isBright ? colour + RUN : colour);
}

/** For the rendition at `index`, which has `length` parameters with its arguments. */
function penAfterArguments(pen: i32, sequence: Sequence, index: i32, length: i32): i32 {
  const rendition = sequence.parameter(index);
  const first = sequence.parameter(index + 1);
  // Every style of underline is the plain one, but for style 0, which is none.
  if (rendition == Rendition.Underline)
    return penAfter(pen, first > 0 ? Rendition.Underline : Rendition.NotUnderline);
  if (rendition != ColourRendition.Foreground && rendition != ColourRendition.Background)
    return UNKNOWN;
  if (first == ColourSpace.Indexed)
    return meanings.penWithIndexed(pen, rendition, sequence.parameter(index + 2));
  if (first != ColourSpace.Rgb) return UNKNOWN;
  const red = index + (length > DIRECT_LENGTH ? 3 : 2);
  return meanings.penWithDirect(
    pen,
    rendition,
    sequence.parameter(red),
    sequence.parameter(red + 1),
    sequence.parameter(red + 2),
  );
}

// @inline
function placeOf(rendition: ColourRendition): i32 {
  return rendition == ColourRendition.Foreground ? TEXT : GROUND;
}

// @inline
function withDefault(pen: i32, place: i32): i32 {
  return pen & ~(0xff << place);
}

// @inline
function withColour(pen: i32, place: i32, colour: i32): i32 {
  return withDefault(pen, place) | ((Colour.IsSet | colour) << place);
}
