// ADDS Viewpoint A1 and A2, and Viewpoint 3A+. No manual was at hand: the codes are those of
// terminfo, and what happens at the edges is borrowed from the Regent 25.
import { Cell, Modifier } from '../../abi';
import { Emulation, Key, Setting, Terminator } from '../../ids';
import * as archive from '../../archive';
import { ASCII, isPrintable } from '../../ascii';
import { line } from '../../line/line';
import * as report from '../../report';
import * as cursor from '../../screen/cursor';
import * as grid from '../../screen/grid';
import * as settings from '../../settings';
import { ROM } from '../../../generated/core/roms/regent/viewpoint';
import { codeWithArrows } from '../shared/control-arrows';
import * as express from '../../parser/express';
import { keyboard } from '../../keyboard';
import * as parser from '../../parser/parser';
import { State } from '../../parser/parser';
import * as teletype from '../../screen/teletype';
import { Tube } from '../../video/tube';
import * as readBack from '../../read-back';
import * as attributes from './attributes';
import { loadCharset } from './charsets';
import { RegentCommands } from './command-set';
import { passThrough } from './commands';
import * as editing from './editing';
import * as motion from './motion';
import * as printer from './printer';

/** A cell has one attribute bit. One register says how all the cells that have it look. */
const TAG = Cell.Reverse;
const LOOKS = Cell.Dim | Cell.Blink | Cell.Hidden | Cell.Reverse | Cell.Underline;
const TAB_STEP = 8;

/** The code that followed ESC 0. */
let tagLook: i32 = ASCII.P;
let showsCursor = true;

function is3aPlus(): boolean {
  return settings.is(Setting.Emulation, Emulation.Viewpoint3aPlus);
}

export class Viewpoint extends RegentCommands {
  describe(tube: Tube): void {
    tube.glyphSet = settings.get(Setting.Charset);
    tube.useFont(ROM, 7, 10);
  }

  loadGlyphs(): void {
    loadCharset(settings.get(Setting.Charset));
  }

  configure(): void {
    if (is3aPlus()) {
      this.learnAddressing(ASCII.Equals);
      express.learnMove(ASCII.FF, express.Move.Right);
      express.learnMove(ASCII.VT, express.Move.Up);
    } else {
      super.configure();
      express.learnShortcut(shortcut);
    }
  }

  receive(code: i32): void {
    if (parser.isForPrinter()) return passThrough(code);
    if (code == ASCII.DEL) return;
    // prettier-ignore
    switch (parser.take()) {
      case State.Escape: if (is3aPlus()) escapeOf3aPlus(code); else escape(code); break;
      case State.Address: parser.hold(code, State.AddressEnd); break;
      case State.AddressEnd: motion.address(parser.held, code); break;
      case State.Argument: argument(code); break;
      default:
        if (isPrintable(code)) editing.enterText(code);
        else if (is3aPlus()) controlOf3aPlus(code);
        else control(code);
    }
  }

  claimsEscape(code: i32): boolean {
    const tagsOrClears = code >= ASCII.OpenParen && code <= ASCII.Asterisk;
    return (tagsOrClears && is3aPlus()) || super.claimsEscape(code);
  }

  press(key: i32, modifiers: i32): void {
    const isCursorKey =
      key == Key.Home || key == Key.ArrowUp || key == Key.ArrowLeft || key == Key.ArrowRight;
    if (key >= Key.F1 && key <= Key.F3) sendFunction(key - Key.F1, modifiers);
    else if (keyboard.locked || !is3aPlus() || !isCursorKey) super.press(key, modifiers);
    else keyboard.type(key == Key.Home ? ASCII.RS : codeWithArrows(key, modifiers));
  }

  look(stored: i32): i32 {
    return stored & TAG ? attributes.look((tagLook << 8) & LOOKS) : 0;
  }

  refresh(tube: Tube): void {
    tube.showsCursor = showsCursor;
  }

  archive(): void {
    archive.section('regent viewpoint');
    tagLook = archive.number(tagLook, ASCII.Tilde);
    showsCursor = archive.flag(showsCursor);
  }
}

