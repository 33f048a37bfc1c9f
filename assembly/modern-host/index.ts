// The `modernHost` setting. It stands between the line and the model, and acts only while the
// model is between commands, so an argument always reaches the model as it came.
import * as archive from '../archive';
import { ASCII, SEVEN_BITS } from '../ascii';
import { line } from '../line/line';
import { Family } from '../models/family';
import { Action, Phase, Sequence } from '../parser/ansi';
import * as parser from '../parser/parser';
import { State } from '../parser/parser';
import * as nearest from './nearest';
import * as utf8 from './utf8';

/** What is being swallowed. A lone ESC waits here, until the next code shows whose it is. */
const sequence = new Sequence();
/** That ESC came within a string, so a backslash would end the string. */
let followsString = false;

// @inline
export function isBusy(): boolean {
  return sequence.phase != Phase.Ground || utf8.length > 0;
}

export function reset(): void {
  sequence.phase = Phase.Ground;
  followsString = false;
  utf8.clear();
}

export function receive(model: Family, byte: i32): void {
  if (utf8.length > 0 && !utf8.continuesWith(byte)) passUndecoded(model);
  if (utf8.length > 0 || (utf8.isLead(byte) && isBetweenCommands())) {
    if (utf8.add(byte)) show(model, utf8.takeCharacter());
  } else if (byte <= SEVEN_BITS || !isInString()) {
    // A string's text is skipped whole, since without bit 7 its bytes could end the string.
    receiveCode(model, byte & line.codeMask);
  }
}

function isBetweenCommands(): boolean {
  return parser.state == State.Ground && sequence.phase == Phase.Ground;
}

function isInString(): boolean {
  return parser.state == State.AnsiString || sequence.phase >= Phase.Title;
}

function passUndecoded(model: Family): void {
  for (let index = 0; index < utf8.length; index++)
    receiveCode(model, utf8.byteAt(index) & line.codeMask);
  utf8.clear();
}

/** A wide character takes its second cell as a space. */
function show(model: Family, character: i32): void {
  const width = nearest.widthOf(character);
  if (width > 0) model.print(nearest.codeFor(character));
  if (width > 1) model.print(ASCII.Space);
}

function receiveCode(model: Family, code: i32): void {
  const holdsEscape = sequence.phase == Phase.Escape && sequence.intermediate == 0;
  const endsString = followsString && code == ASCII.Backslash;
  followsString = code == ASCII.ESC && sequence.phase >= Phase.Title;
  if (holdsEscape && !endsString && model.claimsEscape(code)) {
    sequence.phase = Phase.Ground;
    model.receive(ASCII.ESC);
    pass(model, code);
  } else if (sequence.phase != Phase.Ground) {
    swallow(model, code);
  } else if (code == ASCII.ESC && parser.state == State.Ground) {
    sequence.feed(code);
  } else {
    pass(model, code);
  }
}

// @inline
function pass(model: Family, code: i32): void {
  model.noteFlowControl(code);
  model.receive(code);
}

/** As on an ANSI terminal, a control code acts even within a sequence. */
function swallow(model: Family, code: i32): void {
  model.noteFlowControl(code);
  const action = sequence.feed(code & SEVEN_BITS);
  if (action != Action.Control && action != Action.Cancel) return;
  model.receive(code & SEVEN_BITS);
  if (parser.state != State.Ground) reset();
}

export function archiveProgress(): void {
  archive.section('modern host');
  followsString = archive.flag(followsString);
  utf8.archiveBytes();
  sequence.archive();
}
