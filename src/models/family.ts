// What a family's folder provides. Its index.ts exports a `family` and its `texts`.
import type { LineFormat, ModelInfo, SettingName, Settings } from './types.js';

export interface Family {
  /** The name of its folders. */
  readonly name: string;
  /** Lists of models run from the lowest rank to the highest, and the first is the default. */
  readonly rank: number;
  /** From the simplest to the richest. */
  readonly models: readonly ModelInfo[];
  /** The value of TERM, where the settings make it another than the model's own. */
  terminfo?(settings: Settings, model: ModelInfo): string | undefined;
  /** Where the line departs from the usual. */
  line?(
    settings: Settings,
  ): Partial<Pick<LineFormat, 'receiveBaud' | 'dataBits' | 'transmitStopBits'>>;
  /** How a snapshot of version 1 was laid out. Only the families of that time have this. */
  version1?(settings: Settings, model: ModelInfo): Version1Layout;
}

/** A section's tag and its length, which may depend on the values from its start on. */
export type Version1Section = readonly [string, number | ((values: Uint32Array) => number)];

export interface Version1Layout {
  /** The cells in all the pages, unless they are one of 24 by 80. */
  cells?: number;
  sections: readonly Version1Section[];
}

export type SettingGroup = 'Line' | 'Commands' | 'Screen' | 'Keyboard';
export type Descriptions = { readonly [Name in SettingName]?: string };

/** For the set-up panel, the on-screen keyboard and the docs. The element's bundle leaves it out. */
export interface Texts {
  /** The family's own settings, and common ones that it would put in other words. */
  readonly settings?: { readonly [Group in SettingGroup]?: Descriptions };
  /** What the keys' caps say, by the key's name, or by a model's id, a space and the name. */
  readonly legends?: Readonly<Record<string, string>>;
  /** SHIFT pairs the characters as on an office typewriter, and not by their bits. */
  readonly isTypewriterPaired?: boolean;
}

export function defineFamily(
  family: Omit<Family, 'models'> & { models: Omit<ModelInfo, 'family'>[] },
): Family {
  return { ...family, models: family.models.map((model) => ({ ...model, family: family.name })) };
}
