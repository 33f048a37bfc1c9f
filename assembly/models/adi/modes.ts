// ADI Basic Universal Terminal manual, section 4.1.
import { Cell } from '../../abi';
import { Setting } from '../../ids';
import { line } from '../../line/line';
import * as settings from '../../settings';

/** The two tag bits. Both together mean reverse video (Figure 4.3). */
export const ACCENT = Cell.Dim | Cell.Blink;

class Modes {
  protects: boolean = false;

  /** Text state is the terminal's own way of leaving the line. */
  get isText(): boolean {
    return line.suspended;
  }

  set isText(value: boolean) {
    line.suspended = value;
  }

  get rolls(): boolean {
    return settings.isOn(Setting.AutoScroll) && !this.protects && !this.isText;
  }

  /** The cells that may not be entered. */
  get guard(): i32 {
    return this.protects ? ACCENT : 0;
  }
}

export const modes = new Modes();
