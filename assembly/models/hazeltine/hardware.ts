// What the terminal does, whichever command set it runs.
import { LineError, Modifier } from '../../abi';
import { Setting } from '../../ids';
import { ASCII } from '../../ascii';
import { aux } from '../../line/auxiliary';
import { line } from '../../line/line';
import * as settings from '../../settings';
import { keyboard } from '../../keyboard';
import * as parser from '../../parser/parser';
import { State } from '../../parser/parser';
import * as teletype from '../../screen/teletype';
import { HazeltineCommands } from './command-set';
import * as commands from './commands';
import * as controls from './controls';
import * as flowControl from './flow-control';
import { endOfMessage } from './transmission';

let wasHalfDuplex = false;

export class HazeltineHardware extends HazeltineCommands {
  /** Section 5.1.7: switching to half duplex drops Request to Send. */
  configure(): void {
    super.configure();
    const isHalfDuplex = settings.isHalfDuplex();
    if (isHalfDuplex && !wasHalfDuplex) line.requestToSend = false;
    wasHalfDuplex = isHalfDuplex;
  }

  receive(code: i32): void {
    flowControl.noteReceived(code);
    if (isSurplusLineFeed(code)) commands.receive(ASCII.NUL);
    else this.obey(code);
  }

  protected obey(code: i32): void {
    commands.receive(code);
  }

  press(key: i32, modifiers: i32): void {
    if (keyboard.locked) return;
    if (!(modifiers & Modifier.Ctrl && controls.pressWithControl(key))) this.strike(key, modifiers);
  }

  protected strike(key: i32, modifiers: i32): void {
    super.press(key, modifiers);
  }

  /** Section 5.1.4: the peripheral is a second keyboard. */
  receiveAuxiliary(code: i32): void {
    keyboard.send(code);
    if (keyboard.echoesLocally) keyboard.perform(code);
  }

  receiveError(_error: LineError): void {
    parser.expect(State.Ground);
    if (!aux.transparent) teletype.print(ASCII.Question | teletype.pen);
  }

  /** Sections 5.1.7 and 5.1.8. */
  endsTurn(code: i32): boolean {
    return settings.isHalfDuplex() && code == endOfMessage();
  }

  tick(): void {
    flowControl.tick();
  }
}

/** Section 2.2: with auto line feed, LF counts for no more than padding. */
function isSurplusLineFeed(code: i32): boolean {
  if (code != ASCII.LF || parser.state != State.Ground) return false;
  return settings.isOn(Setting.AutoLineFeed) && !settings.isOn(Setting.Monitor);
}
