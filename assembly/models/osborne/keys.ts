// The keyboard lacks several characters, and CTRL makes up for them.
import { Modifier } from '../../abi';
import { Key } from '../../ids';
import { ASCII } from '../../ascii';
import { codeWithArrows } from '../shared/control-arrows';
import { keyboard } from '../../keyboard';
import * as screen from './screen';

export function press(key: i32, modifiers: i32): void {
  if (modifiers & Modifier.Ctrl) pressWithCtrl(key, modifiers);
  else keyboard.type(codeWithArrows(key, modifiers));
}

function pressWithCtrl(key: i32, modifiers: i32): void {
  // prettier-ignore
  switch (key) {
    case Key.ArrowUp: screen.slide(-1, 0); break;
    case Key.ArrowDown: screen.slide(1, 0); break;
    case Key.ArrowLeft: screen.slide(0, -1); break;
    case Key.ArrowRight: screen.slide(0, 1); break;
    case ASCII.OpenBracket: screen.slideBack(); break;
    case ASCII.Comma: keyboard.type(ASCII.OpenBrace); break;
    case ASCII.Period: keyboard.type(ASCII.CloseBrace); break;
    case ASCII.Slash: keyboard.type(modifiers & Modifier.Shift ? ASCII.DEL : ASCII.Tilde); break;
    case ASCII.Question: keyboard.type(ASCII.DEL); break;
    case ASCII.Equals: keyboard.type(ASCII.Backtick); break;
    case ASCII.Minus: keyboard.type(ASCII.US); break;
    default: keyboard.type(keyboard.codeOf(key, modifiers));
  }
}
