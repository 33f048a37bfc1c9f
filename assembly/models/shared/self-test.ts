// Memory checks for the models that test themselves. They leave the memory as they found it.
import { Size } from '../../abi';
import * as grid from '../../screen/grid';
import * as generator from '../../video/generator';

export function holdsPattern(start: usize, size: i32, pattern: i32): boolean {
  const written = i8x16.splat(i8(pattern));
  let difference = i8x16.splat(0);
  for (let at = start; at < start + size; at += 16) {
    const kept = v128.load(at);
    v128.store(at, written);
    difference = v128.or(difference, v128.xor(written, v128.load(at)));
    v128.store(at, kept);
  }
  return !v128.any_true(difference);
}

/** Checks the first (0) or second (1) half of the screen's memory. */
export function screenHolds(half: i32, pattern: i32): boolean {
  const size = (grid.rows / 2) * Size.Row;
  return holdsPattern(grid.CELLS + half * size, size, pattern);
}

export function romIsIntact(): boolean {
  return generator.rom!.isIntact();
}

export function generatorHolds(pattern: i32): boolean {
  return holdsPattern(generator.DOTS, generator.DOTS_SIZE, pattern);
}
