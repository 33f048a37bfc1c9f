// The auxiliary port, as the Regent 40's firmware runs it. The 60 is taken to do the same.
import { Signal } from '../../abi';
import { Setting } from '../../ids';
import * as archive from '../../archive';
import { ASCII } from '../../ascii';
import { aux } from '../../line/auxiliary';
import { line } from '../../line/line';
import * as report from '../../report';
import * as settings from '../../settings';
import { has, Trait } from './modes';

/** An empty port is not a busy printer. */
let hasBeenReady = false;
let hasStoppedHost = false;

export function setCopying(isOn: boolean): void {
  aux.enabled = isOn;
  followReadiness();
}

export function setTransparent(isOn: boolean): void {
  aux.transparent = isOn;
  followReadiness();
}

/** Sends DC3 when the printer becomes busy, and DC1 when it no longer is. */
export function followReadiness(): void {
  if (!has(Trait.Series40)) return;
  if (aux.ready) hasBeenReady = true;
  const isBusy = aux.isOpen && hasBeenReady && !aux.ready;
  if (isBusy == hasStoppedHost || line.isOffLine) return;
  hasStoppedHost = isBusy;
  line.push(isBusy ? ASCII.DC3 : ASCII.DC1);
}

/** Copies a code of the terminal's own making. */
export function copy(code: i32): void {
  if (has(Trait.Series40) && aux.isOpen) aux.push(code);
}

/** Copies a code from the host. Padding stops here, unless the monitor is to show it. */
export function forward(code: i32): void {
  const isPadding = code == ASCII.DEL && has(Trait.Series40) && !settings.isOn(Setting.Monitor);
  if (!isPadding) aux.push(code);
}

/** The terminal that restores has a printer of its own, so it may owe the host its DC1. */
export function archiveReadiness(): void {
  archive.section('regent printer');
  hasBeenReady = archive.flag(hasBeenReady) || (aux.ready && has(Trait.Series40));
  hasStoppedHost = archive.flag(hasStoppedHost);
  if (hasStoppedHost) report.signal(Signal.WantsTick);
}
