// Which terminal this is, and the modes that are no SET-UP feature. The others are settings.
import { Emulation, Setting } from '../../ids';
import * as archive from '../../archive';
import * as settings from '../../settings';
import * as parser from '../../parser/parser';

const ALL_LEDS = 0xf;

class Modes {
  isVt102: boolean = false;
  /** DECCKM and DECKPAM. */
  hasApplicationArrows: boolean = false;
  hasApplicationKeypad: boolean = false;
  /** IRM. */
  inserts: boolean = false;
  hidesCursor: boolean = false;
  /** SS2 or SS3 has chosen the standard set for one character. */
  isSingleShifted: boolean = false;
  showsVt52Graphics: boolean = false;
  /** L1 to L4, from bit 0. */
  leds: i32 = 0;
  /** With the margin bell on, a key has been pressed since the last line feed. */
  isTyping: boolean = false;

  reset(): void {
    this.hasApplicationArrows = this.hasApplicationKeypad = this.inserts = false;
    this.hidesCursor = this.isSingleShifted = this.showsVt52Graphics = false;
    this.leds = 0;
  }

  archive(): void {
    archive.section('vt100 modes');
    this.hasApplicationArrows = archive.flag(this.hasApplicationArrows);
    this.hasApplicationKeypad = archive.flag(this.hasApplicationKeypad);
    this.inserts = archive.flag(this.inserts);
    this.hidesCursor = archive.flag(this.hidesCursor);
    this.isSingleShifted = archive.flag(this.isSingleShifted);
    this.showsVt52Graphics = archive.flag(this.showsVt52Graphics);
    this.leds = archive.number(this.leds, ALL_LEDS);
    this.isTyping = archive.flag(this.isTyping);
  }
}

export const modes = new Modes();

// @inline
export function isInVt52Mode(): boolean {
  return settings.is(Setting.Emulation, Emulation.Vt52);
}

// @inline
export function hasExtensions(): boolean {
  return settings.isOn(Setting.Extensions);
}

/** IL, DL, DCH and IRM. */
export function hasEditing(): boolean {
  return modes.isVt102 || hasExtensions();
}

/** Passes on whether this terminal has a command, and rejects the command if not. */
export function has(isPresent: boolean): boolean {
  if (!isPresent) parser.reject();
  return isPresent;
}
