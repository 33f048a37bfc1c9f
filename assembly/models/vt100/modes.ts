// SM, RM and RIS. A mode that is also a SET-UP feature is a setting.
import { Emulation, Polarity, PrintExtent, Setting } from '../../ids';
import { ASCII } from '../../ascii';
import * as tabs from '../../screen/tabs';
import * as settings from '../../settings';
import { Sequence } from '../../parser/ansi';
import { keyboard } from '../../keyboard';
import * as parser from '../../parser/parser';
import * as teletype from '../../screen/teletype';
import { sets } from './charsets';
import * as editing from './editing';
import * as flowControl from './flow-control';
import * as motion from './motion';
import * as printer from './printer';
import { savedCursor } from './saved-cursor';
import { has, hasEditing, hasExtensions, modes } from './state';

const NARROW = 80;
export const WIDE = 132;
const TAB_WIDTH = 8;

const enum AnsiMode {
  KAM = 2,
  IRM = 4,
  SRM = 12,
  LNM = 20,
}

export const enum DecMode {
  CKM = 1,
  ANM = 2,
  COLM = 3,
  SCLM = 4,
  SCNM = 5,
  OM = 6,
  AWM = 7,
  ARM = 8,
  INLM = 9,
  PFF = 18,
  PEX = 19,
  TCEM = 25,
}

/** The settings that the host can change, and so a reset puts back. */
const HOSTS_SETTINGS: StaticArray<Setting> = [
  Setting.SelfEcho,
  Setting.AutoCarriageReturn,
  Setting.Emulation,
  Setting.Columns,
  Setting.SmoothScroll,
  Setting.Polarity,
  Setting.AutoWrap,
  Setting.AutoRepeat,
  Setting.Interlace,
  Setting.PrintFormFeed,
  Setting.PrintExtent,
];

export function setModes(sequence: Sequence, isSet: boolean): void {
  for (let index = 0; index < sequence.length; index++) {
    const mode = sequence.parameter(index);
    if (sequence.marker == ASCII.Question) setDecMode(mode, isSet);
    else setAnsiMode(mode, isSet);
  }
}

function setAnsiMode(mode: AnsiMode, isSet: boolean): void {
  // prettier-ignore
  switch (mode) {
    case AnsiMode.KAM: if (has(modes.isVt102)) keyboard.locked = isSet; break;
    case AnsiMode.IRM: if (has(hasEditing())) modes.inserts = isSet; break;
    case AnsiMode.SRM: if (has(modes.isVt102)) settings.set(Setting.SelfEcho, i32(!isSet)); break;
    case AnsiMode.LNM: settings.set(Setting.AutoCarriageReturn, i32(isSet)); break;
    default: parser.reject();
  }
}

export function setDecMode(mode: DecMode, isSet: boolean): void {
  // prettier-ignore
  switch (mode) {
    case DecMode.CKM: modes.hasApplicationArrows = isSet; break;
    case DecMode.ANM: settings.set(Setting.Emulation, isSet ? Emulation.Ansi : Emulation.Vt52); break;
    case DecMode.COLM: settings.set(Setting.Columns, isSet ? WIDE : NARROW); editing.fillScreen(ASCII.Space); break;
    case DecMode.SCLM: settings.set(Setting.SmoothScroll, i32(isSet)); break;
    case DecMode.SCNM: settings.set(Setting.Polarity, isSet ? Polarity.DarkOnLight : Polarity.LightOnDark); break;
    case DecMode.OM: motion.setRelative(isSet); break;
    case DecMode.AWM: settings.set(Setting.AutoWrap, i32(isSet)); if (!isSet) motion.deferWrap(false); break;
    case DecMode.ARM: settings.set(Setting.AutoRepeat, i32(isSet)); break;
    case DecMode.INLM: settings.set(Setting.Interlace, i32(isSet)); break;
    case DecMode.PFF: if (has(modes.isVt102)) settings.set(Setting.PrintFormFeed, i32(isSet)); break;
    case DecMode.PEX: if (has(modes.isVt102)) settings.set(Setting.PrintExtent, isSet ? PrintExtent.Screen : PrintExtent.Region); break;
    case DecMode.TCEM: if (has(hasExtensions())) modes.hidesCursor = !isSet; break;
    default: parser.reject();
  }
}

export function resetTabs(): void {
  tabs.setEvery(TAB_WIDTH);
}

export function reset(): void {
  for (let index = 0; index < HOSTS_SETTINGS.length; index++) {
    settings.revert(unchecked(HOSTS_SETTINGS[index]));
  }
  modes.reset();
  sets.reset();
  printer.stop();
  flowControl.release();
  resetTabs();
  keyboard.locked = false;
  teletype.setPen(0);
  motion.setRelative(false);
  editing.fillScreen(ASCII.Space);
  savedCursor.save();
}
