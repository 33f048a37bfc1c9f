import type { ModelInfo, Settings } from '../models/types.js';

/** Each module's values, by the tag that the core gives them. */
export type Sections = Map<string, ArrayLike<number>>;

/** A terminal's whole state. */
export interface State {
  model: ModelInfo;
  saved: Settings;
  current: Settings;
  sections: Sections;
}

export function refuse(reason: string): never {
  throw new Error(`Cannot restore the snapshot: ${reason}.`);
}

export function refuseAsNewer(unknown: string): never {
  refuse(`it is from a newer release (${unknown})`);
}
