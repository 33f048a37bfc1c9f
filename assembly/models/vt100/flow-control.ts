// XOFF and XON, both ways. The host's bytes wait during NO SCROLL and during a smooth scroll; the
// terminal's wait after the host's XOFF.
import { Signal } from '../../abi';
import { Setting } from '../../ids';
import * as archive from '../../archive';
import { ASCII, SEVEN_BITS } from '../../ascii';
import * as backlog from '../../line/backlog';
import { line } from '../../line/line';
import * as report from '../../report';
import * as settings from '../../settings';
import * as slide from '../../video/slide';
import * as parser from '../../parser/parser';
import * as smoothScroll from '../shared/smooth-scroll';

export { noteScroll, scrollsSmoothly } from '../shared/smooth-scroll';

const MOST_WITHHELD = 256;
const WITHHELD = memory.data(MOST_WITHHELD + sizeof<v128>());
/** Past this many the keyboard locks, which leaves room for replies. */
const MOST_TYPED = 128;

/** NO SCROLL is in force. */
export let isHeld = false;
let isStopped = false;
let withheld = 0;

export function hold(holds: boolean): void {
  isHeld = holds && settings.isOn(Setting.XonXoff) && !line.isOffLine;
  follow();
}

export function toggleHold(): void {
  hold(!isHeld);
}

/** The backlog is full, since the host has ignored XOFF. */
export function giveWay(): void {
  slide.stop();
  hold(false);
}

export function followSettings(): void {
  if (!settings.isOn(Setting.ObeyXoff)) release();
  hold(isHeld);
}

export function follow(): void {
  smoothScroll.follow(isHeld, isHeld);
}

/** XOFF or XON from the host. */
export function obey(code: i32): void {
  if (parser.isEcho) return;
  if (code == ASCII.DC1) release();
  else isStopped = settings.isOn(Setting.ObeyXoff);
}

export function release(): void {
  isStopped = false;
  line.append(WITHHELD, withheld);
  withheld = 0;
}

/** After the host's XOFF, takes back what was queued beyond the line's length `mark`. */
// @inline
export function withhold(mark: i32): void {
  if (!isStopped) return;
  const count = line.length - mark;
  if (withheld + count > MOST_WITHHELD) return sendAll(mark);
  memory.copy(WITHHELD + withheld, line.bytes + mark, count);
  withheld += count;
  line.length = mark;
}

/** A host that goes on asking gets its replies, in order, rather than lose them. */
function sendAll(mark: i32): void {
  memory.copy(line.bytes + mark + withheld, line.bytes + mark, line.length - mark);
  memory.copy(line.bytes + mark, WITHHELD, withheld);
  line.length += withheld;
  withheld = 0;
}

export function isKeyboardFull(): boolean {
  return withheld >= MOST_TYPED;
}

/** A restored terminal has finished its scroll. */
export function archiveFlow(): void {
  archive.section('vt100 flow control');
  isHeld = archive.flag(isHeld);
  smoothScroll.archiveXoff();
  isStopped = archive.flag(isStopped);
  withheld = archive.number(withheld, MOST_WITHHELD);
  archive.array<u8>(WITHHELD, withheld, SEVEN_BITS);
  if (backlog.isPaused && !isHeld) report.signal(Signal.WantsTick);
}
