// A tube's beam is still lit as it leaves a dot, which gives upright strokes their weight. A grid of
// pixels has to be given that tail.
import type { Frame } from '../terminal/screen.js';
import { clamp, type Grid } from './geometry.js';

/** In dots. With more, the gaps in an M or a W would close. */
const LONGEST_TAIL = 0.6;

export interface Beam {
  /** The size of a character cell, in dots. */
  cellWidth: number;
  cellHeight: number;
  /** Pixels to a dot, along a scan line. */
  across: number;
  /** How far a dot spreads into the next, in dots. */
  tail: number;
}

/** The tail that brings upright strokes nearest to the weight of level ones. */
export function tailFor(dotWidth: number, dotHeight: number, { strokeWidth }: Grid): number {
  return clamp(dotHeight / dotWidth - strokeWidth, LONGEST_TAIL);
}

/**
 * Draws the frame's lines from `top` up to `bottom`. It is the strokes that spread, lit or dark, so
 * that reversed text gains as much as plain. A cell's first dot tells which colour is its ground.
 */
export function sweep(
  frame: Frame,
  beam: Beam,
  picture: ImageData,
  top: number,
  bottom: number,
): void {
  const { width } = frame;
  const { cellWidth, cellHeight, across } = beam;
  const dots = pixelsOf(frame);
  const pixels = pixelsOf(picture);
  const tail = Math.round(beam.tail * across * 256);
  widen(dots, pixels, across, top * width, bottom * width);
  if (!tail) return;
  for (let line = top; line < bottom; line++) {
    const cellTop = (line % cellHeight) * width;
    // No colour is 0, since all are opaque.
    let stroke = 0;
    for (let cell = line * width; cell < (line + 1) * width; cell += cellWidth) {
      const ground = dots[cell - cellTop];
      for (let at = cell; at < cell + cellWidth; at++) {
        if (dots[at] !== ground) {
          stroke = dots[at];
        } else if (stroke) {
          // A gap of one dot must still show.
          let left = dots[at + 1] === stroke ? tail >> 1 : tail;
          for (let pixel = at * across; left > 0; pixel++, left -= 256)
            pixels[pixel] = mix(ground, stroke, Math.min(left, 256));
          stroke = 0;
        }
      }
    }
  }
}

function pixelsOf({ data }: Frame | ImageData): Int32Array {
  return new Int32Array(data.buffer, data.byteOffset, data.length / 4);
}

function widen(
  dots: Int32Array,
  pixels: Int32Array,
  across: number,
  from: number,
  to: number,
): void {
  if (across === 1) return pixels.set(dots.subarray(from, to), from);
  for (let at = from, pixel = from * across; at < to; at++)
    for (let count = 0; count < across; count++) pixels[pixel++] = dots[at];
}

/** Mixes two channels at a time. The share is out of 256. */
function mix(from: number, to: number, share: number): number {
  const EVEN = 0x00ff00ff;
  const even = Math.imul(from & EVEN, 256 - share) + Math.imul(to & EVEN, share);
  const odd = Math.imul((from >> 8) & EVEN, 256 - share) + Math.imul((to >> 8) & EVEN, share);
  return ((even >> 8) & EVEN) | (odd & ~EVEN);
}
