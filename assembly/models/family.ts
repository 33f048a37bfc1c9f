import { LineError } from '../abi';
import { ASCII } from '../ascii';
import { Key, Setting } from '../ids';
import { aux } from '../line/auxiliary';
import * as backlog from '../line/backlog';
import * as block from '../line/block';
import { line } from '../line/line';
import * as parity from '../line/parity';
import * as settings from '../settings';
import * as ansi from '../parser/ansi';
import * as express from '../parser/express';
import * as parser from '../parser/parser';
import { State } from '../parser/parser';
import { keyboard } from '../keyboard';
import { Entry } from './entry';
import { Tube } from '../video/tube';

/** What a family of terminals provides. Most need only the abstract methods. */
export abstract class Family {
  /** The screen and character ROM that the present settings select. A bare command set has none. */
  describe(_tube: Tube): void {}

  /** The screen is about to take another size, and to lose any rows past these. */
  prepareForRows(_rows: i32): void {}

  /** Adds to the glyphs, or replaces some, each time that the ROM has been loaded. */
  loadGlyphs(): void {}

  /** Whose command set is in force: another family's, on a terminal that can emulate. */
  dialect(): Family {
    return this;
  }

  /** Enters the power-up modes: at power-up, and on becoming the dialect. */
  start(): void {}

  /** Follows a change of settings, whoever made it. Tells the express path how the cursor is addressed and moved. */
  abstract configure(): void;

  /** Acts on a code from the host, or from the keyboard's echo. */
  abstract receive(code: i32): void;

  /** Shows the glyph with this cell code as text is shown, whichever graphics set is selected. */
  abstract print(code: i32): void;

  /**
   * With `modernHost`: whether ESC and this code go to the model, rather than being swallowed with
   * the ANSI sequence that they begin. A model claims those that its terminfo entries use.
   */
  claimsEscape(code: i32): boolean {
    return !ansi.opensLongSequence(code);
  }

  /** Follows the host's XON and XOFF, given each code before `receive` has it. */
  // @inline
  noteFlowControl(code: i32): void {
    const isFlowControl = (code == ASCII.DC3 || code == ASCII.DC1) && this.hearsFlowControl();
    if (isFlowControl) line.hostStopped = code == ASCII.DC3;
  }

  /** Whether DC1 and DC3 would be XON and XOFF just now, and not arguments or glyphs. */
  hearsFlowControl(): boolean {
    return parser.state == State.Ground || parser.state >= State.Ansi;
  }

  /** Whether text and cursor moves have only their plain meaning just now. Sets the express terms. */
  abstract allowsExpress(): boolean;

  /** Returns the address of the first byte that is left for `receive`. */
  runExpress(at: usize, end: usize): usize {
    return express.run(at, end);
  }

  abstract press(key: i32, modifiers: i32): void;

  release(_key: i32, _modifiers: i32): void {}

  /** Whether a character that was typed now would be lost. A paste waits for this to end. */
  isKeyboardLocked(): boolean {
    return keyboard.locked;
  }

  /** For a model with protected fields, a block mode or an insert mode. */
  describeEntry(_entry: Entry): void {}

  /** Whether a key that has sent nothing clicks. */
  clicks(_key: i32): boolean {
    return true;
  }

  /** Whether a key acts while a paced block is on its way. */
  worksDuringBlock(key: i32): boolean {
    return key == Key.Break;
  }

  /** A code from the host that arrives while a paced block is on its way there. */
  overhearDuringBlock(_code: i32): void {}

  /** A paced block has ended. */
  endBlock(_outcome: block.Outcome): void {}

  /** A code from the host that arrives while the terminal is off line. */
  overhear(_code: i32): void {}

  /** A code from the host that finds the auxiliary port open, before `receive` has it. */
  copyToAuxiliary(code: i32): void {
    aux.push(code);
  }

  /** A code from the peripheral on the auxiliary port. */
  receiveAuxiliary(_code: i32): void {}

  checksParity(): boolean {
    return settings.isOn(Setting.ParityCheck) && parity.isComputed();
  }

  /** A character from the host was damaged. */
  receiveError(_error: LineError): void {}

  /** The backlog has grown or shrunk by a byte: the time to send XOFF or XON. */
  followBacklog(): void {}

  /** The backlog is full, and must move on. */
  forceResume(): void {
    block.flush();
    backlog.resume();
  }

  /** A signal has changed: carrier, or the peripheral's readiness. */
  followSignals(): void {}

  /** Whether typing this code drops Request to Send. */
  endsTurn(_code: i32): boolean {
    return false;
  }

  /** Does the work that takes time. To be called again, it signals WantsTick. */
  tick(): void {}

  /** The attributes in effect for a cell with these stored ones. */
  look(stored: i32): i32 {
    return stored;
  }

  /** Which lamps are lit: bit 0 for the first of the descriptor's `leds`, and so on. */
  leds(): i32 {
    return 0;
  }

  /** Brings what derives from the modes up to date, before the screen is read. */
  refresh(_tube: Tube): void {}

  /** Lists the family's state, in sections whose tags begin with its name. */
  abstract archive(): void;
}
