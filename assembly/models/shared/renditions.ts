// The colours of later terminals have arguments, which must not be taken for attributes.
import { Sequence } from '../../parser/ansi';

export const enum ColourRendition {
  Foreground = 38,
  Background = 48,
  Underline = 58,
}

/** The first argument of a colour. */
export const enum ColourSpace {
  Rgb = 2,
  Indexed = 5,
}

/** How many parameters of an SGR belong to the rendition at `index`, itself included. */
// @inline
export function lengthAt(sequence: Sequence, index: i32): i32 {
  const first = sequence.parameter(index);
  if (
    first != ColourRendition.Foreground &&
    first != ColourRendition.Background &&
    first != ColourRendition.Underline
  )
    return 1;
  const space = sequence.parameter(index + 1);
  return space == ColourSpace.Rgb ? 5 : space == ColourSpace.Indexed ? 3 : 2;
}
