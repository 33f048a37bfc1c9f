// XOFF and XON on a paced line. Esprit II manual, section 4.7 and the errata sheet.
// The terminal's input buffer is only counted: every byte is acted on at once, and none is lost.
import { Signal } from '../../abi';
import { Setting } from '../../ids';
import * as archive from '../../archive';
import { ASCII } from '../../ascii';
import { now } from '../../host';
import { line } from '../../line/line';
import * as report from '../../report';
import * as settings from '../../settings';
import * as parser from '../../parser/parser';
import { modes } from './modes';

/** Milliseconds. The manual lets one such command pass at 9600 baud, but not two. */
const SLOW_COMMAND = 40;
const BUFFER_SIZE = 64;
const NEARLY_FULL = 58;

let busyUntil: f64 = 0;
let buffered = 0;
let hasStoppedHost = false;

export function isActive(): boolean {
  if (!settings.isOn(Setting.Pace) || !modes.isEsprit) return false;
  const baud = settings.get(Setting.Baud);
  return baud == 19200 || (baud == 9600 && settings.isOn(Setting.XonXoff));
}

export function noteSlowCommand(): void {
  if (!isActive() || parser.isEcho) return;
  const time = now();
  busyUntil = min(max(busyUntil, time) + SLOW_COMMAND, time + BUFFER_SIZE * SLOW_COMMAND);
}

/** Fill characters take no room. */
export function noteReceived(code: i32): void {
  if (!isActive() || parser.isEcho || code == ASCII.NUL || code == ASCII.DEL) return;
  buffered = now() < busyUntil ? min(buffered + 1, BUFFER_SIZE) : 0;
  if (buffered < NEARLY_FULL || hasStoppedHost) return;
  hasStoppedHost = true;
  line.push(ASCII.DC3);
  report.signal(Signal.WantsTick);
}

export function tick(): void {
  if (!hasStoppedHost) return;
  if (now() < busyUntil || line.isOffLine) return report.signal(Signal.WantsTick);
  hasStoppedHost = false;
  buffered = 0;
  line.push(ASCII.DC1);
}

/** A restored terminal has caught up, but may still owe the host its XON. */
export function archiveDebt(): void {
  archive.section('hazeltine flow control');
  hasStoppedHost = archive.flag(hasStoppedHost);
  if (hasStoppedHost) report.signal(Signal.WantsTick);
}
