// The 950, from second-hand charts. Where they are silent it behaves as the 912 does.
import { Polarity, Setting } from '../../ids';
import { ASCII } from '../../ascii';
import { aux } from '../../line/auxiliary';
import { line } from '../../line/line';
import * as cursor from '../../screen/cursor';
import * as grid from '../../screen/grid';
import * as settings from '../../settings';
import { ROM } from '../../../generated/core/roms/televideo/7x10';
import * as express from '../../parser/express';
import * as parser from '../../parser/parser';
import { State } from '../../parser/parser';
import * as smoothScroll from '../shared/smooth-scroll';
import { Tube } from '../../video/tube';
import * as readBack from '../../read-back';
import * as attributes from './attributes';
import * as editing from './editing';
import * as functionKeys from './function-keys';
import * as glyphs from './glyphs';
import * as keys from './keys';
import { COLUMNS, modes, SHOWN_ROWS } from './modes';
import * as motion from './motion';
import * as printer from './printer';
import * as scrolling from './scrolling';
import * as setUp from './set-up';
import * as statusLine from './status-line';
import { shortcut, TeleVideo } from './terminal';
import * as transmission from './transmission';
import { Delimiter } from './transmission';

export class Model950 extends TeleVideo {
  describe(tube: Tube): void {
    const memoryRows = SHOWN_ROWS * settings.get(Setting.Pages);
    tube.rows = min(settings.get(Setting.PageLength), memoryRows);
    tube.pages = memoryRows / tube.rows;
    tube.shownRows = SHOWN_ROWS;
    tube.hasStatusLine = tube.showsStatusLine = true;
    tube.largestReply = transmission.LONGEST;
    tube.useFont(ROM, 7, 10);
    // A smooth scroll paints one more row, below the status line.
    tube.mostDots = (SHOWN_ROWS + 2) * COLUMNS * tube.cellWidth * tube.cellHeight;
  }

  loadGlyphs(): void {
    glyphs.load950();
  }

  start(): void {
    super.start();
    modes.is950 = true;
  }

  configure(): void {
    super.configure();
    express.learnMove(ASCII.SYN, express.Move.Down);
    express.learnShortcut(shortcut950);
    scrolling.followCursor();
  }

  allowsExpress(): boolean {
    const movesPlainly = grid.rows == SHOWN_ROWS && !scrolling.hasLocks;
    const writesPlainly = !modes.drawsLines && !modes.inserts;
    return (
      movesPlainly && writesPlainly && !smoothScroll.scrollsSmoothly() && super.allowsExpress()
    );
  }

  protected interpret(state: State, code: i32): void {
    if (parser.isForPrinter()) printer.watchForEnd(state, code);
    else if (settings.isOn(Setting.Monitor)) monitor(state, code);
    else super.interpret(state, code);
    scrolling.followCursor();
  }

  protected text(code: i32): void {
    editing.enter(modes.drawsLines ? glyphs.graphicOf(code) : code);
  }

  protected control(code: i32): void {
    // prettier-ignore
    switch (code) {
      case ASCII.SYN: motion.down(); break;
      case ASCII.SO: settings.set(Setting.XonXoff, 0); break;
      case ASCII.SI: settings.set(Setting.XonXoff, 1); break;
      case ASCII.DC2: printer.open(true); break;
      case ASCII.DC4: printer.closeTwoWay(); break;
      default: super.control(code);
    }
  }

  protected escape(code: i32): void {
    // prettier-ignore
    switch (code) {
      case ASCII.G: case ASCII.Period: case ASCII.Z: case ASCII.D: case ASCII.e:
      case ASCII.Exclamation: case ASCII.Backslash: case ASCII.Digit0: case ASCII.Bar:
        parser.expectArgument(code);
        break;
      case ASCII.x: case ASCII.OpenBrace: case ASCII.CloseBrace: parser.expectArguments(code); break;
      case ASCII.b: settings.set(Setting.Polarity, Polarity.DarkOnLight); break;
      case ASCII.d: settings.set(Setting.Polarity, Polarity.LightOnDark); break;
      case ASCII.n: modes.screenOff = false; break;
      case ASCII.o: modes.screenOff = true; break;
      case ASCII.j: motion.reverseLineFeed(); break;
      case ASCII.Plus: editing.clearUnprotected(modes.fill); break;
      case ASCII.Comma: editing.clearToMarks(); break;
      case ASCII.J: motion.turnPage(-1); break;
      case ASCII.f: statusLine.beginUserLine(); break;
      case ASCII.g: modes.showsUserLine = true; break;
      case ASCII.h: modes.showsUserLine = false; break;
      case ASCII.B: setUp.goOnLine(true); break;
      case ASCII.C: setUp.goOnLine(false); break;
      case ASCII.c: settings.set(Setting.Local, 1); break;
      case ASCII.k: settings.set(Setting.LocalEdit, 1); break;
      case ASCII.l: settings.set(Setting.LocalEdit, 0); break;
      case ASCII.U: settings.set(Setting.Monitor, 1); break;
      case ASCII.X: case ASCII.u: break; // They end monitor mode, which is off.
      case ASCII.Less: settings.set(Setting.KeyClick, 0); break;
      case ASCII.Greater: settings.set(Setting.KeyClick, 1); break;
      case ASCII.Backtick: aux.transparent = true; break;
      case ASCII.a: aux.transparent = false; break;
      case ASCII.L: case ASCII.P: printer.printPage(code == ASCII.P); break;
      case ASCII.M: transmission.identify(); break;
      case ASCII.Dollar: modes.drawsLines = true; break;
      case ASCII.Percent: modes.drawsLines = false; break;
      case ASCII.q: modes.inserts = true; break;
      case ASCII.r: modes.inserts = false; break;
      case ASCII.N: modes.editsPage = true; break;
      case ASCII.O: modes.editsPage = false; break;
      case ASCII.Digit8: settings.set(Setting.SmoothScroll, 1); break;
      case ASCII.Digit9: settings.set(Setting.SmoothScroll, 0); break;
      case ASCII.z: break; // No user ROM is fitted.
      default: super.escape(code);
    }
  }

