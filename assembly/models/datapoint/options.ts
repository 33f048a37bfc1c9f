// The configuration options: Figure 3-9, and their flags in the down-line commands.
import { Setting } from '../../ids';
import * as settings from '../../settings';

export const enum Option {
  ReceiveBaud,
  TransmitBaud,
  Parity,
  /** This and the rest are Y or N. */
  FirstSwitch,
  WordRepeat = 23,
  Count,
}

export const FLAG_COUNT = 5;
export const FLAG_BITS = 5;
const PARITY_BITS = 2;

export const LABELS =
  'RX BAUD,TX BAUD,PARITY,DBL KEY,UP CASE,BREAK,LOC ERASE,TX ERASE,LOC HOME,TX HOME,LOC DISP,CTRL KEY,AUTO ROLL,AUTO CR/LF,ROLL DN,PRINT ALL,PRINT DEL,CURS OFF,BELL,ESC OPTS,SUB SCRN,ALPHA OPT,GP KBD,WP RPT,';

// prettier-ignore
const SETTINGS = memory.data<u8>([
  u8(Setting.Baud), u8(Setting.TransmitBaud), u8(Setting.Parity), u8(Setting.DoubleKey),
  u8(Setting.LetterCase), u8(Setting.BreakKey), u8(Setting.LocalErase), u8(Setting.TransmitErase),
  u8(Setting.LocalHome), u8(Setting.TransmitHome), u8(Setting.Duplex), u8(Setting.ControlKey),
  u8(Setting.AutoScroll), u8(Setting.AutoWrap), u8(Setting.RollDown), u8(Setting.PrintAll),
  u8(Setting.PrintDelete), u8(Setting.CursorOff), u8(Setting.MarginBell), u8(Setting.EscapeOptions),
  u8(Setting.Subscreen), u8(Setting.AlphaKey), u8(Setting.GeneralKeyboard), u8(Setting.WordRepeat),
]);

export function settingOf(option: Option): Setting {
  return load<u8>(SETTINGS + option);
}

/** Figure 3-10 is lost. The flags here follow Figure 3-9, lowest bit first, from the parity on. */
export function packFlags(): i32 {
  let flags = settings.get(Setting.Parity);
  for (let option = Option.FirstSwitch; option < Option.Count; option++) {
    flags |= i32(settings.isOn(settingOf(option))) << bitOf(option);
  }
  return flags;
}

/** Section 3.6.3.3: a host cannot change the parity or the kind of keyboard. */
export function loadFlags(flags: i32): void {
  for (let option = Option.FirstSwitch; option < Option.Count; option++) {
    const setting = settingOf(option);
    if (setting != Setting.GeneralKeyboard) settings.set(setting, (flags >> bitOf(option)) & 1);
  }
}

export function revert(): void {
  for (let option = 0; option < Option.Count; option++) settings.revert(settingOf(option));
}

function bitOf(option: Option): i32 {
  return PARITY_BITS + option - Option.FirstSwitch;
}
