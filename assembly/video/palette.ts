// Colours, as ready-made groups of four pixels: one group for each look and each pattern of dots.
import { Cell, Report } from '../abi';
import { Phosphor, Polarity, Setting } from '../ids';
import * as report from '../report';
import * as settings from '../settings';

// Pixels are RGBA in memory, so these read as 0xAABBGGRR.
export const TUBE = 0xff0e100c;
const WHITE = 0xffdcd6cc;
const GREEN = 0xff62ec38;
const AMBER = 0xff14acff;
const SATURATED = 0xffffffff;

/** Out of 256: how far a dim dot is from dark to lit, and a bright one from lit to saturated. */
const DIM = 184;
const BRIGHT = 128;
const MAX_BRIGHTNESS = 16;

const GROUPS = memory.data(8 * 16 * 16, 16);
let lit = 0;
let unlit = 0;
let litLevel = 0;
let plain = 0;
let plainLevel = 0;
let inverted = false;

/** A group's offset is its cell's look, plus 16 times its four dots. */
export const ALL_DOTS = 0xf0;

// @inline
export function lookOf(cell: i32): i32 {
  // Dim is bit 8 already; Reverse and Bright move to bits 9 and 10.
  return (cell & Cell.Dim) | ((cell & Cell.Reverse) >> 3) | ((cell & Cell.Bright) >> 4);
}

// @inline
export function group(offset: i32): v128 {
  return v128.load(offset, GROUPS);
}

function groupsFor(cell: i32): usize {
  return GROUPS + lookOf(cell);
}

/** It applies to the tube's own colours, so that one which a page has chosen stays exact. */
export function setPlainLevel(level: i32): void {
  plainLevel = level;
}

/** A colour of 0 means the tube's own. Returns whether anything changed. */
export function update(glow: i32, dark: i32): boolean {
  const newUnlit = dark != 0 ? dark : TUBE;
  const level = 64 + (192 * settings.get(Setting.Brightness)) / MAX_BRIGHTNESS;
  const newLit = mix(newUnlit, glow != 0 ? glow : phosphor(), level);
  const newPlain = glow != 0 ? newLit : mix(newUnlit, newLit, plainLevel);
  const newInverted = settings.is(Setting.Polarity, Polarity.DarkOnLight);
  // The level counts by itself: it can change the bright colour and leave the plain one.
  const hasSameInk = newLit == lit && newPlain == plain && level == litLevel;
  if (hasSameInk && newUnlit == unlit && newInverted == inverted) return false;
  litLevel = level;
  lit = newLit;
  plain = newPlain;
  unlit = newUnlit;
  inverted = newInverted;
  defineLevel(0, plain);
  defineLevel(Cell.Dim, mix(unlit, lit, DIM));
  defineLevel(Cell.Bright, mix(lit, mix(unlit, SATURATED, level), BRIGHT));
  defineLevel(Cell.Bright | Cell.Dim, lit);
  report.set(Report.Paper, paperOf(0));
  report.set(Report.Ink, inkOf(0));
  return true;
}

/** A colour as the tube shows it at the present brightness. */
export function atBrightness(colour: i32): i32 {
  return mix(unlit, colour, litLevel);
}

/** A colour as a dim dot has it, against a ground. */
export function dimmed(colour: i32, ground: i32): i32 {
  return mix(ground, colour, DIM);
}

/** The colours that a cell's attributes alone give to its dots, and to the rest. */
export function inkOf(cell: i32): i32 {
  return load<i32>(groupsFor(cell) + ALL_DOTS);
}

export function paperOf(cell: i32): i32 {
  return load<i32>(groupsFor(cell));
}

function phosphor(): i32 {
  const choice = settings.get(Setting.Phosphor);
  return choice == Phosphor.Green ? GREEN : choice == Phosphor.Amber ? AMBER : WHITE;
}

/** As in the tube, intensity acts on whatever is lit: the dots, or the ground around them. */
function defineLevel(look: i32, colour: i32): void {
  const light = i32x4.splat(colour);
  const dark = i32x4.splat(unlit);
  const litDots = groupsFor(inverted ? look | Cell.Reverse : look);
  const litGround = groupsFor(inverted ? look : look | Cell.Reverse);
  for (let dots = 0; dots < 16; dots++) {
    const set = i32x4.ne(v128.and(i32x4.splat(dots), i32x4(1, 2, 4, 8)), i32x4.splat(0));
    v128.store(litDots + dots * 16, v128.bitselect(light, dark, set));
    v128.store(litGround + dots * 16, v128.bitselect(dark, light, set));
  }
}

function mix(from: i32, to: i32, level: i32): i32 {
  let colour = 0;
  for (let shift = 0; shift < 32; shift += 8) {
    const start = (from >> shift) & 0xff;
    colour |= (start + (((((to >> shift) & 0xff) - start) * level) >> 8)) << shift;
  }
  return colour;
}
