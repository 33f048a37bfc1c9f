// DEC VT100 and VT102.
import { LineError } from '../../abi';
import { Model, Setting } from '../../ids';
import * as archive from '../../archive';
import { ASCII } from '../../ascii';
import { aux } from '../../line/auxiliary';
import { line } from '../../line/line';
import * as tabs from '../../screen/tabs';
import * as settings from '../../settings';
import { ROM } from '../../../generated/core/roms/vt100/7x9';
import { Entry } from '../entry';
import { Family } from '../family';
import * as express from '../../parser/express';
import * as expressAnsi from '../../parser/express-ansi';
import * as expressShort from '../../parser/express-short';
import * as parser from '../../parser/parser';
import { Tube } from '../../video/tube';
import * as vt52 from '../vt52/commands';
import * as ansiMode from './ansi-mode';
import { CHECKERBOARD, hostCodeOf } from './charsets';
import * as commands from './commands';
import * as editing from './editing';
import * as flowControl from './flow-control';
import { loadGlyphs } from './glyphs';
import * as keys from './keys';
import { resetTabs, WIDE } from './modes';
import * as motion from './motion';
import * as printer from './printer';
import * as rendition from './rendition';
import * as repetition from './repetition';
import { savedCursor } from './saved-cursor';
import { isInVt52Mode, modes } from './state';
import { vt52Mode } from './vt52-mode';

const ROWS = 24;
/** Without the advanced video option, the memory holds only this many rows of 132. */
const FEW_ROWS = 14;
const CELL_WIDTH = 10;
const NARROW_CELL_WIDTH = 9;
const CELL_HEIGHT = 10;
/** Bold is nothing but more light, so plain text has less. */
const PLAIN_LEVEL = 216;

/** In the order of the descriptor's `leds`. */
const enum Led {
  OnLine,
  Local,
  KeyboardLocked,
  L1,
}

export function create(model: Model): Family {
  modes.isVt102 = model == Model.Vt102;
  return new Vt100();
}

class Vt100 extends Family {
  describe(tube: Tube): void {
    const isWide = settings.is(Setting.Columns, WIDE);
    tube.columns = settings.get(Setting.Columns);
    tube.rows = isWide && !settings.isOn(Setting.AdvancedVideo) ? FEW_ROWS : ROWS;
    tube.useFont(ROM, isWide ? NARROW_CELL_WIDTH : CELL_WIDTH, CELL_HEIGHT);
    tube.glyphSet = settings.get(Setting.Charset);
    tube.plainLevel = PLAIN_LEVEL;
    tube.mostColumns = WIDE;
    // A smooth scroll paints one more row.
    tube.mostDots = (ROWS + 1) * WIDE * NARROW_CELL_WIDTH * CELL_HEIGHT;
  }

  loadGlyphs(): void {
    loadGlyphs();
  }

  start(): void {
    resetTabs();
  }

  configure(): void {
    motion.followSize();
    if (isInVt52Mode()) {
      vt52.learnAddressing();
    } else {
      expressAnsi.learn();
      expressShort.learn(rendition.penAfter);
    }
    motion.shareRegion();
    flowControl.followSettings();
  }

  describeEntry(entry: Entry): void {
    entry.inserts = modes.inserts;
  }

  allowsExpress(): boolean {
    express.setTerms(!flowControl.scrollsSmoothly());
    if (modes.isTyping || printer.isAutomatic || !ansiMode.printsPlainly()) return false;
    if (isInVt52Mode()) return !modes.showsVt52Graphics && !motion.isRelative;
    return ansiMode.allowsExpress();
  }

  runExpress(at: usize, end: usize): usize {
    if (isInVt52Mode()) return express.run(at, end);
    const stop = expressAnsi.run(at, end, commands.screenCommand);
    repetition.followExpress(at, stop);
    return stop;
  }

  receive(code: i32): void {
    const mark = line.length;
    if (parser.isForPrinter()) printer.pass(code);
    else if (!isInVt52Mode()) commands.receive(code);
    else if (code != ASCII.DEL) vt52Mode.receive(code);
    flowControl.withhold(mark);
  }

  /** A control code acts even within a sequence. */
  hearsFlowControl(): boolean {
    return true;
  }

  print(code: i32): void {
    repetition.print(code);
  }

  /** The printer controller passes codes on by itself, all but those that end it. */
  copyToAuxiliary(_code: i32): void {}

  /** ANSI mode swallows for itself. In VT52 mode, these three are the VT102's printer's. */
  claimsEscape(code: i32): boolean {
    if (!isInVt52Mode()) return true;
    const isPrinters = code == ASCII.X || code == ASCII.Caret || code == ASCII.Underscore;
    return (
      (isPrinters && modes.isVt102) || (!vt52.restartsEscape(code) && super.claimsEscape(code))
    );
  }

  receiveError(_error: LineError): void {
    if (aux.transparent) printer.pass(hostCodeOf(CHECKERBOARD));
    else editing.print(CHECKERBOARD);
  }

  press(key: i32, modifiers: i32): void {
    keys.press(key, modifiers);
  }

  followBacklog(): void {
    flowControl.follow();
  }

  isKeyboardLocked(): boolean {
    return keys.isLocked();
  }

  forceResume(): void {
    flowControl.giveWay();
  }

  /** One host's XOFF does not hold for the next. */
  followSignals(): void {
    if (!line.carrier) flowControl.release();
  }

  tick(): void {
    flowControl.follow();
  }

  look(stored: i32): i32 {
    return rendition.look(stored);
  }

  leds(): i32 {
    const state = 1 << (line.isOffLine ? Led.Local : Led.OnLine);
    return state | (i32(keys.isLocked()) << Led.KeyboardLocked) | (modes.leds << Led.L1);
  }

  refresh(tube: Tube): void {
    tube.showsCursor = !modes.hidesCursor;
  }

  archive(): void {
    ansiMode.archiveState();
    archive.section('vt100 saved cursor');
    savedCursor.archive();
    printer.archiveModes();
    flowControl.archiveFlow();
    tabs.archiveStops();
  }
}
