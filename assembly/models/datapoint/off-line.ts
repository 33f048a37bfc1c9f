// Off-line mode and the diagnostics that it leads to: sections 3.6 and 3.6.2.
import { Signal } from '../../abi';
import { Setting } from '../../ids';
import * as archive from '../../archive';
import { ASCII, isPrintable, SEVEN_BITS, toUpperCase } from '../../ascii';
import { now } from '../../host';
import { aux } from '../../line/auxiliary';
import { line } from '../../line/line';
import * as report from '../../report';
import * as edit from '../../screen/edit';
import * as cursor from '../../screen/cursor';
import * as grid from '../../screen/grid';
import * as window from '../../screen/window';
import * as settings from '../../settings';
import * as generator from '../../video/generator';
import * as parser from '../../parser/parser';
import * as teletype from '../../screen/teletype';
import * as timeout from '../../parser/timeout';
import { display, HIGHLIGHT } from './display';
import { Entry, isUpCode } from './key-table';
import * as keyboardTest from './keyboard-test';
import * as messages from './messages';
import * as optionScreen from './option-screen';

const enum Activity {
  Idle,
  Options,
  // The diagnostics, in the order of their letters below.
  Memory,
  Video,
  KeyboardLoop,
  InteractiveKeyboard,
  InternalLoopback,
  ExternalCommunications,
  ExternalLoopback,
  SelfTest,
  SerialCommunications,
}
const DIAGNOSTIC_LETTERS = 'MVKYIELSD';
const OPTIONS_PASSWORD = '(OPT)';
const MOST_PASSES = 999999;
/** Milliseconds that the external loop may take to return a character. */
const LOOP_LIMIT = 2000;
const LOOP_ROW = 4;
const ROM_ERROR = 'MEMERR0';

let activity = Activity.Idle;
let passwordLength = 0;
let passes = 0;
let errors = 0;
/** The code that the external loop should return next, or NUL between passes. */
let awaited = ASCII.NUL;
let loopDeadline: f64 = 0;

export function toggle(): void {
  line.suspended = !line.suspended;
  parser.reset();
  timeout.stop();
  teletype.setPen(0);
  display.resetWindows();
  display.address(0, 0);
  display.cursorOff = display.isTwoLevel = false;
  stop();
  if (!line.suspended) messages.clear();
}

export function stop(): void {
  activity = Activity.Idle;
  passwordLength = passes = errors = awaited = 0;
  messages.showBanner();
}

/** A key with CTRL held. */
export function selectDiagnostic(code: i32): void {
  for (let index = 0; index < DIAGNOSTIC_LETTERS.length && activity != Activity.Options; index++) {
    if (DIAGNOSTIC_LETTERS.charCodeAt(index) == toUpperCase(code))
      return begin(Activity.Memory + index);
  }
  report.bell();
}

function begin(diagnostic: Activity): void {
  stop();
  messages.clear();
  activity = diagnostic;
  if (activity == Activity.Video) messages.write(0, 0, 'ENTER A CHARACTER');
  else if (activity == Activity.InteractiveKeyboard) keyboardTest.begin();
  else tick();
}

export function isTestingKeys(): boolean {
  return activity == Activity.InteractiveKeyboard;
}

/** A key's address, its entry in the translate table, and the code that it types. */
export function strike(address: i32, entry: i32, code: i32): void {
  if (isTestingKeys()) {
    if (!keyboardTest.check(address)) stop();
  } else if (activity == Activity.Idle) {
    if (!isUpCode(address)) typePassword(code);
  } else if (entry & (Entry.Transmits | Entry.Displays)) {
    // prettier-ignore
    switch (activity) {
      case Activity.Options: if (!optionScreen.type(code)) closeOptions(); break;
      case Activity.Video: edit.eraseAll(code); break;
      case Activity.SerialCommunications: if (entry & Entry.Transmits) { send(code); show(code | HIGHLIGHT); } break;
    }
  }
}

