// The H19's modes. Those that have a switch are settings, which the host changes until a reset.
import { Cell } from '../../../abi';
import { CursorShape, Emulation, Setting } from '../../../ids';
import * as archive from '../../../archive';
import * as settings from '../../../settings';
import { keyboard } from '../../../keyboard';
import * as parser from '../../../parser/parser';
import * as teletype from '../../../screen/teletype';
import { HoldScreen } from '../hold-screen';
import * as screen from './screen';

const BUFFER_SIZE = 128;
/** XON goes out once more than this much of the buffer is free. */
const FREE_FOR_XON = 32;
const RATES: StaticArray<i32> = [
  110, 150, 300, 600, 1200, 1800, 2000, 2400, 3600, 4800, 7200, 9600, 19200,
];
const SWITCHES: StaticArray<Setting> = [
  Setting.Baud,
  Setting.CursorShape,
  Setting.KeyClick,
  Setting.AutoWrap,
  Setting.AutoLineFeed,
  Setting.AutoCarriageReturn,
  Setting.Emulation,
  Setting.ShiftedKeypad,
];

/** The numbers of ESC x and ESC y. */
export const enum Mode {
  StatusRow = 1,
  NoClick,
  HoldScreen,
  BlockCursor,
  CursorOff,
  ShiftedKeypad,
  AlternateKeypad,
  AutoLineFeed,
  AutoCarriageReturn,
}

class Modes {
  inserts: boolean = false;
  showsGraphics: boolean = false;
  hidesCursor: boolean = false;
  hasAlternateKeypad: boolean = false;

  get isAnsi(): boolean {
    return settings.is(Setting.Emulation, Emulation.Ansi);
  }

  set(mode: Mode, isOn: boolean): void {
    // prettier-ignore
    switch (mode) {
      case Mode.StatusRow: screen.showStatusRow(isOn); break;
      case Mode.NoClick: settings.set(Setting.KeyClick, i32(!isOn)); break;
      case Mode.HoldScreen: holdScreen.select(isOn); break;
      case Mode.BlockCursor: settings.set(Setting.CursorShape, isOn ? CursorShape.Block : CursorShape.Underline); break;
      case Mode.CursorOff: this.hidesCursor = isOn; break;
      case Mode.ShiftedKeypad: settings.set(Setting.ShiftedKeypad, i32(isOn)); break;
      case Mode.AlternateKeypad: this.hasAlternateKeypad = isOn; break;
      case Mode.AutoLineFeed: settings.set(Setting.AutoLineFeed, i32(isOn)); break;
      case Mode.AutoCarriageReturn: settings.set(Setting.AutoCarriageReturn, i32(isOn)); break;
      default: parser.reject();
    }
  }

  selectAnsi(isOn: boolean): void {
    settings.set(Setting.Emulation, isOn ? Emulation.Ansi : Emulation.Heath);
  }

  selectReverse(isOn: boolean): void {
    teletype.setPen(isOn ? Cell.Reverse : 0);
  }

  selectWrap(isOn: boolean): void {
    settings.set(Setting.AutoWrap, i32(isOn));
  }

  /** The slowest rate is number 0. */
  selectRate(index: i32): void {
    if (u32(index) < u32(RATES.length)) settings.set(Setting.Baud, unchecked(RATES[index]));
    else parser.reject();
  }

  /** Back to the switches, with a blank screen. */
  reset(): void {
    for (let index = 0; index < SWITCHES.length; index++)
      settings.revert(unchecked(SWITCHES[index]));
    this.inserts = this.showsGraphics = this.hidesCursor = this.hasAlternateKeypad = false;
    this.selectReverse(false);
    keyboard.locked = false;
    holdScreen.select(false);
    screen.reset();
  }

  archive(): void {
    archive.section('vt52 h19 modes');
    this.inserts = archive.flag(this.inserts);
    this.showsGraphics = archive.flag(this.showsGraphics);
    this.hidesCursor = archive.flag(this.hidesCursor);
    this.hasAlternateKeypad = archive.flag(this.hasAlternateKeypad);
  }
}

export const holdScreen = new HoldScreen(BUFFER_SIZE, BUFFER_SIZE - FREE_FOR_XON - 1);
export const modes = new Modes();
