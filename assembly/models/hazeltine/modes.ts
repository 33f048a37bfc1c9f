// The modes of the Hazeltine command set.
import { Cell } from '../../abi';
import { LeadIn, Setting } from '../../ids';
import * as archive from '../../archive';
import { ASCII } from '../../ascii';
import * as settings from '../../settings';

/** Background cells are stored as Protected. Foreground cells have no attribute. */
export const BACKGROUND = Cell.Protected;

export const enum Mode {
  Normal,
  Block,
  Line,
}

/** Esprit II manual, Table 4-1. */
export const enum Keypad {
  Numeric,
  LeadIn,
  Framed,
  Question,
}

/** Esprit II manual, section 4.5. */
export const enum AuxChange {
  None,
  WithDisplay,
  WithoutDisplay,
  Disable,
}

class Modes {
  /** False on the Hazeltine 1500, which has only part of the command set. */
  isEsprit: boolean = false;
  /** Another make of terminal is using the 1500's codes, and has none of its hardware. */
  isBorrowed: boolean = false;
  mode: Mode = Mode.Normal;
  inserts: boolean = false;
  keypad: Keypad = Keypad.Numeric;
  /** In block mode the lead-in key has been pressed, and the next key names a function. */
  awaitsFunction: boolean = false;
  /** Takes effect after the next character. */
  auxChange: AuxChange = AuxChange.None;
  memoryTestIsOdd: boolean = false;

  get leadIn(): i32 {
    return !this.isEsprit || settings.is(Setting.LeadIn, LeadIn.Tilde) ? ASCII.Tilde : ASCII.ESC;
  }

  get isBlock(): boolean {
    return this.mode != Mode.Normal;
  }

  leaveBlock(): void {
    this.mode = Mode.Normal;
    this.inserts = this.awaitsFunction = false;
  }

  reset(isEsprit: boolean): void {
    this.isEsprit = isEsprit;
    this.leaveBlock();
    this.keypad = Keypad.Numeric;
    this.auxChange = AuxChange.None;
  }

  archive(): void {
    archive.section('hazeltine modes');
    this.mode = archive.number(this.mode, Mode.Line);
    this.inserts = archive.flag(this.inserts);
    this.keypad = archive.number(this.keypad, Keypad.Question);
    this.awaitsFunction = archive.flag(this.awaitsFunction);
    this.auxChange = archive.number(this.auxChange, AuxChange.Disable);
    this.memoryTestIsOdd = archive.flag(this.memoryTestIsOdd);
  }
}

export const modes = new Modes();
