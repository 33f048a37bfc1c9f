// The last frame as a tube's beam would draw it: see assembly/video/beam.ts.
import { Report, Size } from '../../assembly/abi.js';
import type { Core } from './core.js';

export const MOST_ACROSS = 16;

export interface Beam {
  /** Pixels to a dot, along a scan line: a whole number from 1 to 16. */
  across: number;
  /** How far a stroke spreads into the next dot, from 0 to 1. */
  tail: number;
}

/** Some consecutive lines of a picture. */
export interface Band {
  top: number;
  width: number;
  /** RGBA. The next band is drawn over it. */
  data: Uint8ClampedArray<ArrayBuffer>;
}

export function* sweep(
  { wasm, report, memory }: Core,
  { across, tail }: Beam,
  [first, last]: readonly [number, number],
): Generator<Band, void> {
  if (!Number.isInteger(across) || across < 1 || across > MOST_ACROSS || !(tail >= 0 && tail <= 1))
    throw new RangeError(`A beam's across must be from 1 to ${MOST_ACROSS}, and its tail 0 to 1.`);
  const isPlain = across === 1 && !tail;
  // A setting may change the frame's size between one band and the next.
  const end = (): number => Math.min(Math.ceil(last), report[Report.Height]);
  for (let top = Math.max(Math.floor(first), 0), bottom; top < end(); top = bottom) {
    const width = report[Report.Width] * across;
    const lineSize = 4 * width;
    bottom = isPlain ? end() : Math.min(top + Math.floor(Size.Band / lineSize), end());
    if (!isPlain) wasm.sweep(top, bottom, across, tail);
    const start = isPlain ? wasm.frame() + top * lineSize : wasm.BAND.value;
    yield { top, width, data: new Uint8ClampedArray(memory, start, (bottom - top) * lineSize) };
  }
}