  protected argument(state: State, code: i32): void {
    if (state == State.Argument) return firstArgument(code);
    if (state == State.SecondArgument) return secondArgument(code);
    // prettier-ignore
    switch (parser.command) {
      case ASCII.f: statusLine.loadUserLine(state, code); break;
      case ASCII.Bar: functionKeys.loadProgram(state, code); break;
      case ASCII.x: if (parser.collect(code, 3)) setDelimiter(); break;
      case ASCII.OpenBrace: if (parser.collect(code, 4)) setUp.setPort(true); break;
      case ASCII.CloseBrace: if (parser.collect(code, 4)) setUp.setPort(false); break;
      default: super.argument(state, code);
    }
  }

  print(code: i32): void {
    super.print(code);
    scrolling.followCursor();
  }

  claimsEscape(code: i32): boolean {
    return code == ASCII.X || code == ASCII.Percent || super.claimsEscape(code);
  }

  receiveAuxiliary(code: i32): void {
    if (printer.isTwoWay && !line.isOffLine) line.push(code);
  }

  refresh(tube: Tube): void {
    tube.firstRow = scrolling.firstShown;
    tube.showsCursor = !modes.cursorOff && !modes.screenOff;
    tube.statusCells = modes.showsUserLine ? statusLine.USER_LINE : statusLine.drawStatus();
  }

  archive(): void {
    super.archive();
    scrolling.archiveRows();
    transmission.archiveDelimiters();
    statusLine.archiveUserLine();
    functionKeys.archivePrograms();
  }
}

/** Shows every code, the two that end the mode included. */
function monitor(state: State, code: i32): void {
  editing.enter(glyphs.pictureOf(code));
  if (code == ASCII.ESC) parser.expect(State.Escape);
  const ends = state == State.Escape && (code == ASCII.X || code == ASCII.u);
  if (ends) settings.set(Setting.Monitor, 0);
}

function firstArgument(code: i32): void {
  const digit = code - ASCII.Digit0;
  // prettier-ignore
  switch (parser.command) {
    case ASCII.G: enterAttribute(code); break;
    case ASCII.Period: setUp.setCursor(digit); break;
    case ASCII.Z: sendBottomLine(digit); break;
    case ASCII.D: setUp.setDuplex(code); break;
    case ASCII.e: modes.fill = code; break;
    case ASCII.Exclamation: lockRows(digit); break;
    case ASCII.Backslash: setUp.setPageLength(digit); break;
    default: parser.hold(code, State.SecondArgument);
  }
}

function secondArgument(code: i32): void {
  if (parser.command == ASCII.Bar) functionKeys.beginProgram(parser.held, code);
  else if (readBack.isAllowed()) keys.programSend(parser.held, code);
}

/** For the express path. At the end of a row an attribute may scroll, or turn the page. */
function shortcut950(code: i32, second: i32, third: i32): i32 {
  if (code != ASCII.ESC || second != ASCII.G || cursor.isInLastColumn())
    return shortcut(code, second, third);
  enterAttribute(third);
  return 3;
}

/** Later terminals have more attributes, in the higher bits. These still take their cell. */
function enterAttribute(code: i32): void {
  if (!attributes.isArgument(code)) parser.reject();
  editing.enter(attributes.cellOfArgument(code));
}

/** The host may always load the user line, so without `readBack` not even a key sends it. */
function sendBottomLine(which: i32): void {
  if (u32(which) > 1) parser.reject();
  else if (which == 1) transmission.sendLine(statusLine.drawStatus());
  else if (readBack.isOn()) transmission.sendLine(statusLine.USER_LINE);
}

function lockRows(choice: i32): void {
  if (choice == 1) scrolling.lock(cursor.row);
  else if (choice == 2) scrolling.unlockAll();
  else parser.reject();
}

function setDelimiter(): void {
  const which = parser.argument(0) - ASCII.Digit0;
  if (u32(which) >= u32(Delimiter.Count)) parser.reject();
  else if (readBack.isAllowed())
    transmission.setDelimiter(which, parser.argument(1), parser.argument(2));
}
