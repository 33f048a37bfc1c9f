// Section 3.12: another terminal's commands and keys, with this one's options.
import { Setting } from '../../ids';
import { ASCII } from '../../ascii';
import * as cursor from '../../screen/cursor';
import * as settings from '../../settings';
import { Family } from '../family';
import * as parser from '../../parser/parser';
import { State } from '../../parser/parser';

/** What is not passed on stays as the ADI has it: line errors, for one, are ignored. */
export class AdiEmulation extends Family {
  constructor(private readonly emulated: Family) {
    super();
  }

  start(): void {
    this.emulated.start();
  }

  configure(): void {
    this.emulated.configure();
  }

  allowsExpress(): boolean {
    return this.emulated.allowsExpress();
  }

  receive(code: i32): void {
    const feedsLine = code == ASCII.LF && parser.state == State.Ground && !parser.isForPrinter();
    if (feedsLine && settings.isOn(Setting.AutoCarriageReturn)) cursor.toColumn(0);
    this.emulated.receive(code);
  }

  print(code: i32): void {
    this.emulated.print(code);
  }

  claimsEscape(code: i32): boolean {
    return this.emulated.claimsEscape(code);
  }

  press(key: i32, modifiers: i32): void {
    this.emulated.press(key, modifiers);
  }

  look(stored: i32): i32 {
    return this.emulated.look(stored);
  }

  archive(): void {
    this.emulated.archive();
  }
}
