// The express path of an ANSI terminal. Between runs of text it reads whole control sequences, and
// hands each to the model's own table of commands. Any other sequence is left to `receive`.
import { ASCII, isDigit } from '../ascii';
import { line } from '../line/line';
import * as grid from '../screen/grid';
import { MOST_PARAMETERS, Sequence } from './ansi';
import * as express from './express';
import { digitAt } from './express-short';

const INTRODUCER = ASCII.ESC | (ASCII.OpenBracket << 8);

/** CSI, parameters of up to three digits and a final code, with no intermediate. */
class WholeSequence extends Sequence {
  /** Takes the parameters, and returns the address of what follows them. */
  // @inline
  readParameters(at: usize): usize {
    let count = 0;
    do {
      // No processor can predict whether a number has one digit or two, so that is arithmetic.
      const first = digitAt(at);
      const second = digitAt(at + 1);
      const hasFirst = u32(first < 10);
      const hasSecond = hasFirst & u32(second < 10);
      let value = hasFirst * first + hasSecond * (9 * first + second);
      at += hasFirst + hasSecond;
      if (digitAt(at) < 10) value = value * 10 + digitAt(at++);
      store<u16>(this.values + count++ * 2, value);
    } while (load<u8>(at++) == ASCII.Semicolon && count < MOST_PARAMETERS);
    this.count = count;
    return at - 1;
  }
}

const sequence = new WholeSequence();

/** In place of `express.learnAddressing`: the express path starts at a CSI, and stops for it. */
export function learn(): void {
  const unknown = (_code: i32): i32 => express.UNKNOWN;
  express.learnAddressing(ASCII.ESC, ASCII.OpenBracket, express.Order.RowFirst, unknown, unknown);
}

/**
 * Like `express.run`. `perform` returns false, having done nothing, for a command that could send,
 * change a setting or end the express terms. The only marker is `?`. An empty list reaches it as one empty parameter.
 */
export function run(
  at: usize,
  end: usize,
  perform: (final: i32, sequence: Sequence) => boolean,
): usize {
  while (true) {
    at = grid.hasColours ? express.runColoured(at, end) : express.run(at, end);
    if (load<u16>(at) != INTRODUCER) return at;
    const isPrivate = load<u8>(at, 2) == ASCII.Question;
    sequence.marker = isPrivate ? ASCII.Question : 0;
    const final = sequence.readParameters(at + 2 + usize(isPrivate));
    if (final >= end || !perform(load<u8>(final), sequence)) return at;
    at = final + 1;
  }
}

/** Whether the last of the bytes that `run` has taken was the final code of a sequence. */
export function endsInSequence(start: usize, stop: usize): boolean {
  for (let at = stop - 2; at > start; at--) {
    const code = i32(load<u8>(at));
    if (isDigit(code) || code == ASCII.Semicolon || code == ASCII.Question) continue;
    const codeMask = line.codeMask;
    return (code & codeMask) == ASCII.OpenBracket && (load<u8>(at - 1) & codeMask) == ASCII.ESC;
  }
  return false;
}
