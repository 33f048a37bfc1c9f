// What the 912, 920 and 950 share: the ADM-3A's cursor codes, and one-letter escapes.
import { Setting } from '../../ids';
import { ASCII, isPrintable } from '../../ascii';
import * as report from '../../report';
import * as cursor from '../../screen/cursor';
import * as grid from '../../screen/grid';
import * as tabs from '../../screen/tabs';
import * as settings from '../../settings';
import * as view from '../../video/view';
import { Entry } from '../entry';
import { Family } from '../family';
import * as express from '../../parser/express';
import { keyboard } from '../../keyboard';
import * as parser from '../../parser/parser';
import { State } from '../../parser/parser';
import * as teletype from '../../screen/teletype';
import * as attributes from './attributes';
import * as editing from './editing';
import * as flowControl from './flow-control';
import * as keys from './keys';
import { MARK, modes } from './modes';
import * as motion from './motion';
import * as printer from './printer';
import * as transmission from './transmission';

export abstract class TeleVideo extends Family {
  start(): void {
    view.useFieldRule(new attributes.TeleVideoRule());
  }

  configure(): void {
    express.learnAddressing(
      ASCII.ESC,
      ASCII.Equals,
      express.Order.RowFirst,
      (code: i32): i32 => plainCoordinate(code, grid.rows),
      (code: i32): i32 => plainCoordinate(code, grid.columns),
    );
    express.learnMove(ASCII.FF, express.Move.Right);
    express.learnMove(ASCII.VT, express.Move.Up);
    // Taking out a page may have brought another into view.
    motion.slideForward();
    flowControl.follow();
  }

  allowsExpress(): boolean {
    express.setTerms(!modes.protects && !motion.flips(), ASCII.Space, modes.guard, true);
    return !printer.holdsEscape;
  }

  receive(code: i32): void {
    this.interpret(parser.take(), code);
  }

  protected interpret(state: State, code: i32): void {
    // prettier-ignore
    switch (state) {
      case State.Ground: if (isPrintable(code)) this.text(code); else this.control(code); break;
      case State.Escape: if (code >= ASCII.Space) this.escape(code); else if (code != ASCII.ESC) this.control(code); break;
      case State.Address: parser.hold(code, State.AddressEnd); break;
      case State.AddressEnd: motion.address(parser.held, code); break;
      default: this.argument(state, code);
    }
  }

  protected text(code: i32): void {
    editing.enter(code);
  }

  protected control(code: i32): void {
    // prettier-ignore
    switch (code) {
      case ASCII.BEL: report.bell(); break;
      case ASCII.BS: motion.left(); break;
      case ASCII.HT: motion.tab(); break;
      case ASCII.LF: motion.lineFeed(); break;
      case ASCII.VT: motion.up(); break;
      case ASCII.FF: motion.right(); break;
      case ASCII.CR: motion.carriageReturn(); break;
      case ASCII.SUB: editing.clearUnprotected(modes.fill); break;
      case ASCII.ESC: parser.expect(State.Escape); break;
      case ASCII.RS: motion.home(); break;
      case ASCII.US: motion.newLine(); break;
      default: parser.rejectControl(code);
    }
  }

