// Hazeltine 1500 and Esprit II.
import { Cell } from '../../abi';
import { Emulation, Model, Setting } from '../../ids';
import { ASCII } from '../../ascii';
import { aux } from '../../line/auxiliary';
import * as settings from '../../settings';
import * as generator from '../../video/generator';
import { Adm3a } from '../adm-3a';
import { Family } from '../family';
import { Regent } from '../regent';
import * as express from '../shared/express';
import * as teletype from '../shared/teletype';
import * as commands from './commands';
import * as editing from './editing';
import { EspritEmulation } from './emulation';
import * as flowControl from './flow-control';
import { HazeltineHardware } from './hardware';
import * as keys from './keys';
import { AuxChange, BACKGROUND, modes } from './modes';

export function create(model: Model): Family {
  return new Hazeltine(model);
}

export class Hazeltine extends HazeltineHardware {
  private readonly asAdm3a: Family = new EspritEmulation(new Adm3a());
  private readonly asRegent: Family = new EspritEmulation(new Regent(Model.Regent25, true));

  constructor(
    private readonly model: Model,
    private readonly isBorrowed: boolean = false,
  ) {
    super();
  }

  dialect(): Family {
    // prettier-ignore
    switch (settings.get(Setting.Emulation)) {
      case Emulation.Adm3a: return this.asAdm3a;
      case Emulation.Regent25: return this.asRegent;
      default: return this;
    }
  }

  start(): void {
    modes.reset(this.model == Model.EspritIi);
    modes.isBorrowed = this.isBorrowed;
    teletype.setPen(BACKGROUND);
    aux.enabled = modes.isEsprit;
  }

  /** The 1500 cannot show its lead-in. */
  loadGlyphs(): void {
    if (this.model == Model.Hazeltine1500) generator.erase(ASCII.Tilde);
  }

  configure(): void {
    super.configure();
    const order = express.Order.ColumnFirst;
    express.learnAddressing(modes.leadIn, ASCII.DC1, order, editing.rowOf, editing.columnOf);
    express.learnMove(ASCII.DLE, express.Move.Right);
    // Figure 3-1: block mode does not combine with local or monitor.
    if (settings.isOn(Setting.Local) || settings.isOn(Setting.Monitor)) modes.leaveBlock();
  }

  allowsExpress(): boolean {
    express.setTerms(editing.scrolls());
    return !modes.inserts && modes.auxChange == AuxChange.None && !flowControl.isActive();
  }

  receive(code: i32): void {
    commands.receive(code);
  }

  print(code: i32): void {
    commands.enter(code);
  }

  press(key: i32, modifiers: i32): void {
    keys.press(key, modifiers);
  }

  /** Section 3.1.2. */
  look(stored: i32): i32 {
    if (stored & BACKGROUND) return Cell.Dim | (modes.isBlock ? Cell.Protected : 0);
    return (
      (settings.isOn(Setting.ForegroundBright) ? Cell.Bright : Cell.Dim) |
      (settings.isOn(Setting.ForegroundUnderline) ? Cell.Underline : 0) |
      (settings.isOn(Setting.ForegroundReverse) ? Cell.Reverse : 0)
    );
  }
}
