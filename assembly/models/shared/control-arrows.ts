// Arrow keys that send one control code each: VT, LF, BS and FF.
import { Key } from '../../ids';
import { ASCII } from '../../ascii';
import { keyboard } from '../../keyboard';

/** Like `keyboard.codeOf`, with the four arrows. */
export function codeWithArrows(key: i32, modifiers: i32): i32 {
  // prettier-ignore
  switch (key) {
    case Key.ArrowUp: return ASCII.VT;
    case Key.ArrowDown: return ASCII.LF;
    case Key.ArrowLeft: return ASCII.BS;
    case Key.ArrowRight: return ASCII.FF;
    default: return keyboard.codeOf(key, modifiers);
  }
}
