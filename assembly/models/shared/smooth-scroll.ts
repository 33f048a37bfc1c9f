// Smooth scrolling on a paced line. The host's bytes wait while rows slide, and XOFF holds it back.
import { Signal } from '../../abi';
import { Setting } from '../../ids';
import * as archive from '../../archive';
import { ASCII } from '../../ascii';
import * as backlog from '../../line/backlog';
import { line } from '../../line/line';
import * as report from '../../report';
import * as grid from '../../screen/grid';
import * as settings from '../../settings';
import * as slide from '../../video/slide';

/** How many waiting codes make the terminal send XOFF, and how few XON. */
const HIGH_WATER = 32;
const LOW_WATER = 16;
/** A smooth scroll moves one scan line in each frame. */
const FRAMES_PER_SCROLL = 10;

let hasSentXoff = false;

// @inline
export function scrollsSmoothly(): boolean {
  return settings.isOn(Setting.SmoothScroll) && settings.isOn(Setting.Pace);
}

/** These rows of the view are about to scroll by one. It starts at row `first` of the page. */
export function noteScroll(
  top: i32,
  bottom: i32,
  direction: slide.Direction,
  first: i32 = 0,
): void {
  if (!scrollsSmoothly()) return;
  const lost = grid.rowAddress(first + (direction == slide.Direction.Up ? top : bottom));
  const milliseconds = (1000.0 * FRAMES_PER_SCROLL) / settings.get(Setting.RefreshRate);
  slide.start(top, bottom, direction, lost, milliseconds);
  backlog.pause();
  report.signal(Signal.WantsTick);
}

/**
 * Decides whether the host's bytes must wait, and tells the host when that is news. They wait too
 * while the model is busy, and with `stopsHost` the XOFF goes before any has had to.
 */
export function follow(isBusy: boolean, stopsHost: boolean): void {
  if (!scrollsSmoothly()) slide.stop();
  const isSliding = slide.remaining() > 0;
  if (isBusy || isSliding) backlog.pause();
  else backlog.resume();
  if (isSliding) report.signal(Signal.WantsTick);
  const isBehind = hasSentXoff ? backlog.length > LOW_WATER : backlog.length >= HIGH_WATER;
  const wantsXoff = stopsHost || (isBehind && settings.isOn(Setting.XonXoff));
  if (wantsXoff == hasSentXoff || line.isOffLine) return;
  hasSentXoff = wantsXoff;
  line.push(wantsXoff ? ASCII.DC3 : ASCII.DC1);
}

/** One value, in the model's own section. */
export function archiveXoff(): void {
  hasSentXoff = archive.flag(hasSentXoff);
}
