// DEC VT52, the DECscope.
import { Key, Setting } from '../../ids';
import * as archive from '../../archive';
import { ASCII } from '../../ascii';
import * as backlog from '../../line/backlog';
import { line } from '../../line/line';
import * as cursor from '../../screen/cursor';
import * as edit from '../../screen/edit';
import * as window from '../../screen/window';
import * as settings from '../../settings';
import * as generator from '../../video/generator';
import { ROM } from '../../../generated/core/roms/vt52/7x8';
import { Family } from '../family';
import * as express from '../../parser/express';
import * as parser from '../../parser/parser';
import * as teletype from '../../screen/teletype';
import { Tube } from '../../video/tube';
import { learnAddressing, restartsEscape, Vt52Commands } from './commands';
import * as copier from './copier';
import { characterOf, graphicOf } from './graphics';
import { HoldScreen } from './hold-screen';
import { pressKey } from './keys';

/** The graphics for ^ to k, l to s, and t to ~. Unicode has only five of the eight bars. */
const SYMBOLS = '   █⅟³⁵⁷°±→…÷↓';
const BARS = '⎺⎺⎻⎻─⎼⎼⎽';
const SUBSCRIPTS = '₀₁₂₃₄₅₆₇₈₉¶';

const holdScreen = new HoldScreen(backlog.CAPACITY, 0);
let showsGraphics = false;
let hasAlternateKeypad = false;

function hasCopier(): boolean {
  return settings.isOn(Setting.Copier);
}

/** These are the H19's, not the VT52's, but Vim sends them whatever terminfo says. */
function shiftRows(inserts: boolean): void {
  parser.reject();
  if (!settings.isOn(Setting.ModernHost)) return;
  if (inserts) edit.insertRow(cursor.row, window.bottom(), ASCII.Space);
  else edit.deleteRow(cursor.row, window.bottom(), ASCII.Space);
  cursor.toColumn(0);
}

class Commands extends Vt52Commands {
  print(code: i32): void {
    teletype.print(showsGraphics ? graphicOf(code) : code);
  }

  selectGraphics(isOn: boolean): void {
    showsGraphics = isOn;
  }

  selectAlternateKeypad(isOn: boolean): void {
    hasAlternateKeypad = isOn;
  }

  identify(): void {
    if (!line.isOffLine) line.pushString(hasCopier() ? '\x1b/L' : '\x1b/K');
  }

  lineFeed(): void {
    copier.noteLineFeed();
    if (!holdScreen.holdsLineFeed()) super.lineFeed();
  }

  escape(code: i32): void {
    if (code == ASCII.OpenBracket) holdScreen.select(true);
    else if (code == ASCII.Backslash) holdScreen.select(false);
    else if (code == ASCII.L || code == ASCII.M) shiftRows(code == ASCII.L);
    else if (!hasCopier() || !copier.escape(code)) super.escape(code);
  }
}

export class Decscope extends Family {
  private readonly commands: Commands = new Commands();

  describe(tube: Tube): void {
    tube.useFont(ROM, 9, 10);
  }

  loadGlyphs(): void {
    generator.assignAll(graphicOf(ASCII.Caret), ROM, SYMBOLS);
    generator.assignAll(graphicOf(ASCII.t), ROM, SUBSCRIPTS);
    for (let row = 0; row < BARS.length; row++) {
      generator.setRow(graphicOf(ASCII.l + row), row, (1 << ROM.width) - 1);
      generator.setCharacter(graphicOf(ASCII.l + row), BARS.charCodeAt(row));
    }
  }

  configure(): void {
    learnAddressing();
    if (!hasCopier()) copier.stop();
    holdScreen.followBacklog();
  }

  allowsExpress(): boolean {
    express.setTerms(!holdScreen.isOn);
    return !showsGraphics && copier.isIdle();
  }

  receive(code: i32): void {
    if (copier.isController && !parser.isEcho) copier.pass(code);
    else this.commands.receive(code);
  }

  print(code: i32): void {
    if (copier.isController) copier.pass(characterOf(code));
    else teletype.print(code);
  }

  claimsEscape(code: i32): boolean {
    if (copier.isController) return true;
    const isCopiers = code == ASCII.X || code == ASCII.Caret || code == ASCII.Underscore;
    return (isCopiers && hasCopier()) || (!restartsEscape(code) && super.claimsEscape(code));
  }

  /** A control code acts even within a sequence. */
  hearsFlowControl(): boolean {
    return true;
  }

  press(key: i32, modifiers: i32): void {
    if (key == Key.Scroll) holdScreen.pressScroll(modifiers);
    else pressKey(key, modifiers, hasAlternateKeypad);
  }

  followBacklog(): void {
    holdScreen.followBacklog();
  }

  forceResume(): void {
    super.forceResume();
    holdScreen.release();
  }

  archive(): void {
    archive.section('vt52 modes');
    showsGraphics = archive.flag(showsGraphics);
    hasAlternateKeypad = archive.flag(hasAlternateKeypad);
    holdScreen.archive();
    copier.archiveModes();
  }
}
