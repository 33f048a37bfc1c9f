// The modes of the Hazeltine command set.
import { Cell } from '../../abi';
import { LeadIn, Setting } from '../../ids';
import * as archive from '../../archive';
import { ASCII } from '../../ascii';
import * as settings from '../../settings';

/** Background cells are stored as Protected. Foreground cells have no attribute. */
export const BACKGROUND = Cell.Protected;

/** How much of the command set a terminal has. */
export const enum Level {
  Hazeltine1500,
  Esprit,
}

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
  isEsprit: boolean = false;
  mode: Mode = Mode.Normal;
  inserts: boolean = false;
  keypad: Keypad = Keypad.Numeric;
  /** In block mode the lead-in key has been pressed, and the next key names a function. */
  awaitsFunction: boolean = false;
  /** Takes effect after the host's next character. */
  auxChange: AuxChange = AuxChange.None;
  /** Takes effect after the next that is typed. */
  typedAuxChange: AuxChange = AuxChange.None;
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

  reset(level: Level): void {
    this.isEsprit = level == Level.Esprit;
    this.leaveBlock();
    this.keypad = Keypad.Numeric;
    this.auxChange = this.typedAuxChange = AuxChange.None;
  }

  archive(): void {
    archive.section('hazeltine modes');
    this.mode = archive.number(this.mode, Mode.Line);
    this.inserts = archive.flag(this.inserts);
    this.keypad = archive.number(this.keypad, Keypad.Question);
    this.awaitsFunction = archive.flag(this.awaitsFunction);
    this.auxChange = archive.number(this.auxChange, AuxChange.Disable);
    this.memoryTestIsOdd = archive.flag(this.memoryTestIsOdd);
    this.typedAuxChange = archive.number(this.typedAuxChange, AuxChange.Disable);
  }
}

export const modes = new Modes();
