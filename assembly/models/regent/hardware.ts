// What a Regent has besides its commands: fonts, status line, ports, error mark and monitor keys.
import { Cell, LineError, Modifier } from '../../abi';
import { Key, Setting } from '../../ids';
import { ASCII } from '../../ascii';
import { aux } from '../../line/auxiliary';
import * as backlog from '../../line/backlog';
import * as block from '../../line/block';
import { line } from '../../line/line';
import * as settings from '../../settings';
import * as generator from '../../video/generator';
import { ROM as ROM_5X8 } from '../../../generated/core/roms/regent/5x8';
import { ROM as ROM_7X8 } from '../../../generated/core/roms/regent/7x8';
import { ROM as ROM_8X8 } from '../../../generated/core/roms/regent/8x8';
import { keyboard } from '../../keyboard';
import * as parser from '../../parser/parser';
import { State } from '../../parser/parser';
import { Entry } from '../entry';
import { Tube } from '../../video/tube';
import * as attributes from './attributes';
import { loadCharset } from './charsets';
import { RegentCommands } from './command-set';
import * as commands from './commands';
import * as editing from './editing';
import { has, Insertion, Mode, modes, Trait } from './modes';
import * as printer from './printer';
import * as progress from './progress';
import * as status from './status';
import * as statusLine from './status-line';
import * as transmission from './transmission';

export class Regent extends RegentCommands {
  describe(tube: Tube): void {
    tube.hasStatusLine = (this.traits & Trait.Status) != 0;
    tube.glyphSet = settings.get(Setting.Charset);
    if (this.traits & Trait.Series200) tube.useFont(ROM_8X8, 8, 10);
    else if (tube.hasStatusLine) tube.useFont(ROM_7X8, 9, 10);
    else tube.useFont(ROM_5X8, 7, 10);
  }

  loadGlyphs(): void {
    loadCharset(settings.get(Setting.Charset));
    if (this.traits & Trait.Status) generator.drawLineSymbols();
  }

  start(): void {
    super.start();
    if (!has(Trait.Status)) return;
    status.test();
    if (settings.isOn(Setting.PowerUpStatus) && !line.isOffLine) status.send();
  }

  configure(): void {
    super.configure();
    printer.followReadiness();
  }

  allowsExpress(): boolean {
    return !status.isFleeting() && super.allowsExpress();
  }

  receive(code: i32): void {
    status.dismiss();
    commands.receive(code);
  }

  copyToAuxiliary(code: i32): void {
    printer.forward(code);
  }

  overhear(code: i32): void {
    status.dismiss();
    commands.overhear(code);
  }

  /** Regent 200 manual, section 4: ESC s is the one command that a transmission does not shut out. */
  overhearDuringBlock(code: i32): void {
    if (commands.watchForEscape(code) == ASCII.s) commands.resetAndAnswer();
  }

  /** It ends a print too. The bytes that have waited then have their turn, ESC s last. */
  followBacklog(): void {
    if (backlog.isPaused && backlog.endsWith(ASCII.ESC, ASCII.s)) block.abort();
  }

  forceResume(): void {
    super.forceResume();
    status.endDelay();
  }

  endBlock(outcome: block.Outcome): void {
    transmission.finish(outcome == block.Outcome.Transmitted);
  }

  worksDuringBlock(key: i32): boolean {
    return key == Key.Reset || super.worksDuringBlock(key);
  }

  /** The peripheral talks to the host, or off line to the screen. Regent 200 manual, section 5. */
  receiveAuxiliary(code: i32): void {
    if (!aux.isOpen) return;
    if (!line.isOffLine) line.push(code);
    const isHeard = has(Trait.Series40) && settings.isHalfDuplex() && !aux.transparent;
    if (line.isOffLine || isHeard) keyboard.perform(code);
  }

  followSignals(): void {
    printer.followReadiness();
  }

  tick(): void {
    printer.followReadiness();
    status.tick();
    progress.follow();
  }

  /** The 20 and 25 check marking and spacing parity too. */
  checksParity(): boolean {
    const checksAll = !has(Trait.Status) && settings.isOn(Setting.ParityCheck);
    return checksAll || super.checksParity();
  }

  receiveError(error: LineError): void {
    if (!has(Trait.Series40)) {
      parser.expect(State.Ground);
      return markError(error);
    }
    status.noteError(error);
    this.receive(ASCII.Asterisk);
  }

  press(key: i32, modifiers: i32): void {
    status.endDelay();
    const isMonitorKey = key == ASCII.Digit1 || key == ASCII.Digit2;
    if (isMonitorKey && modifiers & Modifier.Ctrl && !has(Trait.Series200) && !keyboard.locked)
      return settings.set(Setting.Monitor, i32(key == ASCII.Digit1));
    super.press(key, modifiers);
    if (key == Key.Break) hearOwnBreak();
  }

  /** Display Terminal Guide, "Audible Key Feedback": CASE emits no code. */
  clicks(key: i32): boolean {
    return key != Key.Case;
  }

  /** Section 7 of each manual, "Request to Send and Clear to Send". */
  endsTurn(code: i32): boolean {
    if (!has(Trait.Status)) return code < ASCII.Space;
    const needsLineFeed = has(Trait.Series200) && !settings.isOn(Setting.AutoLineFeed);
    return code == (needsLineFeed ? ASCII.LF : ASCII.CR);
  }

  describeEntry(entry: Entry): void {
    entry.guard = attributes.eraseGuard();
    entry.hasFieldAtHome = false;
    entry.isBlock = modes.isBuffered;
    entry.isDesign = modes.mode == Mode.Form;
    entry.inserts = modes.insertion != Insertion.Off;
  }

  look(stored: i32): i32 {
    return attributes.look(stored);
  }

  refresh(tube: Tube): void {
    attributes.isFormatted();
    tube.showsCursor = !modes.displayOff;
    tube.showsStatusLine = has(Trait.Status) && !modes.statusLineOff;
    if (tube.showsStatusLine) statusLine.draw();
  }

  archive(): void {
    if (!has(Trait.Status)) return;
    modes.archive();
    status.archiveResults();
    printer.archiveReadiness();
    if (has(Trait.Buffered)) progress.archiveRest();
    attributes.noteAttribute(Cell.Protected);
  }
}

/** In half duplex the terminal hears its own break, as a framing error. */
function hearOwnBreak(): void {
  const hearsItself = settings.isHalfDuplex() && !line.isOffLine;
  if (hearsItself && settings.isOn(Setting.ParityCheck)) markError(LineError.Framing);
}

function markError(error: LineError): void {
  status.noteError(error);
  if (!aux.transparent) editing.enter(ASCII.Asterisk);
}
