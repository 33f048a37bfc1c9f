// One terminal: joins a model to the screen and the video, and keeps them in step with the settings.
import { Report, Signal } from './abi';
import { ASCII, EIGHT_BITS, SEVEN_BITS } from './ascii';
import { Setting } from './ids';
import { aux } from './line/auxiliary';
import * as backlog from './line/backlog';
import * as block from './line/block';
import { line } from './line/line';
import { LARGEST_REPLY } from './line/queue';
import { Family } from './models/family';
import { keyboard } from './keyboard';
import * as parser from './parser/parser';
import * as teletype from './screen/teletype';
import * as timeout from './parser/timeout';
import { Tube } from './video/tube';
import * as modernHost from './modern-host';
import * as report from './report';
import * as cursor from './screen/cursor';
import * as grid from './screen/grid';
import * as history from './screen/history';
import * as window from './screen/window';
import * as settings from './settings';
import * as generator from './video/generator';
import * as painter from './video/painter';
import * as palette from './video/palette';
import * as slide from './video/slide';
import * as view from './video/view';

const NO_CURSOR = -1;

const tube = new Tube();
let hardware = changetype<Family>(0);
/** The family whose commands and keys are in force. */
export let dialect = changetype<Family>(0);
export let checksParity = false;

/** With `allocateFrame`, this takes all the memory that the terminal will ever use. */
export function powerUp(family: Family): void {
  hardware = family;
  hardware.describe(tube);
  line.codeMask = tube.hasEightBitLine ? EIGHT_BITS : SEVEN_BITS;
  line.allocate(tube.largestReply);
  aux.allocate(LARGEST_REPLY);
  block.allocate(tube.largestReply, (outcome: block.Outcome): void => dialect.endBlock(outcome));
  palette.setPlainLevel(tube.plainLevel);
  view.allocate(tube.mostRows);
  history.allocate(settings.get(Setting.Scrollback), max(tube.columns, tube.mostColumns));
  configure();
}

/** Most of the memory is the picture, which a terminal that is never painted can do without. */
export function allocateFrame(): void {
  const dots = rowsOnTube() * shownColumns() * tube.cellWidth * tube.cellHeight;
  painter.allocate(max(dots, tube.mostDots));
}

export function configure(): void {
  hardware.describe(tube);
  if (tube.rows != grid.rows || tube.columns != grid.columns || tube.pages != grid.pages) {
    hardware.prepareForRows(tube.rows);
    grid.resize(tube.rows, tube.columns, tube.pages);
    window.reset();
    slide.stop();
    cursor.moveTo(min(cursor.row, tube.rows - 1), min(cursor.column, tube.columns - 1));
  }
  view.resize(shownRows(), shownColumns());
  if (generator.select(tube.rom!, tube.cellWidth, tube.cellHeight, tube.glyphSet))
    hardware.loadGlyphs();
  painter.resize(rowsOnTube(), view.columns);
  painter.setStyle(tube.linesBelowUnderline, tube.cursorBlinksFast);
  if (hardware.dialect() != dialect) changeDialect(hardware.dialect());
  dialect.configure();
  if (!settings.isOn(Setting.ModernHost)) modernHost.reset();
  checksParity = dialect.checksParity();
  settings.noteFollowed();
}

function changeDialect(family: Family): void {
  dialect = family;
  parser.reset();
  modernHost.reset();
  teletype.setPen(0);
  block.abort();
  backlog.resume();
  if (backlog.length > 0) report.signal(Signal.WantsTick);
  keyboard.locked = line.suspended = aux.enabled = aux.transparent = false;
  dialect.start();
}

function shownRows(): i32 {
  return tube.shownRows > 0 ? tube.shownRows : tube.rows;
}

function shownColumns(): i32 {
  return tube.shownColumns > 0 ? tube.shownColumns : tube.columns;
}

function rowsOnTube(): i32 {
  return shownRows() + i32(tube.hasStatusLine);
}

/** Fills the view, starting `scrolledBack` rows above the screen, and the report. */
export function inspect(scrolledBack: i32): void {
  grid.clearRow(view.statusLine(), ASCII.Space);
  dialect.refresh(tube);
  view.panTo(tube.firstRow, tube.firstColumn);
  view.defineLooks((stored: i32): i32 => dialect.look(stored));
  view.compose(min(scrolledBack, history.length));
  const status = tube.statusRow >= 0 ? grid.rowAddress(tube.statusRow) : tube.statusCells;
  if (tube.showsStatusLine && status != 0) view.composeStatusLine(status);
  report.set(Report.Rows, view.rows);
  report.set(Report.Columns, view.columns);
  report.set(Report.CursorRow, cursor.row == tube.statusRow ? view.rows : view.rowOf(cursor.row));
  report.set(Report.CursorColumn, view.columnOf(cursor.column));
  report.set(Report.CursorVisible, i32(placeOfCursor(0) != NO_CURSOR));
  report.set(Report.StatusVisible, i32(tube.showsStatusLine));
  report.set(Report.HistoryLength, history.length);
  report.set(Report.ScrolledOff, history.total);
  report.set(Report.RequestToSend, i32(line.requestToSend || block.isTransmitting()));
}

/** Counts cells of the view in reading order. */
function placeOfCursor(scrolledBack: i32): i32 {
  const isOnStatusLine = cursor.row == tube.statusRow;
  const row = isOnStatusLine ? view.rows : view.rowOf(cursor.row) + scrolledBack;
  const column = view.columnOf(cursor.column);
  const isInView = (isOnStatusLine || row < view.rows) && u32(column) < u32(view.columns);
  return tube.showsCursor && isInView ? row * view.columns + column : NO_CURSOR;
}

/** The selection counts cells of the view in reading order. */
export function paint(
  time: i32,
  isStill: boolean,
  scrolledBack: i32,
  selectionStart: i32,
  selectionEnd: i32,
): void {
  inspect(scrolledBack);
  const place = placeOfCursor(min(scrolledBack, history.length));
  painter.paint(time, place, tube.blinksUnderCursor && !isStill, selectionStart, selectionEnd);
  painter.holdBack(time, isStill || scrolledBack > 0 ? 0 : slide.remaining());
}

/** Saves or restores everything but the settings. */
export function archive(): void {
  dialect.refresh(tube);
  grid.archivePages();
  cursor.archivePosition();
  teletype.archivePen();
  parser.archiveSequences();
  if (settings.isOn(Setting.ModernHost)) modernHost.archiveProgress();
  timeout.archiveLimit();
  keyboard.archive();
  line.archive();
  aux.archive();
  block.archiveRest();
  backlog.archiveBytes();
  if (backlog.length > 0 && !backlog.isPaused) report.signal(Signal.WantsTick);
  dialect.archive();
  history.archiveRows();
}
