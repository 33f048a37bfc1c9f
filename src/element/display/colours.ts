// Colours from the page's CSS. None is read back from a canvas: against fingerprinting, a browser
// may answer that with noise.
import { COLOUR_COUNT } from '../../../assembly/abi.js';
import type { Rgb } from '../../terminal/screen.js';
import { clamp } from './geometry.js';

export type Colours = [foreground?: Rgb, background?: Rgb];
export type Palette = (Rgb | undefined)[];

/** The two ways in which a computed style writes sRGB: from 0 to 255, and from 0 to 1. */
const SRGB = /^(?:rgba?\(|(color)\(srgb )(.*)\)$/;

/** Reads the colours that CSS gives the probe. Transparent means that the page has set none. */
export function readColours(probe: HTMLElement): Colours {
  const { color, backgroundColor } = getComputedStyle(probe);
  return [toRgb(color, probe), toRgb(backgroundColor, probe)];
}

/** Reads the page's palette, through a swatch for each colour. It makes those when first asked. */
export function readPalette(probe: HTMLElement): Palette {
  for (let index = probe.childElementCount; index < COLOUR_COUNT; index++) {
    const swatch = probe.appendChild(document.createElement('span'));
    swatch.style.backgroundColor = `var(--vdt-color-${index}, transparent)`;
  }
  return Array.from(probe.children, (swatch) =>
    toRgb(getComputedStyle(swatch).backgroundColor, probe),
  );
}

/** Takes a colour from a computed style. Gives nothing for one that is wholly transparent. */
function toRgb(colour: string, probe: HTMLElement): Rgb | undefined {
  if (!colour) return;
  const [, isFraction, list] = SRGB.exec(colour) ?? SRGB.exec(inSrgb(colour, probe)) ?? [];
  // A channel may be "none", which counts as 0.
  const [red, green, blue, alpha] = list?.split(/[ ,/]+/).map((word) => +word || 0) ?? [];
  if (!list || alpha === 0) return;
  const byte = (value: number): number => clamp(Math.round(isFraction ? 255 * value : value), 255);
  return [byte(red), byte(green), byte(blue)];
}

/** Has CSS convert from a space such as oklch, in a property that has no transition. */
function inSrgb(colour: string, probe: HTMLElement): string {
  probe.style.outlineColor = `color-mix(in srgb, ${colour}, ${colour})`;
  return getComputedStyle(probe).outlineColor;
}
