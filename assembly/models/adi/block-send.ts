// Sections 4.6.4 and 4.6.5. The manual does not give the framing, so settings hold its codes.
import { Cell } from '../../abi';
import { Setting } from '../../ids';
import { ASCII } from '../../ascii';
import { aux } from '../../line/auxiliary';
import * as block from '../../line/block';
import { line } from '../../line/line';
import { Queue } from '../../line/queue';
import * as grid from '../../screen/grid';
import * as settings from '../../settings';
import { modes } from './modes';

export function transmitPage(): void {
  const start = line.length;
  sendPage(line);
  block.transmit(start, settings.get(Setting.BlockEnd));
  block.holdHost(true);
}

export function printPage(): void {
  const start = aux.length;
  sendPage(aux);
  block.print(start);
  // Text state refuses the host's bytes as they come.
  block.holdHost(!modes.isText);
}

function sendPage(queue: Queue): void {
  queue.pushText(Setting.BlockStart);
  for (let row = 0; row < grid.rows; row++) {
    if (row > 0) queue.pushText(Setting.RowSeparator);
    sendRow(queue, grid.rowAddress(row));
  }
  queue.pushText(Setting.BlockEnd);
}

function sendRow(queue: Queue, cells: usize): void {
  const guard = modes.guard;
  let trimmedLength = queue.length;
  let hasField = false;
  let isInField = false;
  for (let column = 0; column < grid.columns; column++) {
    const cell = i32(load<u16>(cells + column * 2));
    if (cell & guard) {
      isInField = false;
      continue;
    }
    if (hasField && !isInField) {
      queue.pushText(Setting.FieldSeparator);
      trimmedLength = queue.length;
    }
    hasField = isInField = true;
    queue.push(cell & Cell.Code);
    if ((cell & Cell.Code) != ASCII.Space) trimmedLength = queue.length;
  }
  queue.length = trimmedLength;
}
