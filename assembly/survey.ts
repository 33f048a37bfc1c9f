// For `detectModel`: has the model's own parser read a host's output, and counts how it fares.
// A command with arguments is evidence each time, since they may or may not make sense. A bare one
// counts when it first comes and once more when it proves common, or else a harmless code that is
// sent often would outvote all the rest.
import { Cell, Report } from './abi';
import { ASCII, SEVEN_BITS } from './ascii';
import { Setting } from './ids';
import { allowsExpress, BUFFER, receiveByte } from './input';
import { aux } from './line/auxiliary';
import * as backlog from './line/backlog';
import { line } from './line/line';
import * as express from './parser/express';
import * as parser from './parser/parser';
import { State } from './parser/parser';
import * as report from './report';
import * as cursor from './screen/cursor';
import * as grid from './screen/grid';
import * as settings from './settings';

/** A reply that is longer than this is a transmission of the screen. */
const LONGEST_REPORT = 64;
/** A command earns a point for each byte, up to this. A longer one may have swallowed text. */
const MOST_POINTS = 4;
/** A bare command is a control code, or a lead-in and one more. */
const LONGEST_BARE = 2;
const COMMON = 8;
/** The output's opening lasts until the model has earned this many points. */
const OPENING_POINTS = 16;
/** Only a clear screen takes the marks off all of these: a scroll or an edit leaves some. */
const MARKED_ROWS: StaticArray<i32> = [0, 1, 12];
const MARK = ASCII.Hash;

/** How often each bare command has come, up to COMMON + 1, by its length and its last code. */
const SIGHTINGS = memory.data(LONGEST_BARE << 7);

/** The bytes so far of the present command, and of what it has sent. */
let commandLength = 0;
let replyLength = 0;

export function survey(length: i32): void {
  const end = BUFFER + length;
  for (let at = BUFFER; at < end; at++) {
    if (commandLength == 0) at = passText(at, end);
    report.set(Report.FurthestColumn, max(report.get(Report.FurthestColumn), cursor.column));
    if (at == end) return;
    take(load<u8>(at));
  }
}

/** Text tells nothing, so it takes the express path. The tilde is left out: it may be a lead-in. */
function passText(start: usize, end: usize): usize {
  if (isDiverted() || !allowsExpress(start)) return start;
  // The express path stops at the end of the row, so there is no use in looking further.
  end = min(end, start + grid.columns);
  let stop = start;
  while (stop < end && u32(i32(load<u8>(stop)) - ASCII.Space) < u32(ASCII.Tilde - ASCII.Space))
    stop++;
  return i32(stop - start) >= express.SHORTEST ? express.run(start, stop) : start;
}

function take(byte: i32): void {
  const code = byte & line.codeMask;
  if (commandLength == 0 && isOpening()) markRows();
  // An ANSI terminal puts up with a control code within a sequence, but no host means it.
  if (parser.state == State.Ansi && code < ASCII.Space) parser.reject();
  receiveByte(byte);
  commandLength++;
  // Nothing else drains the queues, and a command may never end.
  replyLength += line.length + aux.length;
  line.length = aux.length = 0;
  if (parser.state != State.Ground) return;
  judge(code);
  commandLength = replyLength = 0;
}

function judge(lastCode: i32): void {
  const isRejected = parser.takeRejection() || isDiverted();
  if (!isRejected && commandLength == 1 && isTeletypeCode(lastCode)) return;
  if (!isRejected && isOpening() && isCleared()) report.set(Report.OpensByClearing, 1);
  if (commandLength <= LONGEST_BARE && !isNews(lastCode)) return;
  if (isRejected) count(Report.Rejected, 1);
  else count(Report.Understood, min(commandLength, MOST_POINTS));
}

/** Notes a bare command. Returns whether it is the first of its kind, or makes the kind common. */
function isNews(lastCode: i32): boolean {
  const slot = SIGHTINGS + ((commandLength - 1) << 7) + (lastCode & SEVEN_BITS);
  const sightings = min(i32(load<u8>(slot)), COMMON) + 1;
  store<u8>(slot, sightings);
  return sightings == 1 || sightings == COMMON;
}

/** Every model has these, so they tell nothing. */
function isTeletypeCode(code: i32): boolean {
  // prettier-ignore
  switch (code) {
    case ASCII.NUL: case ASCII.BEL: case ASCII.BS: case ASCII.LF: case ASCII.CR: return true;
    default: return code >= ASCII.Space;
  }
}

/** Output that stops reaching the screen, or that sends the screen back, has most likely been misread. */
function isDiverted(): boolean {
  if (replyLength > LONGEST_REPORT) return true;
  return line.isOffLine || aux.transparent || backlog.isPaused || settings.isOn(Setting.Monitor);
}

function isOpening(): boolean {
  return report.get(Report.Understood) < OPENING_POINTS;
}

/** Clearing a blank screen would leave no trace. Nobody looks at a survey's screen. */
function markRows(): void {
  for (let index = 0; index < MARKED_ROWS.length; index++)
    grid.clearRow(grid.rowAddress(unchecked(MARKED_ROWS[index])), MARK);
}

/** Turning to another page is not clearing. */
function isCleared(): boolean {
  for (let index = 0; index < MARKED_ROWS.length; index++)
    if ((grid.get(unchecked(MARKED_ROWS[index]), 0) & Cell.Code) == MARK) return false;
  return grid.page == 0;
}

function count(word: Report, amount: i32): void {
  report.set(word, report.get(word) + amount);
}
