const PAGE_BITS = 16;
/** Room for the allocator's header and alignment. */
const SLACK = 64;

/** Takes memory for good. It grows by just what is needed, where the allocator alone would double it. */
export function reserve(size: i32): usize {
  const end = heap.alloc(0) + size + SLACK;
  const missing = i32(end >> PAGE_BITS) + 1 - memory.size();
  if (missing > 0) memory.grow(missing);
  return heap.alloc(size);
}
