// A colour terminal for present-day hobby software: the VT102's commands, and some of xterm's.
import { LineError } from '../../abi';
import { Model, Setting } from '../../ids';
import { ASCII } from '../../ascii';
import * as cursor from '../../screen/cursor';
import * as grid from '../../screen/grid';
import * as tabs from '../../screen/tabs';
import * as settings from '../../settings';
import { ROM } from '../../../generated/core/roms/ansi-color/8x16';
import { Entry } from '../entry';
import { Family } from '../family';
import * as express from '../../parser/express';
import * as expressAnsi from '../../parser/express-ansi';
import * as expressColour from '../../parser/express-colour';
import { Tube } from '../../video/tube';
import * as ansiMode from '../vt100/ansi-mode';
import { CharacterSet, sets } from '../vt100/charsets';
import { reader } from '../vt100/commands';
import * as editing from '../vt100/editing';
import { resetTabs } from '../vt100/modes';
import * as motion from '../vt100/motion';
import * as repetition from '../vt100/repetition';
import { modes } from '../vt100/state';
import { CHECKERBOARD, loadGlyphs } from './code-page';
import * as colons from './colons';
import * as commands from './commands';
import * as keys from './keys';
import * as palette from './palette';
import * as rendition from './rendition';
import * as screens from './screens';

/** The limits of the descriptor's `rows` and `columns`. */
const MOST_ROWS = 60;
const MOST_COLUMNS = 200;
const CELL_WIDTH = 8;
const CELL_HEIGHT = 16;
/** Bold is nothing but more light, so plain text has less. */
const PLAIN_LEVEL = 216;
/** With xterm's terminfo this comes at every change of attributes, so the express path takes it. */
const CHOOSE_ASCII = ASCII.ESC | (ASCII.OpenParen << 8) | (ASCII.B << 16);
const CHOOSE_ASCII_LENGTH = 3;

export function create(_model: Model): Family {
  grid.addColours();
  palette.define();
  screens.create();
  return new AnsiColor();
}

class AnsiColor extends Family {
  describe(tube: Tube): void {
    tube.rows = settings.get(Setting.Rows);
    tube.columns = settings.get(Setting.Columns);
    tube.pages = screens.COUNT;
    tube.useFont(ROM, CELL_WIDTH, CELL_HEIGHT);
    tube.plainLevel = PLAIN_LEVEL;
    tube.hasEightBitLine = true;
    tube.mostRows = MOST_ROWS;
    tube.mostColumns = MOST_COLUMNS;
    tube.mostDots = MOST_ROWS * MOST_COLUMNS * CELL_WIDTH * CELL_HEIGHT;
  }

  prepareForRows(rows: i32): void {
    screens.keepCursorsWithin(rows);
  }

  loadGlyphs(): void {
    loadGlyphs();
  }

  start(): void {
    resetTabs();
  }

  configure(): void {
    const wasWrapDeferred = motion.isWrapDeferred;
    motion.followSize();
    // The next character must not overwrite the one in what was the last column.
    if (wasWrapDeferred && cursor.column < motion.lastColumnOf(cursor.row)) cursor.rightStopping();
    else motion.deferWrap(wasWrapDeferred);
    expressAnsi.learn();
    express.learnHighCodes();
    expressColour.learn(rendition.meanings);
    motion.shareRegion();
  }

  describeEntry(entry: Entry): void {
    entry.inserts = modes.inserts;
  }

  allowsExpress(): boolean {
    express.setTerms(true);
    return ansiMode.printsPlainly() && ansiMode.allowsExpress();
  }

  runExpress(at: usize, end: usize): usize {
    while (true) {
      const stop = expressAnsi.run(at, end, commands.screenCommand);
      repetition.followExpress(at, stop);
      at = stop + CHOOSE_ASCII_LENGTH;
      if (at > end || (load<i32>(stop) & 0xffffff) != CHOOSE_ASCII) return stop;
      sets.g0 = CharacterSet.Ascii;
      repetition.forget();
    }
  }

  receive(code: i32): void {
    commands.receive(code);
  }

  print(code: i32): void {
    repetition.print(code);
  }

  claimsEscape(_code: i32): boolean {
    return true;
  }

  receiveError(_error: LineError): void {
    editing.print(CHECKERBOARD);
  }

  press(key: i32, modifiers: i32): void {
    keys.press(key, modifiers);
  }

  refresh(tube: Tube): void {
    tube.showsCursor = !modes.hidesCursor;
  }

  archive(): void {
    ansiMode.archiveState();
    screens.archiveCursors();
    colons.archivePlaces(reader.sequence);
    tabs.archiveStops(MOST_COLUMNS);
  }
}
