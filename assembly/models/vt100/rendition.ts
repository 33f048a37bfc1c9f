// SGR, and how the attributes show.
import { Cell } from '../../abi';
import { CursorShape, Setting } from '../../ids';
import * as settings from '../../settings';
import { Sequence } from '../../parser/ansi';
import { UNKNOWN } from '../../parser/express-short';
import * as parser from '../../parser/parser';
import { lengthAt } from '../shared/renditions';
import * as teletype from '../../screen/teletype';
import { hasExtensions } from './state';

const enum Rendition {
  Normal = 0,
  Bold = 1,
  Underline = 4,
  Blink = 5,
  Reverse = 7,
  NotBold = 22,
  NotUnderline = 24,
  NotBlink = 25,
  NotReverse = 27,
  FirstColour = 30,
}

export function select(sequence: Sequence): void {
  for (let index = 0; index < max(sequence.length, 1); index += lengthAt(sequence, index)) {
    const rendition = sequence.parameter(index);
    const pen = penAfter(teletype.pen, rendition);
    if (pen != UNKNOWN) teletype.setPen(pen);
    // A colour is no sign that the stream is for another model.
    else if (rendition < Rendition.FirstColour) parser.reject();
  }
}

// @inline
export function penAfter(pen: i32, rendition: i32): i32 {
  // prettier-ignore
  switch (rendition) {
    case Rendition.Normal: return 0;
    case Rendition.Bold: return pen | Cell.Bright;
    case Rendition.Underline: return pen | Cell.Underline;
    case Rendition.Blink: return pen | Cell.Blink;
    case Rendition.Reverse: return pen | Cell.Reverse;
    case Rendition.NotBold: return without(pen, Cell.Bright);
    case Rendition.NotUnderline: return without(pen, Cell.Underline);
    case Rendition.NotBlink: return without(pen, Cell.Blink);
    case Rendition.NotReverse: return without(pen, Cell.Reverse);
    default: return UNKNOWN;
  }
}

function without(pen: i32, attribute: Cell): i32 {
  return hasExtensions() ? pen & ~attribute : UNKNOWN;
}

/** Without the advanced video option there is one attribute, which looks like the cursor. */
export function look(stored: i32): i32 {
  if (settings.isOn(Setting.AdvancedVideo)) return stored;
  if (!(stored & (Cell.Underline | Cell.Reverse))) return 0;
  return settings.is(Setting.CursorShape, CursorShape.Underline) ? Cell.Underline : Cell.Reverse;
}
