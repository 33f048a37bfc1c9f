// DECSC and DECRC.
import { Cell } from '../../abi';
import * as archive from '../../archive';
import * as cursor from '../../screen/cursor';
import * as grid from '../../screen/grid';
import * as teletype from '../../screen/teletype';
import { Selection, sets } from './charsets';
import * as motion from './motion';

const savedSets = new Selection();
let row = 0;
let column = 0;
let pen = 0;
let isRelative = false;
let isWrapDeferred = false;

export function save(): void {
  row = cursor.row;
  column = cursor.column;
  pen = teletype.pen;
  isRelative = motion.isRelative;
  isWrapDeferred = motion.isWrapDeferred;
  savedSets.copy(sets);
}

/** The margins, the width or the row's size may have changed since. */
export function restore(): void {
  motion.setRelative(isRelative);
  motion.address(max(row - motion.origin(), 0), column);
  motion.deferWrap(isWrapDeferred && cursor.column == motion.lastColumnOf(cursor.row));
  teletype.setPen(pen);
  sets.copy(savedSets);
}

export function archiveCursor(): void {
  archive.section('vt100 saved cursor');
  row = archive.number(row, grid.MAX_ROWS - 1);
  column = archive.number(column, grid.MAX_COLUMNS - 1);
  pen = archive.number(pen >> 8, (Cell.Field >> 8) - 1) << 8;
  isRelative = archive.flag(isRelative);
  isWrapDeferred = archive.flag(isWrapDeferred);
  savedSets.archive();
}
