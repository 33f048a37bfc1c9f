// Heath H19, also sold as the Zenith Z19.
import { CursorShape, Setting } from '../../../ids';
import { ASCII } from '../../../ascii';
import * as grid from '../../../screen/grid';
import * as settings from '../../../settings';
import * as generator from '../../../video/generator';
import { ROM } from '../../../../generated/core/roms/vt52/8x10';
import { Entry } from '../../entry';
import { Family } from '../../family';
import * as express from '../../../parser/express';
import * as parser from '../../../parser/parser';
import { State } from '../../../parser/parser';
import { Tube } from '../../../video/tube';
import { learnAddressing, restartsEscape } from '../commands';
import { graphicOf } from '../graphics';
import * as ansi from './ansi';
import { heath, shortcut } from './heath';
import { press } from './keys';
import { holdScreen, modes } from './modes';
import * as screen from './screen';
import * as transmission from './transmission';

/** For ^ to ~. */
const GRAPHICS = '●◥│─┼┐┘└┌±→▒÷↓▗▖▘▝▀▐◤┬┤┴├╳╱╲▔▁▏▕¶';

export class H19 extends Family {
  describe(tube: Tube): void {
    tube.useFont(ROM, 8, 10);
    tube.rows = screen.STATUS_ROW + 1;
    tube.shownRows = tube.statusRow = screen.STATUS_ROW;
    tube.hasStatusLine = true;
    tube.largestReply = transmission.LONGEST_PAGE;
    tube.linesBelowUnderline = 1;
    tube.cursorBlinksFast = settings.is(Setting.CursorShape, CursorShape.Underline);
  }

  loadGlyphs(): void {
    generator.assignAll(graphicOf(ASCII.Caret), ROM, GRAPHICS);
  }

  configure(): void {
    if (modes.isAnsi)
      express.learnAddressing(ASCII.ESC, ASCII.Y, express.Order.RowFirst, none, none);
    else learnAddressing();
    if (!modes.isAnsi) express.learnShortcut(shortcut);
    express.setRegion(0, screen.STATUS_ROW - 1, grid.columns - 1);
    screen.followCursor();
    holdScreen.followBacklog();
  }

  describeEntry(entry: Entry): void {
    entry.inserts = modes.inserts;
  }

  allowsExpress(): boolean {
    express.setTerms(!holdScreen.isOn);
    return !modes.showsGraphics && !modes.inserts && !screen.isOnStatusRow();
  }

  receive(code: i32): void {
    if (code == ASCII.NUL) return;
    if (parser.state == State.Ansi) {
      ansi.continueCommand(code);
    } else if (parser.state == State.Escape && modes.isAnsi) {
      parser.expect(State.Ground);
      ansi.escape(code);
    } else {
      heath.receive(code);
    }
  }

  print(code: i32): void {
    heath.printGlyph(code);
  }

  claimsEscape(code: i32): boolean {
    if (code == ASCII.OpenBracket) return modes.isAnsi;
    return !restartsEscape(code) && super.claimsEscape(code);
  }

  press(key: i32, modifiers: i32): void {
    press(key, modifiers);
  }

  followBacklog(): void {
    holdScreen.followBacklog();
  }

  forceResume(): void {
    super.forceResume();
    transmission.followBlock();
    holdScreen.release();
  }

  tick(): void {
    transmission.followBlock();
  }

  refresh(tube: Tube): void {
    tube.showsStatusLine = screen.showsStatusRow;
    tube.showsCursor = !modes.hidesCursor && (screen.showsStatusRow || !screen.isOnStatusRow());
  }

  archive(): void {
    modes.archive();
    screen.archiveScreen();
    holdScreen.archive();
    transmission.archiveProgress();
    ansi.reader.archive();
  }
}

/** In ANSI mode ESC Y is no address. */
function none(_code: i32): i32 {
  return express.UNKNOWN;
}
