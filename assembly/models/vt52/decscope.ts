// DEC VT52, the DECscope.
import { Key } from '../../ids';
import * as archive from '../../archive';
import { ASCII } from '../../ascii';
import { line } from '../../line/line';
import * as generator from '../../video/generator';
import { ROM } from '../../../generated/core/roms/vt52/7x8';
import { Family } from '../family';
import * as express from '../shared/express';
import * as teletype from '../shared/teletype';
import { Tube } from '../shared/tube';
import { learnAddressing, Vt52Commands } from './commands';
import * as holdScreen from './hold-screen';
import { pressKey } from './keys';

const FIRST_GRAPHIC = 0x80;
/** The graphics for ^ to k, l to s, and t to ~. Unicode has only five of the eight bars. */
const SYMBOLS = '   █⅟³⁵⁷°±→…÷↓';
const BARS = '⎺⎺⎻⎻─⎼⎼⎽';
const SUBSCRIPTS = '₀₁₂₃₄₅₆₇₈₉¶';

let showsGraphics = false;
let hasAlternateKeypad = false;

function graphicOf(code: i32): i32 {
  return code >= ASCII.Caret ? FIRST_GRAPHIC + code - ASCII.Caret : code;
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
    if (!line.isOffLine) line.pushString('\x1b/K');
  }

  lineFeed(): void {
    holdScreen.lineFeed();
  }

  escape(code: i32): void {
    if (code == ASCII.OpenBracket) holdScreen.select(true);
    else if (code == ASCII.Backslash) holdScreen.select(false);
    else super.escape(code);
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
  }

  allowsExpress(): boolean {
    express.setTerms(!holdScreen.isOn);
    return !showsGraphics;
  }

  receive(code: i32): void {
    this.commands.receive(code);
  }

  print(code: i32): void {
    teletype.print(code);
  }

  press(key: i32, modifiers: i32): void {
    if (key == Key.Scroll) holdScreen.pressScroll(modifiers);
    else pressKey(key, modifiers, hasAlternateKeypad);
  }

  followBacklog(): void {
    holdScreen.followBacklog();
  }

  forceResume(): void {
    holdScreen.release();
  }

  archive(): void {
    archive.section('vt52 modes');
    showsGraphics = archive.flag(showsGraphics);
    hasAlternateKeypad = archive.flag(hasAlternateKeypad);
    holdScreen.archiveHold();
  }
}
