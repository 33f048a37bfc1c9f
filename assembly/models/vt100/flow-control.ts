// XOFF and XON, both ways. The host's bytes wait during NO SCROLL and during a smooth scroll; the
// terminal's wait after the host's XOFF.
import { Signal } from '../../abi';
import { Setting } from '../../ids';
import * as archive from '../../archive';
import { ASCII, SEVEN_BITS } from '../../ascii';
import * as backlog from '../../line/backlog';
import { line } from '../../line/line';
import * as report from '../../report';
import * as grid from '../../screen/grid';
import * as settings from '../../settings';
import * as slide from '../../video/slide';
import * as parser from '../shared/parser';

/** How many waiting codes make the terminal send XOFF, and how few XON. */
const HIGH_WATER = 32;
const LOW_WATER = 16;
/** A smooth scroll moves one scan line in each frame. */
const FRAMES_PER_SCROLL = 10;
const MOST_WITHHELD = 256;
const WITHHELD = memory.data(MOST_WITHHELD + sizeof<v128>());
/** Past this many the keyboard locks, which leaves room for replies. */
const MOST_TYPED = 128;

/** NO SCROLL is in force. */
export let isHeld = false;
let hasSentXoff = false;
let isStopped = false;
let withheld = 0;

// @inline
export function scrollsSmoothly(): boolean {
  return settings.isOn(Setting.SmoothScroll) && settings.isOn(Setting.Pace);
}

/** These rows are about to scroll by one. */
export function noteScroll(top: i32, bottom: i32, direction: slide.Direction): void {
  if (!scrollsSmoothly()) return;
  const lost = grid.rowAddress(direction == slide.Direction.Up ? top : bottom);
  const milliseconds = (1000.0 * FRAMES_PER_SCROLL) / settings.get(Setting.RefreshRate);
  slide.start(top, bottom, direction, lost, milliseconds);
  backlog.pause();
  report.signal(Signal.WantsTick);
}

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
  if (!scrollsSmoothly()) slide.stop();
  if (!settings.isOn(Setting.ObeyXoff)) release();
  hold(isHeld);
}

/** Decides whether the host's bytes must wait, and tells the host when that is news. */
export function follow(): void {
  const isSliding = slide.remaining() > 0;
  if (isHeld || isSliding) backlog.pause();
  else backlog.resume();
  if (isSliding) report.signal(Signal.WantsTick);
  const isBehind = hasSentXoff ? backlog.length > LOW_WATER : backlog.length >= HIGH_WATER;
  const wantsXoff = isHeld || (isBehind && settings.isOn(Setting.XonXoff));
  if (wantsXoff == hasSentXoff || line.isOffLine) return;
  hasSentXoff = wantsXoff;
  line.push(wantsXoff ? ASCII.DC3 : ASCII.DC1);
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
  hasSentXoff = archive.flag(hasSentXoff);
  isStopped = archive.flag(isStopped);
  withheld = archive.number(withheld, MOST_WITHHELD);
  archive.array<u8>(WITHHELD, withheld, SEVEN_BITS);
  if (backlog.isPaused && !isHeld) report.signal(Signal.WantsTick);
}
