// Passes sections between a snapshot and a core.
import type { Core } from '../terminal/core.js';
import { refuse, refuseAsNewer, type Sections } from './state.js';

export function saveSections(core: Core): Sections {
  const sections: Sections = new Map();
  let values: number[];
  core.archive({
    begin: (tag) => sections.set(tag, (values = [])),
    exchange(value) {
      values.push(value);
      return value;
    },
    remaining: () => Infinity,
  });
  return sections;
}

/** The core must be fresh: whatever the sections lack keeps its power-up value. */
export function restoreSections(core: Core, sections: Sections): void {
  const unread = new Set(sections.keys());
  let tag = '';
  let values: ArrayLike<number> = [];
  let index = 0;
  const finishSection = (): void => {
    if (index < values.length) refuseAsNewer(`more values in the section "${tag}"`);
  };
  core.archive({
    begin(next) {
      finishSection();
      [tag, values, index] = [next, sections.get(next) ?? [], 0];
      unread.delete(tag);
    },
    exchange(value, limit) {
      if (index === values.length) return value;
      return values[index] <= limit
        ? values[index++]
        : refuse(`it is corrupt (value ${index} of the section "${tag}")`);
    },
    remaining: () => values.length - index,
  });
  finishSection();
  for (const tag of unread) refuseAsNewer(`the section "${tag}"`);
}
