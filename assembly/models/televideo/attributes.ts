// Attribute cells: what each command stores, and how the video circuit shows it.
import { Cell } from '../../abi';
import { ASCII } from '../../ascii';
import { FieldRule } from '../../video/view';
import { MARK, modes } from './modes';

/** The bits of the code that the 912 stores in an attribute cell. */
export const enum Stored {
  None = 0,
  Underline = 0x01,
  Reverse = 0x02,
  /** The next four exclude one another, and all have this bit. */
  Blank = 0x10,
  /** ESC o is in no list. It looks like Steady. */
  Unlisted = 0x14,
  Steady = 0x18,
  Blink = 0x1c,
}

/** The bits of the argument of the 950's ESC G, which is what it stores. */
const enum Argument {
  Blank = 1,
  Blink = 2,
  Reverse = 4,
  Underline = 8,
}

const LINES = Cell.Reverse | Cell.Underline;

/** The 912 merges a command into a cell that holds nothing but underline and reverse. */
export function merge(old: i32, on: Stored, off: Stored): i32 {
  const merges = (old & Cell.Field) != 0 && (old & Stored.Blank) == 0;
  return Cell.Field | (merges ? old & Cell.Code & ~off : 0) | on;
}

export function isArgument(code: i32): boolean {
  return code >= ASCII.Digit0 && code <= ASCII.Question;
}

export function cellOfArgument(code: i32): i32 {
  return Cell.Field | ASCII.Digit0 | (code & 15);
}

export function look(stored: i32): i32 {
  const protection = stored & modes.guard ? Cell.Protected : 0;
  return protection | (modes.screenOff ? Cell.Hidden : stored);
}

/** An attribute cell's own mark reaches no other cell. */
export class TeleVideoRule extends FieldRule {
  after(before: i32, cell: i32): i32 {
    return modes.is950 ? after950(cell) : after912(before, cell);
  }

  /** A line or a lit ground runs through the cell only if it is on at both sides. */
  within(before: i32, cell: i32): i32 {
    return look((cell & MARK) | (before & this.after(before, cell) & LINES));
  }
}

function after912(before: i32, cell: i32): i32 {
  const lines =
    (cell & Stored.Underline ? Cell.Underline : 0) | (cell & Stored.Reverse ? Cell.Reverse : 0);
  // prettier-ignore
  switch (cell & Stored.Blink) {
    case Stored.Blank: return lines | Cell.Hidden;
    case Stored.Steady: case Stored.Unlisted: return lines;
    case Stored.Blink: return lines | Cell.Blink;
    default: return lines | (before & ~LINES);
  }
}

function after950(cell: i32): i32 {
  return (
    (cell & Argument.Blank ? Cell.Hidden : 0) |
    (cell & Argument.Blink ? Cell.Blink : 0) |
    (cell & Argument.Reverse ? Cell.Reverse : 0) |
    (cell & Argument.Underline ? Cell.Underline : 0)
  );
}