  protected escape(code: i32): void {
    // prettier-ignore
    switch (code) {
      case ASCII.Equals: parser.expect(State.Address); break;
      case ASCII.Minus: parser.expectArguments(code); break;
      case ASCII.Question: transmission.sendAddress(false); break;
      case ASCII.Slash: transmission.sendAddress(true); break;
      case ASCII.CloseParen: case ASCII.OpenParen: setWriteProtect(code); break;
      case ASCII.Ampersand: editing.protect(); break;
      case ASCII.Apostrophe: modes.protects = false; break;
      case ASCII.Asterisk: editing.clearAll(ASCII.NUL); break;
      case ASCII.Colon: editing.clearUnprotected(ASCII.NUL); break;
      case ASCII.Semicolon: editing.clearUnprotected(modes.fill); break;
      case ASCII.T: editing.eraseRow(modes.fill); break;
      case ASCII.t: editing.eraseRow(ASCII.NUL); break;
      case ASCII.Y: editing.erasePage(modes.fill); break;
      case ASCII.y: editing.erasePage(ASCII.NUL); break;
      case ASCII.Q: editing.insertCharacter(); break;
      case ASCII.W: editing.deleteCharacter(); break;
      case ASCII.E: editing.insertRow(); break;
      case ASCII.R: editing.deleteRow(); break;
      case ASCII.Digit1: editing.setTab(); break;
      case ASCII.Digit2: tabs.set(cursor.column, false); break;
      case ASCII.Digit3: tabs.clearAll(); break;
      case ASCII.i: motion.nextField(); break;
      case ASCII.I: motion.backTab(); break;
      case ASCII.K: motion.turnPage(1); break;
      case ASCII.v: modes.flips = true; break;
      case ASCII.w: modes.flips = false; break;
      case ASCII.Digit4: transmission.sendToCursor(cursor.rowStart(), false); break;
      case ASCII.Digit5: transmission.sendToCursor(0, false); break;
      case ASCII.Digit6: transmission.sendToCursor(cursor.rowStart(), true); break;
      case ASCII.Digit7: transmission.sendToCursor(0, true); break;
      case ASCII.S: transmission.sendMessage(false); break;
      case ASCII.s: transmission.sendMessage(true); break;
      case ASCII.Quote: keyboard.locked = false; break;
      case ASCII.Hash: keyboard.locked = true; break;
      case ASCII.At: printer.open(false); break;
      case ASCII.A: printer.close(); break;
      default: parser.reject();
    }
  }

  /** ESC - is the one shared command with arguments: a page, a row and a column. */
  protected argument(state: State, code: i32): void {
    if (state != State.Data || !parser.collect(code, 3)) return;
    motion.showPage(parser.argument(0));
    motion.address(parser.argument(1), code);
  }

  print(code: i32): void {
    editing.enter(code);
  }

  /** Terminfo uses the parentheses, for half intensity. */
  claimsEscape(code: i32): boolean {
    return (code >= ASCII.OpenParen && code <= ASCII.Plus) || super.claimsEscape(code);
  }

  /** A control code acts after ESC too. */
  hearsFlowControl(): boolean {
    return parser.state <= State.Escape;
  }

  copyToAuxiliary(code: i32): void {
    printer.copy(code);
  }

  press(key: i32, modifiers: i32): void {
    keys.press(key, modifiers);
  }

  followBacklog(): void {
    flowControl.follow();
  }

  forceResume(): void {
    flowControl.giveWay();
  }

  tick(): void {
    flowControl.follow();
  }

  describeEntry(entry: Entry): void {
    entry.guard = modes.guard;
    entry.isBlock = settings.isOn(Setting.BlockMode);
    entry.inserts = modes.inserts;
  }

  look(stored: i32): i32 {
    return attributes.look(stored);
  }

  archive(): void {
    modes.archive();
    tabs.archiveStops();
    printer.archivePort();
    keys.archiveKeys();
    flowControl.archiveFlow();
  }
}

function setWriteProtect(code: i32): void {
  teletype.setPen(code == ASCII.CloseParen ? MARK : 0);
}

/** For the express path. */
export function shortcut(code: i32, second: i32, _third: i32): i32 {
  if (code != ASCII.ESC || (second != ASCII.CloseParen && second != ASCII.OpenParen)) return 0;
  setWriteProtect(second);
  return 2;
}

/** A coordinate that wraps round is left to the model, which rejects it. */
function plainCoordinate(code: i32, limit: i32): i32 {
  return u32(code - ASCII.Space) < u32(limit) ? code - ASCII.Space : express.UNKNOWN;
}
