// The main screen and the alternate one. Each is a page, with a saved cursor of its own.
import * as archive from '../../archive';
import { ASCII } from '../../ascii';
import * as cursor from '../../screen/cursor';
import * as edit from '../../screen/edit';
import * as grid from '../../screen/grid';
import * as history from '../../screen/history';
import * as editing from '../vt100/editing';
import * as motion from '../vt100/motion';
import { SavedCursor, savedCursor, useSavedCursor } from '../vt100/saved-cursor';

export const COUNT = 2;
const MAIN = 0;
const ALTERNATE = 1;

let mainCursor = changetype<SavedCursor>(0);
let alternateCursor = changetype<SavedCursor>(0);

export function create(): void {
  mainCursor = savedCursor;
  alternateCursor = new SavedCursor();
}

/** The alternate screen starts blank each time, and nothing goes from it to the scrollback. */
export function showAlternate(isWanted: boolean): void {
  if (isWanted == (grid.page == ALTERNATE)) return;
  show(isWanted ? ALTERNATE : MAIN);
  if (isWanted) editing.eraseInDisplay(editing.Extent.All);
  // The cursor's row may be of double width here.
  motion.toColumn(cursor.column);
}

function show(page: i32): void {
  grid.showPage(page);
  history.pause(page == ALTERNATE);
  useSavedCursor(page == ALTERNATE ? alternateCursor : mainCursor);
  editing.suspectWideRows();
}

/** After a reset: no cursor is saved for the alternate screen. */
export function forgetAlternate(): void {
  alternateCursor.save();
}

/**
 * Before the screens lose rows: scrolls each one so far that its cursor stays on it. Behind the
 * alternate screen, the main one's cursor is the saved one.
 */
export function keepCursorsWithin(rows: i32): void {
  if (rows >= grid.rows) return;
  cursor.toRow(cursor.row - scrollToKeep(cursor.row, rows));
  if (grid.page == MAIN) return;
  show(MAIN);
  scrollToKeep(min(mainCursor.row, grid.rows - 1), rows);
  show(ALTERNATE);
}

/** Returns how far it scrolled. */
function scrollToKeep(row: i32, rows: i32): i32 {
  const excess = max(row + 1 - rows, 0);
  for (let done = 0; done < excess; done++) edit.scrollScreen(ASCII.Space);
  savedCursor.row = max(savedCursor.row - excess, 0);
  return excess;
}

export function archiveCursors(): void {
  archive.section('ansi-color saved cursors');
  mainCursor.archive();
  alternateCursor.archive();
  show(grid.page);
}
