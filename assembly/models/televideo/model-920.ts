// The 912 and 920, as their firmware A49C1 behaves.
import { Setting } from '../../ids';
import * as archive from '../../archive';
import { ASCII } from '../../ascii';
import * as block from '../../line/block';
import { line } from '../../line/line';
import * as cursor from '../../screen/cursor';
import * as settings from '../../settings';
import { ROM } from '../../../generated/core/roms/televideo/6x8';
import * as express from '../../parser/express';
import { Tube } from '../../video/tube';
import { merge, Stored } from './attributes';
import * as editing from './editing';
import * as printer from './printer';
import { shortcut, TeleVideo } from './terminal';
import * as transmission from './transmission';

export class Model920 extends TeleVideo {
  /** A CR tells the host when a print has ended. */
  private owesReturn: boolean = false;

  describe(tube: Tube): void {
    tube.pages = settings.get(Setting.Pages);
    tube.useFont(ROM, 7, 10);
  }

  configure(): void {
    super.configure();
    express.learnShortcut(shortcut920);
    transmission.followTerminator();
  }

  protected escape(code: i32): void {
    if (code == ASCII.Plus) editing.clearAll(ASCII.Space);
    else if (code == ASCII.P) this.printToCursor();
    else if (!attributeCommand(code)) super.escape(code);
  }

  private printToCursor(): void {
    printer.printToCursor();
    this.owesReturn = transmission.maySend();
    if (!block.isUnderWay()) this.endBlock(block.Outcome.Printed);
  }

  endBlock(outcome: block.Outcome): void {
    if (this.owesReturn && outcome == block.Outcome.Printed) line.push(ASCII.CR);
    this.owesReturn = false;
  }

  archive(): void {
    super.archive();
    archive.section('televideo 920');
    this.owesReturn = archive.flag(this.owesReturn);
  }

  claimsEscape(code: i32): boolean {
    return code == ASCII.Caret || code == ASCII.Underscore || super.claimsEscape(code);
  }
}

/** Returns whether the code is one of these. */
function attributeCommand(code: i32): boolean {
  // prettier-ignore
  switch (code) {
    case ASCII.j: enterAttribute(Stored.Reverse); break;
    case ASCII.k: enterAttribute(Stored.None, Stored.Reverse); break;
    case ASCII.l: enterAttribute(Stored.Underline); break;
    case ASCII.m: enterAttribute(Stored.None, Stored.Underline); break;
    case ASCII.Caret: enterAttribute(Stored.Blink); break;
    case ASCII.Underscore: enterAttribute(Stored.Blank); break;
    case ASCII.q: enterAttribute(Stored.Steady); break;
    case ASCII.o: enterAttribute(Stored.Unlisted); break;
    default: return false;
  }
  return true;
}

/** For the express path. At the end of a row an attribute may scroll, or turn the page. */
function shortcut920(code: i32, second: i32, third: i32): i32 {
  if (code == ASCII.ESC && !cursor.isInLastColumn() && attributeCommand(second)) return 2;
  return shortcut(code, second, third);
}

function enterAttribute(on: Stored, off: Stored = Stored.None): void {
  editing.enter(merge(cursor.cell(), on, off));
}
