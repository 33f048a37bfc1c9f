// Snapshots. Each module lists its state once, as `x = archive.number(x, limit)`, and the same
// code saves and restores it. A section may gain values only at its end: see docs/snapshots.md.
import { beginSection, exchange, remaining } from './host';

/** Starts a module's values. Those that a snapshot lacks keep their power-up state. */
export function section(tag: string): void {
  beginSection(changetype<usize>(tag), tag.length);
}

/** The number of items that follow, each of `size` values. A snapshot must hold them all. */
export function count(value: i32, size: i32): i32 {
  return exchange(value, i32(min(f64(i32.MAX_VALUE), remaining() / size)));
}

export function number(value: i32, limit: i32): i32 {
  return exchange(value, limit);
}

export function flag(value: boolean): boolean {
  return exchange(i32(value), 1) != 0;
}

export function array<T extends number>(address: usize, count: i32, limit: i32): void {
  for (let index = 0; index < count; index++) {
    const item = address + index * sizeof<T>();
    store<T>(item, exchange(i32(load<T>(item)), limit) as T);
  }
}
