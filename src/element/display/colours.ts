import type { Rgb } from '../../terminal/screen.js';

export type Colours = [foreground?: Rgb, background?: Rgb];

/** Reads the colours that CSS gives the probe. Transparent means that the page has set none. */
export function readColours(probe: HTMLElement): Colours {
  const { color, backgroundColor } = getComputedStyle(probe);
  return [toRgb(color), toRgb(backgroundColor)];
}

/** A canvas understands every way of writing a colour. */
function toRgb(colour: string): Rgb | undefined {
  if (!colour || colour === 'rgba(0, 0, 0, 0)') return;
  const context = document.createElement('canvas').getContext('2d', { willReadFrequently: true })!;
  context.fillStyle = colour;
  context.fillRect(0, 0, 1, 1);
  const [red, green, blue] = context.getImageData(0, 0, 1, 1).data;
  return [red, green, blue];
}
