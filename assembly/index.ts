// The exported ABI. src/terminal/core.ts is its one user. The build adds `powerUp(model)`, which
// knows the families that go into a core.
import { SEVEN_BITS } from './ascii';
import * as input from './input';
import { aux } from './line/auxiliary';
import * as block from './line/block';
import { line } from './line/line';
import { dialect } from './machine';
import * as report from './report';
import * as settings from './settings';
import * as beam from './video/beam';
import * as colours from './video/colours';
import * as generator from './video/generator';
import * as painter from './video/painter';

export * from './form';
export { press, receive, receiveAuxiliary, receiveError, release, setSignals, tick } from './input';
export { room } from './line/backlog';
export { allocateFrame, archive, configure, inspect, paint } from './machine';
export { awaitsArgument } from './parser/parser';
export { survey } from './survey';
export { sweep } from './video/beam';
export { useColours } from './video/painter';
export { cells as VIEW } from './video/view';

export const INPUT: usize = input.BUFFER;
export const REPORT: usize = report.WORDS;
export const CURRENT_SETTINGS: usize = settings.CURRENT;
export const SAVED_SETTINGS: usize = settings.SAVED;
export const PALETTE: usize = colours.CHOSEN;
export const BAND: usize = beam.BAND;
export const CHARACTERS: usize = generator.CHARACTERS;

export function frame(): usize {
  return painter.frame;
}

/** Readies the bytes for the host, and returns their address. */
export function hostBytes(): usize {
  if (line.codeMask == SEVEN_BITS) line.addParity();
  return line.bytes;
}

/** Readies the bytes for the peripheral, and returns their address. */
export function auxBytes(): usize {
  if (line.codeMask == SEVEN_BITS) aux.addParity();
  return aux.bytes;
}

export function isKeyboardLocked(): boolean {
  return block.isUnderWay() || dialect.isKeyboardLocked();
}

export function leds(): i32 {
  return dialect.leds();
}

export function isHostStopped(): boolean {
  return line.hostStopped;
}
