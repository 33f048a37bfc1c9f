// DECSC and DECRC.
import * as archive from '../../archive';
import * as cursor from '../../screen/cursor';
import * as grid from '../../screen/grid';
import * as teletype from '../../screen/teletype';
import { Selection, sets } from './charsets';
import * as motion from './motion';

export class SavedCursor {
  row: i32 = 0;
  private column: i32 = 0;
  private pen: i32 = 0;
  private isRelative: boolean = false;
  private isWrapDeferred: boolean = false;
  private readonly sets: Selection = new Selection();

  save(): void {
    this.row = cursor.row;
    this.column = cursor.column;
    this.pen = teletype.pen;
    this.isRelative = motion.isRelative;
    this.isWrapDeferred = motion.isWrapDeferred;
    this.sets.copy(sets);
  }

  /** The margins, the width or the row's size may have changed since. */
  restore(): void {
    motion.setRelative(this.isRelative);
    motion.address(max(this.row - motion.origin(), 0), this.column);
    motion.deferWrap(this.isWrapDeferred && cursor.column == motion.lastColumnOf(cursor.row));
    teletype.setPen(this.pen);
    sets.copy(this.sets);
  }

  archive(): void {
    this.row = archive.number(this.row, grid.MAX_ROWS - 1);
    this.column = archive.number(this.column, grid.MAX_COLUMNS - 1);
    this.pen = teletype.archiveAttributes(this.pen);
    this.isRelative = archive.flag(this.isRelative);
    this.isWrapDeferred = archive.flag(this.isWrapDeferred);
    this.sets.archive();
  }
}

/** The one that DECSC and DECRC use. A terminal with two screens has one for each. */
export let savedCursor = new SavedCursor();

export function useSavedCursor(other: SavedCursor): void {
  savedCursor = other;
}
