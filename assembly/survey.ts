// For `detectModel`: has the model's own parser read a host's output, and counts how it fares.
import { Report } from './abi';
import { ASCII } from './ascii';
import { Setting } from './ids';
import { allowsExpress, BUFFER, receiveByte } from './input';
import { aux } from './line/auxiliary';
import * as backlog from './line/backlog';
import { line } from './line/line';
import * as express from './parser/express';
import * as parser from './parser/parser';
import { State } from './parser/parser';
import * as report from './report';
import * as settings from './settings';

/** A reply that is longer than this is a transmission of the screen. */
const LONGEST_REPORT = 64;

/** The bytes so far of the present command. */
let commandLength = 0;

export function survey(length: i32): void {
  const end = BUFFER + length;
  for (let at = BUFFER; at < end; at++) {
    if (commandLength == 0) at = passText(at, end);
    if (at == end) return;
    const byte = i32(load<u8>(at));
    receiveByte(byte);
    commandLength++;
    if (parser.state == State.Ground) judge(byte & line.codeMask);
  }
}

/** Text tells nothing, so it takes the express path. The tilde is left out: it may be a lead-in. */
function passText(start: usize, end: usize): usize {
  let stop = start;
  while (stop < end && u32(i32(load<u8>(stop)) - ASCII.Space) < u32(ASCII.Tilde - ASCII.Space))
    stop++;
  const isWorthIt = i32(stop - start) >= express.SHORTEST && !isDiverted() && allowsExpress(start);
  return isWorthIt ? express.run(start, stop) : start;
}

function judge(lastCode: i32): void {
  if (parser.takeRejection() || isDiverted()) count(Report.Rejected, 1);
  else if (commandLength > 1 || !isTeletypeCode(lastCode)) count(Report.Understood, commandLength);
  commandLength = line.length = aux.length = 0;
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
  if (line.length + aux.length > LONGEST_REPORT) return true;
  return line.isOffLine || aux.transparent || backlog.isPaused || settings.isOn(Setting.Monitor);
}

function count(word: Report, amount: i32): void {
  report.set(word, report.get(word) + amount);
}
