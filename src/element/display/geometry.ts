// How dots map to device pixels.
import { models } from '../../models/catalogue.js';
import type { Terminal } from '../../terminal/terminal.js';

/** The cells of the picture. The rows include any status line. */
export interface Grid {
  rows: number;
  columns: number;
  /** In dots. */
  strokeWidth: number;
}

export function gridOf({ model, rows, columns }: Terminal): Grid {
  const { hasStatusLine, strokeWidth } = models[model];
  return { rows: rows + +hasStatusLine, columns, strokeWidth };
}

/** The picture's width divided by its height. */
export function aspectRatioOf({ model, rows, columns }: Terminal): number {
  const { aspectRatio, cellAspectRatio } = models[model];
  return cellAspectRatio ? (cellAspectRatio * columns) / rows : aspectRatio;
}

/** The margin on each side, as a share of the element's size. */
export const MARGIN = 0.02;
/** Whole pixels to a dot are worth this much of the available size. */
const LEAST_FILL = 0.8;
/** In dots. With more, the gaps in an M or a W would close. */
const LONGEST_TAIL = 0.6;
/** The width, in CSS pixels, that the picture aims for when CSS gives the element no size. */
const NATURAL_WIDTH = 720;

/**
 * Device pixels to a dot. A whole number makes every stroke alike. Failing that, a whole number of
 * pixels to a cell makes a character look the same wherever it is.
 */
export function scaleFor(pixels: number, dots: number, cells: number): number {
  const scale = pixels / dots;
  const whole = Math.floor(scale + 1e-3);
  if (whole >= scale * LEAST_FILL) return whole;
  return whole ? (Math.floor(pixels / cells) * cells) / dots : scale;
}

/**
 * The canvas repeats each dot this often, and the browser's bilinear filter does the rest. The
 * nearer the two sizes, the more evenly that filter weighs the strokes.
 */
export function repeatFor(scale: number): number {
  return Math.max(1, Math.floor(scale + 0.4));
}

/** The beam's tail that brings upright strokes nearest to the weight of level ones. */
export function tailFor(dotWidth: number, dotHeight: number, { strokeWidth }: Grid): number {
  return clamp(dotHeight / dotWidth - strokeWidth, LONGEST_TAIL);
}

/** In CSS pixels: a width that has whole device pixels to a dot. */
export function naturalWidth(dots: number, pixelRatio: number): number {
  return (Math.max(1, Math.round((NATURAL_WIDTH * pixelRatio) / dots)) * dots) / pixelRatio;
}

/** Keeps a value between 0 and `most`. */
export function clamp(value: number, most: number): number {
  return Math.max(Math.min(value, most), 0);
}