function typePassword(code: i32): void {
  if (toUpperCase(code) != OPTIONS_PASSWORD.charCodeAt(passwordLength)) {
    passwordLength = 0;
    report.bell();
  } else if (++passwordLength == OPTIONS_PASSWORD.length) {
    passwordLength = 0;
    activity = Activity.Options;
    optionScreen.open();
  }
}

function closeOptions(): void {
  activity = Activity.Idle;
  display.resetWindows();
}

export function receive(code: i32): void {
  if (activity == Activity.ExternalCommunications) {
    line.push(code);
    aux.push(code);
    show(code);
  } else if (activity == Activity.SerialCommunications) {
    show(code);
  } else if (activity == Activity.ExternalLoopback) {
    if (code != awaited || awaited == ASCII.NUL) return fail('COMERR');
    loopDeadline = now() + LOOP_LIMIT;
    if (isPrintable(++awaited)) return;
    awaited = ASCII.NUL;
    countPass();
  }
}

/** The diagnostics use the line while the terminal is off it, unless `local` has cut it. */
function send(code: i32): void {
  if (!settings.isOn(Setting.Local)) line.push(code);
}

/** Control codes show as symbols, and the screen wraps and rolls whatever the options say. */
function show(cell: i32): void {
  cursor.setCell(cell);
  if (cursor.position() == window.end() - 1) teletype.newLine();
  else cursor.rightWrapping();
}

/**
 * Runs one pass of an automatic diagnostic. Only the ROM and the external loop can be at fault:
 * the RAM, the keyboard's cable and the USART have no counterpart here.
 */
export function tick(): void {
  // prettier-ignore
  switch (activity) {
    case Activity.Memory: if (generator.rom!.isIntact()) countPass(); else fail(ROM_ERROR); break;
    case Activity.KeyboardLoop: countPass(); break;
    case Activity.InternalLoopback: showLoop(); countPass(); break;
    case Activity.ExternalLoopback: driveLoop(); break;
    case Activity.SelfTest: selfTest(); break;
    default: return;
  }
  report.signal(Signal.WantsTick);
}

/** Every code, starting one further on at each pass. */
function showLoop(): void {
  for (let index = 0; index <= ASCII.DEL; index++)
    grid.set(LOOP_ROW + (index >> 6), index & 63, (index + passes) & SEVEN_BITS);
}

function countPass(): void {
  passes = passes < MOST_PASSES ? passes + 1 : 0;
  messages.write(1, 0, 'PASS');
  messages.writeNumber(1, 7, passes, 6);
}

function fail(error: string): void {
  stop();
  messages.write(0, 12, error);
}

function driveLoop(): void {
  if (awaited == ASCII.NUL) {
    for (let code = ASCII.Space; isPrintable(code); code++) send(code);
    awaited = ASCII.Space;
    loopDeadline = now() + LOOP_LIMIT;
  } else if (now() > loopDeadline) {
    fail('COMERR');
  }
}

/** Unlike the single tests, this one counts its errors and goes on. */
function selfTest(): void {
  if (!generator.rom!.isIntact()) {
    errors = min(errors + 1, MOST_PASSES);
    messages.write(0, 0, ROM_ERROR);
  }
  showLoop();
  countPass();
  messages.write(2, 0, 'ERRORS');
  messages.writeNumber(2, 7, errors, 6);
}

export function archiveActivity(): void {
  archive.section('datapoint off-line');
  activity = archive.number(
    activity,
    line.suspended ? Activity.SerialCommunications : Activity.Idle,
  );
  passwordLength = archive.number(passwordLength, OPTIONS_PASSWORD.length - 1);
  passes = archive.number(passes, MOST_PASSES);
  errors = archive.number(errors, MOST_PASSES);
  awaited = archive.number(awaited, ASCII.Tilde);
  if (activity == Activity.Options) optionScreen.archiveDraft();
  if (isTestingKeys()) keyboardTest.archiveProgress();
  if (loopDeadline == 0 && awaited != ASCII.NUL) loopDeadline = now() + LOOP_LIMIT;
  if (activity >= Activity.Memory) report.signal(Signal.WantsTick);
}
