// Lear Siegler ADM-3A.
import { Model } from '../../ids';
import { ROM as ROM_5X7 } from '../../../generated/core/roms/shared/5x7';
import { Family } from '../family';
import { Tube } from '../../video/tube';
import { Adm3aCommands } from './commands';

export function create(_model: Model): Family {
  return new Adm3a();
}

export class Adm3a extends Adm3aCommands {
  describe(tube: Tube): void {
    tube.useFont(ROM_5X7, 7, 9);
  }
}
