// The Kaypro II and IV of 1982-83, after ROMs 81-149c and 81-232.
import { Setting } from '../../ids';
import * as archive from '../../archive';
import { ASCII, CONTROL_BITS, EIGHT_BITS } from '../../ascii';
import * as cursor from '../../screen/cursor';
import * as grid from '../../screen/grid';
import * as window from '../../screen/window';
import * as settings from '../../settings';
import * as generator from '../../video/generator';
import { ROM } from '../../../generated/core/roms/kaypro/5x8';
import * as express from '../../parser/express';
import * as parser from '../../parser/parser';
import { State } from '../../parser/parser';
import * as teletype from '../../screen/teletype';
import { Tube } from '../../video/tube';
import { Console, deleteRow, eraseTo, insertRow, isOnScreen } from './console';

/** The glyphs of the codes below 32. */
const GREEK = '‘αβχδεφγθισκλμνωπηρΣτΥψ≠ΞΩζ{|}~▒';

let isGreek = false;

export class KayproIi extends Console {
  describe(tube: Tube): void {
    tube.useFont(ROM, 7, 10);
    tube.blinksUnderCursor = true;
  }

  loadGlyphs(): void {
    generator.assignAll(ASCII.NUL, ROM, GREEK);
    generator.assignAll(ASCII.DEL, ROM, '▒');
  }

  configure(): void {
    super.configure();
    express.learnShortcut(shortcut);
    if (settings.isOn(Setting.ControlGlyphs)) express.learnMove(ASCII.NUL, express.Move.None);
  }

  allowsExpress(): boolean {
    // A scroll moves the cursor too.
    express.setTerms(false);
    return !isGreek;
  }

  receive(code: i32): void {
    // prettier-ignore
    switch (parser.take()) {
      case State.Escape: escape(code); break;
      case State.Address: parser.hold(code, State.AddressEnd); break;
      case State.AddressEnd: address(parser.held, code); break;
      default: if (code < ASCII.Space) this.control(code); else this.print(glyphOf(code));
    }
  }

  print(code: i32): void {
    teletype.print(code);
  }

  protected control(code: i32): void {
    // prettier-ignore
    switch (code) {
      case ASCII.BS: cursor.leftStopping(); break;
      case ASCII.LF: lineFeed(); break;
      case ASCII.FF: cursor.rightStopping(); break;
      case ASCII.ETB: eraseTo(window.end()); break;
      case ASCII.SUB: cursor.home(); eraseTo(window.end()); break;
      default: super.control(code);
    }
  }

  archive(): void {
    archive.section('kaypro-ii');
    isGreek = archive.flag(isGreek);
  }
}

function lineFeed(): void {
  if (cursor.isInLastRow()) teletype.newLine();
  else cursor.downStopping();
}

/** For the express path. */
function shortcut(code: i32, _second: i32, _third: i32): i32 {
  if (code != ASCII.LF) return 0;
  lineFeed();
  return 1;
}

function escape(code: i32): void {
  // prettier-ignore
  switch (code) {
    case ASCII.Equals: parser.expect(State.Address); break;
    case ASCII.A: isGreek = false; break;
    case ASCII.E: insertRow(); break;
    case ASCII.G: isGreek = true; break;
    case ASCII.R: deleteRow(); break;
    default: parser.reject();
  }
}

function glyphOf(code: i32): i32 {
  return isGreek && code >= ASCII.Backtick ? code & CONTROL_BITS : code;
}

function address(rowCode: i32, columnCode: i32): void {
  if (!isOnScreen(rowCode, columnCode)) parser.reject();
  cursor.moveTo(wrap(rowCode, grid.rows), wrap(columnCode, grid.columns));
}

function wrap(code: i32, count: i32): i32 {
  return ((code - ASCII.Space) & EIGHT_BITS) % count;
}
