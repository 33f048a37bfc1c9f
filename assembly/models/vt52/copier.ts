// The VT52's copier, an option. What it would put on paper goes to the auxiliary port.
import { Cell } from '../../abi';
import * as archive from '../../archive';
import { ASCII } from '../../ascii';
import { aux } from '../../line/auxiliary';
import * as cursor from '../../screen/cursor';
import * as grid from '../../screen/grid';
import * as parser from '../../parser/parser';
import { State } from '../../parser/parser';
import { characterOf } from './graphics';

let copiesEachRow = false;
/** In controller mode what the host sends goes to the copier alone. */
export let isController = false;

/** Returns whether the escape is one of the copier's. */
export function escape(code: i32): boolean {
  // prettier-ignore
  switch (code) {
    case ASCII.CloseBracket: for (let row = 0; row < grid.rows; row++) copyRow(row); break;
    case ASCII.V: copyRow(cursor.row); break;
    case ASCII.Caret: copiesEachRow = true; break;
    case ASCII.Underscore: copiesEachRow = false; break;
    case ASCII.W: isController = true; break;
    case ASCII.X: isController = false; break;
    default: return false;
  }
  return true;
}

/** Takes a code in controller mode. An ESC waits for the next code, so that ESC X is not printed. */
export function pass(code: i32): void {
  if (parser.take() == State.Escape) {
    isController = code != ASCII.X;
    if (!isController) return;
    aux.push(ASCII.ESC);
  }
  if (code == ASCII.ESC) parser.expect(State.Escape);
  else aux.push(code);
}

export function noteLineFeed(): void {
  if (copiesEachRow) copyRow(cursor.row);
}

export function isIdle(): boolean {
  return !copiesEachRow && !isController;
}

export function stop(): void {
  copiesEachRow = isController = false;
}

function copyRow(row: i32): void {
  let length = grid.columns;
  while (length > 0 && grid.get(row, length - 1) == ASCII.Space) length--;
  for (let column = 0; column < length; column++) {
    aux.push(characterOf(grid.get(row, column) & Cell.Code));
  }
  aux.pushPair(ASCII.CR, ASCII.LF);
}

export function archiveModes(): void {
  archive.section('vt52 copier');
  copiesEachRow = archive.flag(copiesEachRow);
  isController = archive.flag(isController);
}
