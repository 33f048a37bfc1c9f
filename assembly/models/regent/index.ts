// ADDS Regent 20, 25, 40, 60 and 200.
import { Cell, LineError } from '../../abi';
import { Model, Setting } from '../../ids';
import { ASCII } from '../../ascii';
import { aux } from '../../line/auxiliary';
import { line } from '../../line/line';
import * as settings from '../../settings';
import * as generator from '../../video/generator';
import { ROM as ROM_5X8 } from '../../../generated/core/roms/regent/5x8';
import { ROM as ROM_7X8 } from '../../../generated/core/roms/regent/7x8';
import { ROM as ROM_8X8 } from '../../../generated/core/roms/regent/8x8';
import { Family } from '../family';
import * as express from '../shared/express';
import { keyboard } from '../shared/keyboard';
import * as parser from '../shared/parser';
import { State } from '../shared/parser';
import { Tube } from '../shared/tube';
import * as attributes from './attributes';
import { loadCharset } from './charsets';
import * as commands from './commands';
import * as editing from './editing';
import * as keys from './keys';
import { become, has, Insertion, modes, Trait, traitsOf } from './modes';
import * as motion from './motion';
import * as status from './status';
import * as statusLine from './status-line';

export function create(model: Model): Family {
  return new Regent(model);
}

export class Regent extends Family {
  constructor(
    private readonly model: Model,
    private readonly isEmulated: boolean = false,
  ) {
    super();
  }

  describe(tube: Tube): void {
    tube.hasStatusLine = (traitsOf(this.model) & Trait.Status) != 0;
    tube.glyphSet = settings.get(Setting.Charset);
    if (this.model == Model.Regent200) tube.useFont(ROM_8X8, 8, 10);
    else if (tube.hasStatusLine) tube.useFont(ROM_7X8, 9, 10);
    else tube.useFont(ROM_5X8, 7, 10);
  }

  loadGlyphs(): void {
    loadCharset(settings.get(Setting.Charset));
    if (traitsOf(this.model) & Trait.Status) generator.drawLineSymbols();
  }

  start(): void {
    become(traitsOf(this.model) | (this.isEmulated ? 0 : Trait.OwnHardware));
    if (!has(Trait.Status)) return;
    status.test();
    if (settings.isOn(Setting.PowerUpStatus)) commands.answer();
  }

  configure(): void {
    express.learnAddressing(
      ASCII.ESC,
      ASCII.Y,
      express.Order.RowFirst,
      // DEL is padding even inside an address.
      (code: i32): i32 => (code == ASCII.DEL ? express.UNKNOWN : motion.rowOf(code)),
      (code: i32): i32 => (code == ASCII.DEL ? express.UNKNOWN : motion.columnOf(code)),
    );
    express.learnMove(ASCII.ACK, express.Move.Right);
    express.learnMove(ASCII.NAK, express.Move.Left);
    express.learnMove(ASCII.SUB, express.Move.Up);
  }

  allowsExpress(): boolean {
    // Scrolling a form moves its protection, which the express path does not follow.
    const guard = attributes.entryGuard();
    express.setTerms(modes.scrolls && guard == 0, ASCII.Space, guard);
    return !modes.drawsLines && modes.insertion == Insertion.Off;
  }

  receive(code: i32): void {
    commands.receive(code);
  }

  print(code: i32): void {
    editing.enter(code);
  }

  overhear(code: i32): void {
    commands.overhear(code);
  }

  /** The peripheral talks to the host, or off line to the screen. Regent 200 manual, section 5. */
  receiveAuxiliary(code: i32): void {
    if (!aux.isOpen) return;
    if (line.isOffLine) keyboard.perform(code);
    else line.push(code);
  }

  /** The 20 and 25 check marking and spacing parity too. */
  checksParity(): boolean {
    const checksAll = !has(Trait.Status) && settings.isOn(Setting.ParityCheck);
    return checksAll || super.checksParity();
  }

  receiveError(error: LineError): void {
    parser.expect(State.Ground);
    keys.showError(error);
  }

  press(key: i32, modifiers: i32): void {
    keys.press(key, modifiers);
  }

  /** Section 7 of each manual, "Request to Send and Clear to Send". */
  endsTurn(code: i32): boolean {
    if (!has(Trait.Status)) return code < ASCII.Space;
    const needsLineFeed = has(Trait.Series200) && !settings.isOn(Setting.AutoLineFeed);
    return code == (needsLineFeed ? ASCII.LF : ASCII.CR);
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
    attributes.noteAttribute(Cell.Protected);
  }
}
