// The VT52's keys, for every terminal that has them.
import { Key } from '../../ids';
import { ASCII } from '../../ascii';
import { isOnPad, keyboard, NO_CODE } from '../../keyboard';

/** The alternate keypad's letters lie this far above its characters: 0 is p, and ENTER is M. */
const ALTERNATE_OFFSET = 0x40;

/** The letter that ends the sequence of an arrow or of PF1 to PF3, or NO_CODE for another key. */
export function letterOf(key: i32): i32 {
  // prettier-ignore
  switch (key) {
    case Key.ArrowUp: return ASCII.A;
    case Key.ArrowDown: return ASCII.B;
    case Key.ArrowRight: return ASCII.C;
    case Key.ArrowLeft: return ASCII.D;
    case Key.PF1: return ASCII.P;
    case Key.PF2: return ASCII.Q;
    case Key.PF3: return ASCII.R;
    default: return NO_CODE;
  }
}

/** Types ESC, the introducer if there is one, and a letter. */
export function typeEscape(letter: i32, introducer: i32 = NO_CODE): void {
  keyboard.type(ASCII.ESC);
  keyboard.type(introducer);
  keyboard.type(letter);
}

/** Types a key of the pad in its alternate mode. The introducer is `?`, or `O` in an ANSI mode. */
export function typeAlternate(key: i32, introducer: i32): void {
  typeEscape(key - Key.Pad + ALTERNATE_OFFSET, introducer);
}

/** Any key but SCROLL. */
export function pressKey(key: i32, modifiers: i32, hasAlternateKeypad: boolean): void {
  if (key == Key.Break) keyboard.sendBreak();
  else if (letterOf(key) != NO_CODE) typeEscape(letterOf(key));
  else if (hasAlternateKeypad && isOnPad(key)) typeAlternate(key, ASCII.Question);
  else keyboard.type(keyboard.codeOf(key, modifiers));
}
