// The cursor, the windows and highlighting. Datapoint 8200 manual, sections 3.4 and 3.5.
// The screen layer's window is the subscreen, or the whole screen when that option is off.
import { Cell } from '../../abi';
import { Setting } from '../../ids';
import * as archive from '../../archive';
import * as report from '../../report';
import * as cursor from '../../screen/cursor';
import * as edit from '../../screen/edit';
import * as grid from '../../screen/grid';
import * as window from '../../screen/window';
import * as settings from '../../settings';
import * as teletype from '../../screen/teletype';

/** One stored bit serves both kinds of highlighting. */
export const HIGHLIGHT = Cell.Reverse;
const MARGIN_BELL_COLUMN = 63;

class Display {
  /** W1 and W2: the rows that roll. */
  rollTop: i32 = 0;
  rollBottom: i32 = 0;
  /** W3 and W4: the rows that scroll sideways, or the subscreen's columns. */
  scrollStart: i32 = 0;
  scrollEnd: i32 = 0;
  isSubscreen: boolean = false;
  /** The last address named a row, or a column, beyond the whole screen. The cursor is at the edge. */
  rowIsStray: boolean = false;
  columnIsStray: boolean = false;
  cursorOff: boolean = false;
  isTwoLevel: boolean = false;

  get isOnScreen(): boolean {
    return !this.rowIsStray && !this.columnIsStray && window.contains(cursor.row, cursor.column);
  }

  get isInRollWindow(): boolean {
    return this.isOnScreen && cursor.row >= this.rollTop && cursor.row <= this.rollBottom;
  }

  /** These two return whether the pair is in range. If not, they select the full extent. */
  setRollWindow(top: i32, bottom: i32): boolean {
    const isValid = top <= bottom && bottom < grid.rows;
    this.rollTop = isValid ? top : 0;
    this.rollBottom = isValid ? bottom : grid.rows - 1;
    this.applyWindows();
    return isValid;
  }

  setScrollWindow(start: i32, end: i32): boolean {
    const limit = this.isSubscreen ? grid.columns : grid.rows;
    const isValid = start <= end && end < limit;
    this.scrollStart = isValid ? start : 0;
    this.scrollEnd = isValid ? end : limit - 1;
    this.applyWindows();
    return isValid;
  }

  resetWindows(): void {
    this.isSubscreen = false;
    this.setRollWindow(0, grid.rows);
    this.isSubscreen = settings.isOn(Setting.Subscreen);
    this.setScrollWindow(0, grid.columns);
  }

  private applyWindows(): void {
    if (this.isSubscreen)
      window.set(this.rollTop, this.rollBottom, this.scrollStart, this.scrollEnd);
    else window.reset();
  }

  /** Coordinates count from the window's top left. */
  address(x: i32, y: i32): void {
    this.columnIsStray = window.left + x >= grid.columns;
    this.rowIsStray = window.top + y >= grid.rows;
    cursor.moveTo(min(window.top + y, grid.rows - 1), min(window.left + x, grid.columns - 1));
  }

  carriageReturn(): void {
    this.columnIsStray = false;
    cursor.toColumn(window.left);
  }

  backspace(): void {
    if (!this.columnIsStray && cursor.column <= window.right()) cursor.leftStopping();
  }

  lineFeed(): void {
    if (this.rowIsStray) return;
    if (!cursor.isInLastRow()) cursor.downStopping();
    else if (settings.isOn(Setting.AutoScroll)) this.rollUp();
  }

  rollUp(): void {
    edit.scrollUp(this.rollTop, this.rollBottom, teletype.inkedSpace());
  }

  rollDown(): void {
    edit.insertRow(this.rollTop, this.rollBottom, teletype.inkedSpace());
  }

  /** Section 3.6.1.4. */
  print(code: i32): void {
    if (!this.isOnScreen) return;
    if (cursor.column == MARGIN_BELL_COLUMN && settings.isOn(Setting.MarginBell)) report.bell();
    cursor.setCell(code | teletype.pen);
    if (!cursor.isInLastColumn()) {
      cursor.rightStopping();
    } else if (settings.isOn(Setting.AutoWrap)) {
      if (!this.isSubscreen) cursor.markWrapped();
      this.carriageReturn();
      this.lineFeed();
    }
  }

  highlight(twoLevel: boolean): void {
    this.isTwoLevel = twoLevel;
    teletype.setPen(HIGHLIGHT);
  }

  archive(): void {
    archive.section('datapoint display');
    const top = archive.number(this.rollTop, grid.rows - 1);
    this.setRollWindow(top, archive.number(this.rollBottom, grid.rows - 1));
    const start = archive.number(this.scrollStart, grid.columns - 1);
    this.setScrollWindow(start, archive.number(this.scrollEnd, grid.columns - 1));
    // Version 1 set these for any place outside the subscreen.
    this.rowIsStray = archive.flag(this.rowIsStray) && cursor.row == grid.rows - 1;
    this.columnIsStray = archive.flag(this.columnIsStray) && cursor.column == grid.columns - 1;
    this.cursorOff = archive.flag(this.cursorOff);
    this.isTwoLevel = archive.flag(this.isTwoLevel);
  }
}

export const display = new Display();
