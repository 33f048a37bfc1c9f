import { Cell, LineError } from '../../abi';
import { ASCII } from '../../ascii';
import { aux } from '../../line/auxiliary';
import { line } from '../../line/line';
import * as settings from '../../settings';
import { ROM as ROM_7X9 } from '../../../generated/core/roms/shared/7x9';
import { Family } from '../family';
import { keyboard } from '../shared/keyboard';
import * as parser from '../shared/parser';
import { State } from '../shared/parser';
import * as teletype from '../shared/teletype';
import { Tube } from '../shared/tube';
import * as flowControl from './flow-control';
import { modes } from './modes';
import { endOfMessage } from './transmission';

let wasHalfDuplex = false;

/** What the hardware does, whichever command set it runs. */
export abstract class HazeltineHardware extends Family {
  describe(tube: Tube): void {
    tube.useFont(ROM_7X9, 9, 12);
  }

  /** Section 5.1.7: switching to half duplex drops Request to Send. */
  configure(): void {
    if (modes.isBorrowed) return;
    const isHalfDuplex = settings.isHalfDuplex();
    if (isHalfDuplex && !wasHalfDuplex) line.requestToSend = false;
    wasHalfDuplex = isHalfDuplex;
  }

  /** Section 5.1.4: the peripheral is a second keyboard. */
  receiveAuxiliary(code: i32): void {
    keyboard.send(code);
    if (keyboard.echoesLocally) keyboard.perform(code);
  }

  receiveError(_error: LineError): void {
    if (modes.isBorrowed) return;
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

  /** Only Hazeltine mode has a foreground. */
  look(_stored: i32): i32 {
    return Cell.Dim;
  }

  archive(): void {
    modes.archive();
    flowControl.archiveDebt();
  }
}
