// SGR, and how the attributes show.
import { Cell } from '../../abi';
import { CursorShape, Setting } from '../../ids';
import * as settings from '../../settings';
import { Sequence } from '../shared/ansi';
import * as parser from '../shared/parser';
import * as teletype from '../shared/teletype';
import { has, hasExtensions } from './state';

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
  Foreground = 38,
  Background = 48,
  UnderlineColour = 58,
}

/** The first argument of a colour in its long form. */
const enum ColourSpace {
  Rgb = 2,
  Indexed = 5,
}

export function select(sequence: Sequence): void {
  let pen = teletype.pen;
  for (let index = 0; index < max(sequence.length, 1); index++) {
    const rendition = sequence.parameter(index);
    // prettier-ignore
    switch (rendition) {
      case Rendition.Normal: pen = 0; break;
      case Rendition.Bold: pen |= Cell.Bright; break;
      case Rendition.Underline: pen |= Cell.Underline; break;
      case Rendition.Blink: pen |= Cell.Blink; break;
      case Rendition.Reverse: pen |= Cell.Reverse; break;
      case Rendition.NotBold: pen = without(pen, Cell.Bright); break;
      case Rendition.NotUnderline: pen = without(pen, Cell.Underline); break;
      case Rendition.NotBlink: pen = without(pen, Cell.Blink); break;
      case Rendition.NotReverse: pen = without(pen, Cell.Reverse); break;
      case Rendition.Foreground: case Rendition.Background: case Rendition.UnderlineColour:
        index += lengthOfColour(sequence.parameter(index + 1)); break;
      // A colour is no sign that the stream is for another model.
      default: if (rendition < Rendition.FirstColour) parser.reject();
    }
  }
  teletype.setPen(pen);
}

function without(pen: i32, attribute: Cell): i32 {
  return has(hasExtensions()) ? pen & ~attribute : pen;
}

/** A colour's arguments must not be taken for attributes. */
function lengthOfColour(space: ColourSpace): i32 {
  return space == ColourSpace.Rgb ? 4 : space == ColourSpace.Indexed ? 2 : 1;
}

/** Without the advanced video option there is one attribute, which looks like the cursor. */
export function look(stored: i32): i32 {
  if (settings.isOn(Setting.AdvancedVideo)) return stored;
  if (!(stored & (Cell.Underline | Cell.Reverse))) return 0;
  return settings.is(Setting.CursorShape, CursorShape.Underline) ? Cell.Underline : Cell.Reverse;
}
