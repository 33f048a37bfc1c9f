// The 25th line. Regent 200 manual, Table 4.5, whose positions count from 1.
import { Cell } from '../../abi';
import { ASCII } from '../../ascii';
import { aux } from '../../line/auxiliary';
import * as block from '../../line/block';
import { line } from '../../line/line';
import * as cursor from '../../screen/cursor';
import * as fields from '../../screen/fields';
import * as grid from '../../screen/grid';
import * as view from '../../video/view';
import { keyboard } from '../../keyboard';
import * as attributes from './attributes';
import { Insertion, Mode, modes } from './modes';
import * as status from './status';
import { secondTerminator } from './transmission';

const LOOK = Cell.Dim | Cell.Reverse;
/** A dividing block is a blank that is not inverted. */
const BLOCK = ASCII.Space | Cell.Dim;
const MESSAGE = 39;
const TERMINATOR = 61;
/** Where the 40's firmware puts these two. */
const LOCK_ON_40 = 32;
const REPLY_ON_40 = 38;

export function draw(): void {
  grid.clearRow(view.statusLine(), ASCII.Space | LOOK);
  put(1, BLOCK);
  write(3, modeName());
  if (keyboard.shiftLocked) write(8, '| SHIFT |');
  if (aux.transparent) write(16, '|TRNPRNT|');
  else if (line.isOffLine) write(16, '| LOCAL |');
  if (aux.enabled) write(24, '| AUX');
  if (status.showsVerdict) drawTestedFields();
  else drawNews();
  if (line.carrier) write(63, '|CARRIER|');
  write(73, line.requestToSend || block.isTransmitting() ? 'SEND' : 'RECEIVE');
  put(80, BLOCK);
}

function modeName(): string {
  // prettier-ignore
  switch (modes.mode) {
    case Mode.Message: return 'MSG';
    case Mode.Page: return 'PAGE';
    case Mode.Form: return 'FORM';
    default: return 'CONV';
  }
}

function drawTestedFields(): void {
  put(31, BLOCK);
  write(33, status.testFailed ? 'FAIL:' : 'PASS:', status.testFailed ? Cell.Blink : 0);
  if (keyboard.locked) write(MESSAGE, 'KEYBOARD LOCK');
  else if (!drawEditingState()) drawStatusMessage(MESSAGE);
  drawTerminator(TERMINATOR);
}

/** On the 40 and 60, once a byte has come, positions 31 to 62 are blank unless there is news. */
function drawNews(): void {
  if (status.shownLength > 0) {
    drawStatusMessage(REPLY_ON_40);
    drawTerminator(REPLY_ON_40 + status.shownLength);
  } else if (keyboard.locked) {
    write(LOCK_ON_40, 'KEYBOARD LOCK');
  } else {
    drawEditingState();
  }
}

function drawStatusMessage(position: i32): void {
  for (let index = 0; index < status.shownLength; index++)
    put(position + index, load<u8>(status.SHOWN + index) | LOOK);
}

function drawTerminator(position: i32): void {
  put(position, ASCII.CR | LOOK);
  if (secondTerminator() != ASCII.NUL) put(position + 1, secondTerminator() | LOOK);
}

/** Returns whether there is any to show. */
function drawEditingState(): boolean {
  const attribute = fields.attributeAt(cursor.position());
  if (modes.insertion != Insertion.Off) {
    write(MESSAGE, modes.insertion == Insertion.InLine ? 'INSERT EOL' : 'INSERT EOF');
  } else if (modes.mode == Mode.Form) {
    const name = fieldName(attribute);
    write(MESSAGE, name);
    write(MESSAGE + name.length, ' ATTR="@"');
    if (attribute != 0) put(MESSAGE + name.length + 7, (attribute & Cell.Code) | LOOK);
  } else if (attribute & Cell.Protected) {
    write(MESSAGE, 'PROTECTED');
  } else {
    return false;
  }
  return true;
}

function fieldName(attribute: i32): string {
  if (attributes.isConstant(attribute)) return 'CONSTANT';
  return attribute & Cell.Protected ? 'PROTECTED' : 'VARIABLE';
}

/** A `|` in the text stands for a dividing block. */
function write(position: i32, text: string, extra: i32 = 0): void {
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    put(position + index, code == ASCII.Bar ? BLOCK : code | LOOK | extra);
  }
}

function put(position: i32, cell: i32): void {
  assert(position >= 1 && position <= grid.columns);
  store<u16>(view.statusLine() + (position - 1) * 2, cell);
}
