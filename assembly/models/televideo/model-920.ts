// The 912 and 920, as their firmware A49C1 behaves.
import { Setting } from '../../ids';
import { ASCII } from '../../ascii';
import * as cursor from '../../screen/cursor';
import * as settings from '../../settings';
import { ROM } from '../../../generated/core/roms/televideo/6x8';
import { Tube } from '../shared/tube';
import { merge, Stored } from './attributes';
import * as editing from './editing';
import { TeleVideo } from './terminal';
import * as transmission from './transmission';

export class Model920 extends TeleVideo {
  describe(tube: Tube): void {
    tube.pages = settings.get(Setting.Pages);
    tube.useFont(ROM, 7, 10);
  }

  configure(): void {
    super.configure();
    transmission.followTerminator();
  }

  protected escape(code: i32): void {
    // prettier-ignore
    switch (code) {
      case ASCII.Plus: editing.clearAll(ASCII.Space); break;
      case ASCII.j: enterAttribute(Stored.Reverse); break;
      case ASCII.k: enterAttribute(Stored.None, Stored.Reverse); break;
      case ASCII.l: enterAttribute(Stored.Underline); break;
      case ASCII.m: enterAttribute(Stored.None, Stored.Underline); break;
      case ASCII.Caret: enterAttribute(Stored.Blink); break;
      case ASCII.Underscore: enterAttribute(Stored.Blank); break;
      case ASCII.q: case ASCII.o: enterAttribute(Stored.Steady); break;
      default: super.escape(code);
    }
  }

  claimsEscape(code: i32): boolean {
    return code == ASCII.Caret || code == ASCII.Underscore || super.claimsEscape(code);
  }
}

function enterAttribute(on: Stored, off: Stored = Stored.None): void {
  editing.enter(merge(cursor.cell(), on, off));
}
