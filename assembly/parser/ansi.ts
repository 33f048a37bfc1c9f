// The syntax of ANSI X3.64, after the state machine of DEC's terminals. It knows no meanings.
// Parameters are bounded in number and size, and strings are not kept, so memory is constant.
import * as archive from '../archive';
import { ASCII, isDigit, SEVEN_BITS } from '../ascii';
import * as parser from './parser';
import { State } from './parser';

export const MOST_PARAMETERS = 16;
export const LARGEST_PARAMETER = 9999;
/** In place of the intermediate or the marker, where a sequence has more than any command does. */
export const MALFORMED = ASCII.DEL;

/** What a code has completed. */
export const enum Action {
  None,
  Print,
  /** A control code, which acts even within a sequence. */
  Control,
  /** ESC, perhaps an intermediate, and this final code. */
  Escape,
  /** CSI, perhaps a marker, parameters and an intermediate, and this final code. */
  Command,
  /** CAN or SUB has abandoned a sequence. */
  Cancel,
}

export const enum Phase {
  Ground,
  Escape,
  Command,
  /** Within an OSC, which BEL also ends. */
  Title,
  /** Within a DCS, SOS, PM or APC. */
  String,
}

export class Sequence {
  phase: Phase = Phase.Ground;
  intermediate: i32 = 0;
  /** One of `<=>?` before the parameters, or 0. */
  marker: i32 = 0;
  /** How many parameters were given, counting empty ones. */
  count: i32 = 0;
  /** The last slot takes the parameters that are too many. */
  protected readonly values: usize = heap.alloc((MOST_PARAMETERS + 1) * 2);

  /** A terminal that has no control strings takes their openers as plain escapes. */
  constructor(private readonly hasStrings: boolean = true) {}

  /** A parameter that is missing or 0 takes the default. */
  // @inline
  parameter(index: i32, byDefault: i32 = 0): i32 {
    const value = index < this.length ? i32(load<u16>(this.values + index * 2)) : 0;
    return value != 0 ? value : byDefault;
  }

  /** How many parameters were kept. */
  // @inline
  get length(): i32 {
    return min(this.count, MOST_PARAMETERS);
  }

  feed(code: i32): Action {
    if (code == ASCII.ESC) return this.begin(Phase.Escape);
    if (code == ASCII.DEL) return Action.None;
    if (this.phase == Phase.Ground) return code < ASCII.Space ? Action.Control : Action.Print;
    if (code == ASCII.CAN || code == ASCII.SUB) return this.finish(Action.Cancel);
    if (this.phase == Phase.Title && code == ASCII.BEL) return this.finish(Action.None);
    if (this.phase >= Phase.Title) return Action.None;
    if (code < ASCII.Space) return Action.Control;
    if (code < ASCII.Digit0) {
      this.intermediate = this.intermediate == 0 ? code : MALFORMED;
      return Action.None;
    }
    return this.phase == Phase.Escape ? this.endEscape(code) : this.continueCommand(code);
  }

  private begin(phase: Phase): Action {
    this.phase = phase;
    this.intermediate = this.marker = this.count = 0;
    return Action.None;
  }

  private finish(action: Action): Action {
    this.phase = Phase.Ground;
    return action;
  }

  private endEscape(code: i32): Action {
    if (this.intermediate != 0) return this.finish(Action.Escape);
    if (code == ASCII.OpenBracket) return this.begin(Phase.Command);
    if (!this.hasStrings || !opensString(code)) return this.finish(Action.Escape);
    return this.begin(code == ASCII.CloseBracket ? Phase.Title : Phase.String);
  }

  private continueCommand(code: i32): Action {
    if (code >= ASCII.At) return this.finish(Action.Command);
    if (this.intermediate != 0) this.intermediate = MALFORMED;
    else if (isDigit(code) || code == ASCII.Semicolon) this.addToParameters(code);
    else this.marker = code != ASCII.Colon && (this.count | this.marker) == 0 ? code : MALFORMED;
    return Action.None;
  }

  private addToParameters(code: i32): void {
    if (this.count == 0) this.openParameter();
    if (code == ASCII.Semicolon) return this.openParameter();
    const slot = this.values + (this.count - 1) * 2;
    store<u16>(slot, min(i32(load<u16>(slot)) * 10 + code - ASCII.Digit0, LARGEST_PARAMETER));
  }

  private openParameter(): void {
    this.count = min(this.count + 1, MOST_PARAMETERS + 1);
    store<u16>(this.values + (this.count - 1) * 2, 0);
  }

  /** What a finished sequence has left behind is not state. */
  archive(): void {
    if (this.phase == Phase.Ground) this.begin(Phase.Ground);
    this.phase = archive.number(this.phase, Phase.String);
    this.intermediate = archive.number(this.intermediate, SEVEN_BITS);
    this.marker = archive.number(this.marker, SEVEN_BITS);
    this.count = archive.number(this.count, MOST_PARAMETERS + 1);
    archive.array<u16>(this.values, this.count, LARGEST_PARAMETER);
  }
}

/** Whether ESC and this code begin a CSI, a string, or the choice of a character set. */
export function opensLongSequence(code: i32): boolean {
  const choosesSet = code == ASCII.Percent || (code >= ASCII.OpenParen && code <= ASCII.Plus);
  return code == ASCII.OpenBracket || choosesSet || opensString(code);
}

function opensString(code: i32): boolean {
  // prettier-ignore
  switch (code) {
    case ASCII.CloseBracket: case ASCII.P: case ASCII.X: case ASCII.Caret: case ASCII.Underscore: return true;
    default: return false;
  }
}

/** A model's two sequences, the host's and the keyboard's, kept in step with `parser.state`. */
export class Reader {
  private readonly host: Sequence;
  private readonly echo: Sequence;

  constructor(hasStrings: boolean) {
    this.host = new Sequence(hasStrings);
    this.echo = new Sequence(hasStrings);
  }

  get sequence(): Sequence {
    return parser.isEcho ? this.echo : this.host;
  }

  feed(code: i32): Action {
    const sequence = this.inStep();
    const action = sequence.feed(code);
    if (sequence.phase == Phase.Ground) parser.expect(State.Ground);
    else parser.expect(sequence.phase >= Phase.Title ? State.AnsiString : State.Ansi);
    return action;
  }

  /** Whatever has reset the parser has abandoned the sequence too. */
  private inStep(): Sequence {
    if (parser.state < State.Ansi) this.sequence.phase = Phase.Ground;
    return this.sequence;
  }

  archive(): void {
    archive.section('ansi sequences');
    for (let source = 0; source < 2; source++) {
      this.inStep().archive();
      parser.switchSource();
    }
  }
}
