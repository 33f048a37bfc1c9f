// Hold screen: the host's line feed waits to scroll, and all that follows it, until SCROLL is pressed.
import { Modifier } from '../../abi';
import * as archive from '../../archive';
import { ASCII } from '../../ascii';
import * as backlog from '../../line/backlog';
import { line } from '../../line/line';
import * as cursor from '../../screen/cursor';
import * as parser from '../shared/parser';
import * as teletype from '../shared/teletype';

const SCREENFUL = 24;

export let isOn = false;
/** How many more lines may scroll without waiting. */
let allowance = 0;
let hasSentXoff = false;

export function select(on: boolean): void {
  isOn = on;
  allowance = 0;
  if (!on) release();
}

/** What is typed never waits. */
export function lineFeed(): void {
  if (!isOn || !cursor.isInLastRow() || parser.isEcho) return teletype.lineFeed();
  if (allowance > 0) {
    allowance--;
    teletype.lineFeed();
  } else {
    backlog.pause();
    stopHost(true);
  }
}

export function pressScroll(modifiers: i32): void {
  if (!isOn) return;
  allowance = (modifiers & Modifier.Shift ? SCREENFUL : 1) - i32(backlog.isPaused);
  release();
}

/** Lets the waiting line feed through. */
export function release(): void {
  if (!backlog.isPaused) return;
  teletype.lineFeed();
  backlog.resume();
  followBacklog();
}

export function followBacklog(): void {
  if (!backlog.isInUse()) stopHost(false);
}

function stopHost(stops: boolean): void {
  if (stops == hasSentXoff) return;
  hasSentXoff = stops;
  line.push(stops ? ASCII.DC3 : ASCII.DC1);
}

export function archiveHold(): void {
  archive.section('vt52 hold screen');
  isOn = archive.flag(isOn);
  allowance = archive.number(allowance, SCREENFUL);
  hasSentXoff = archive.flag(hasSentXoff);
}
