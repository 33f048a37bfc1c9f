// Eight cells at a time.

export const PER_VECTOR = 8;

/** Selects the first `count` lanes: none below 1, all above 7. */
// @inline
export function first(count: i32): v128 {
  return i16x8.lt_s(i16x8(0, 1, 2, 3, 4, 5, 6, 7), i16x8.splat(i16(count)));
}

/** Selects the cells that have none of the bits. */
// @inline
export function without(cells: v128, bits: i32): v128 {
  return i16x8.eq(v128.and(cells, i16x8.splat(i16(bits))), i16x8.splat(0));
}

/** Stores the selected lanes and leaves the others as they are. */
// @inline
export function blend(address: usize, cells: v128, selected: v128): void {
  v128.store(address, v128.bitselect(cells, v128.load(address), selected));
}

/** Copies cells between places that do not overlap. */
export function copy(target: usize, source: usize, count: i32): void {
  for (let done = 0; done < count; done += PER_VECTOR) {
    blend(target + done * 2, v128.load(source + done * 2), first(count - done));
  }
}

export function fill(address: usize, count: i32, cell: i32): void {
  const cells = i16x8.splat(i16(cell));
  for (; count >= PER_VECTOR; count -= PER_VECTOR, address += 16) v128.store(address, cells);
  if (count > 0) blend(address, cells, first(count));
}

/** Fills the cells that have none of the `spared` bits. */
export function fillSparing(address: usize, count: i32, cell: i32, spared: i32): void {
  const cells = i16x8.splat(i16(cell));
  for (; count > 0; count -= PER_VECTOR, address += 16)
    blend(address, cells, v128.and(without(v128.load(address), spared), first(count)));
}
