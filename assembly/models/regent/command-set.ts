// The Regent commands and keys, without the hardware, for this family and those that borrow them.
import { ASCII } from '../../ascii';
import { Family } from '../family';
import * as express from '../../parser/express';
import * as teletype from '../../screen/teletype';
import * as commands from './commands';
import * as editing from './editing';
import * as keys from './keys';
import { become, has, Insertion, modes, Trait } from './modes';
import * as motion from './motion';

export class RegentCommands extends Family {
  /** Without traits, the commands are those of the 20 and 25. */
  constructor(protected readonly traits: i32 = 0) {
    super();
  }

  start(): void {
    become(this.traits);
  }

  configure(): void {
    this.learnAddressing(ASCII.Y);
    express.learnMove(ASCII.ACK, express.Move.Right);
    express.learnMove(ASCII.NAK, express.Move.Left);
    express.learnMove(ASCII.SUB, express.Move.Up);
    if (has(Trait.Status)) express.learnShortcut(commands.shortcut);
  }

  protected learnAddressing(command: i32): void {
    express.learnAddressing(
      ASCII.ESC,
      command,
      express.Order.RowFirst,
      // DEL is padding even inside an address.
      (code: i32): i32 => (code == ASCII.DEL ? express.UNKNOWN : motion.rowOf(code)),
      (code: i32): i32 => (code == ASCII.DEL ? express.UNKNOWN : motion.columnOf(code)),
    );
  }

  allowsExpress(): boolean {
    commands.setExpressTerms();
    return !modes.drawsLines && modes.insertion == Insertion.Off && !teletype.showsOnlyCapitals();
  }

  receive(code: i32): void {
    commands.receive(code);
  }

  print(code: i32): void {
    editing.enterText(code);
  }

  /** ESC X is a local print. */
  claimsEscape(code: i32): boolean {
    return (code == ASCII.X && has(Trait.Buffered)) || super.claimsEscape(code);
  }

  press(key: i32, modifiers: i32): void {
    keys.press(key, modifiers);
  }

  archive(): void {}
}