function control(code: i32): void {
  // prettier-ignore
  switch (code) {
    case ASCII.SOH: motion.home(); break;
    case ASCII.STX: case ASCII.EOT: keyboard.locked = code == ASCII.EOT; break;
    case ASCII.ACK: motion.forward(); break;
    case ASCII.VT: case ASCII.DLE: parser.expectArgument(code); break;
    case ASCII.FF: editing.eraseAll(); break;
    case ASCII.SO: teletype.setPen(TAG); break;
    case ASCII.SI: teletype.setPen(0); break;
    case ASCII.NAK: cursor.leftWrapping(); break;
    case ASCII.SUB: cursor.upWrapping(); break;
    default: commonControl(code);
  }
}

/** For the express path. */
function shortcut(code: i32, _second: i32, _third: i32): i32 {
  if (code != ASCII.SO && code != ASCII.SI) return 0;
  control(code);
  return 1;
}

function controlOf3aPlus(code: i32): void {
  // prettier-ignore
  switch (code) {
    case ASCII.HT: cursor.toColumn(min((cursor.column | (TAB_STEP - 1)) + 1, grid.columns - 1)); break;
    case ASCII.VT: cursor.upWrapping(); break;
    case ASCII.FF: motion.forward(); break;
    case ASCII.SO: case ASCII.SI: keyboard.locked = code == ASCII.SI; break;
    case ASCII.SUB: editing.eraseAll(); break;
    case ASCII.RS: cursor.home(); break;
    default: commonControl(code);
  }
}

function commonControl(code: i32): void {
  // prettier-ignore
  switch (code) {
    case ASCII.BEL: report.bell(); break;
    case ASCII.BS: cursor.leftWrapping(); break;
    case ASCII.LF: motion.lineFeed(); break;
    case ASCII.CR: motion.carriageReturn(); break;
    case ASCII.ETB: case ASCII.CAN: showsCursor = code == ASCII.CAN; break;
    case ASCII.ESC: parser.expect(State.Escape); break;
    default: parser.rejectControl(code);
  }
}

function escape(code: i32): void {
  // prettier-ignore
  switch (code) {
    case ASCII.Y: parser.expect(State.Address); break;
    case ASCII.K: editing.eraseLine(); break;
    case ASCII.k: editing.erasePage(); break;
    case ASCII.M: editing.insertLine(); break;
    case ASCII.l: editing.deleteLine(); break;
    case ASCII.Digit5: case ASCII.Digit6: keyboard.locked = code == ASCII.Digit5; break;
    default: commonEscape(code);
  }
}

function escapeOf3aPlus(code: i32): void {
  // prettier-ignore
  switch (code) {
    case ASCII.Equals: parser.expect(State.Address); break;
    case ASCII.Question: sendCursorAddress(); break;
    case ASCII.Asterisk: editing.eraseAll(); break;
    case ASCII.T: editing.eraseLine(); break;
    case ASCII.Y: editing.erasePage(); break;
    case ASCII.CloseParen: teletype.setPen(TAG); break;
    case ASCII.OpenParen: teletype.setPen(0); break;
    case ASCII.At: case ASCII.A: printer.setCopying(code == ASCII.At); break;
    default: commonEscape(code);
  }
}

function commonEscape(code: i32): void {
  // prettier-ignore
  switch (code) {
    case ASCII.Digit0: parser.expectArgument(code); break;
    case ASCII.Digit3: case ASCII.Digit4: printer.setTransparent(code == ASCII.Digit3); break;
    default: parser.reject();
  }
}

function argument(code: i32): void {
  // prettier-ignore
  switch (parser.command) {
    case ASCII.VT: motion.addressVertically(code); break;
    case ASCII.DLE: motion.addressHorizontally(code); break;
    default: if (code >= ASCII.At) tagLook = code; else parser.reject();
  }
}

function sendCursorAddress(): void {
  if (line.isOffLine || !readBack.isAllowed()) return;
  line.pushPair(ASCII.Space + cursor.row, ASCII.Space + cursor.column);
  line.push(ASCII.CR);
}

/** The sources disagree on the CR, so it is a setting. */
function sendFunction(index: i32, modifiers: i32): void {
  if (keyboard.locked) return;
  keyboard.send(ASCII.STX);
  keyboard.send((modifiers & Modifier.Shift ? ASCII.Exclamation : ASCII.Digit1) + index);
  if (settings.is(Setting.Terminator, Terminator.Cr)) keyboard.send(ASCII.CR);
}
