// Hazeltine 1500 and Esprit II.
import { Emulation, Model, Setting } from '../../ids';
import { ASCII } from '../../ascii';
import * as settings from '../../settings';
import * as generator from '../../video/generator';
import { ROM as ROM_7X9 } from '../../../generated/core/roms/shared/7x9';
import { Adm3aCommands } from '../adm-3a/commands';
import { Family } from '../family';
import { RegentCommands } from '../regent/command-set';
import { Tube } from '../../video/tube';
import { EspritEmulation } from './emulation';
import { HazeltineHardware } from './hardware';
import { Level } from './modes';

export function create(model: Model): Family {
  return new Hazeltine(model == Model.EspritIi ? Level.Esprit : Level.Hazeltine1500);
}

class Hazeltine extends HazeltineHardware {
  private readonly asAdm3a: Family = new EspritEmulation(new Adm3aCommands());
  private readonly asRegent: Family = new EspritEmulation(new RegentCommands());

  describe(tube: Tube): void {
    tube.useFont(ROM_7X9, 9, 12);
  }

  /** The 1500 cannot show its lead-in. */
  loadGlyphs(): void {
    if (this.level == Level.Hazeltine1500) generator.erase(ASCII.Tilde);
  }

  dialect(): Family {
    // prettier-ignore
    switch (settings.get(Setting.Emulation)) {
      case Emulation.Adm3a: return this.asAdm3a;
      case Emulation.Regent25: return this.asRegent;
      default: return this;
    }
  }
}
