// The migration from version 1, whose values had no tags: it cuts them into the sections of version 2.
import { familyOf } from '../models/catalogue.js';
import type { Version1Section } from '../models/family.js';
import type { ModelInfo, Settings } from '../models/types.js';
import { refuse, type Sections } from './state.js';

const COLUMNS = 80;
const AFTER_THE_PAGES: Version1Section[] = [
  ['cursor', 2],
  ['pen', 1],
  ['sequences', 6],
  ['time limit', 1],
  ['keyboard', 3],
  ['line', 2],
  ['auxiliary port', 2],
];

export function splitVersion1(model: ModelInfo, settings: Settings, values: Uint32Array): Sections {
  const layout =
    familyOf(model).family.version1?.(settings, model) ??
    refuse(`it is corrupt (version 1 had no ${model.id})`);
  const { cells = 24 * COLUMNS } = layout;
  let at = 0;
  const take = (count: number): Uint32Array => {
    if (!(at + count <= values.length)) refuse('it is corrupt (too few values)');
    return values.subarray(at, (at += count));
  };
  const sections: Sections = new Map([['pages', take(1 + cells)]]);
  for (const [tag, length] of [...AFTER_THE_PAGES, ...layout.sections])
    sections.set(tag, take(typeof length === 'number' ? length : length(values.subarray(at))));
  const rows = values[at];
  sections.set('scrollback', take(1 + rows * COLUMNS));
  if (at < values.length) refuse('it is corrupt (too many values)');
  return sections;
}
