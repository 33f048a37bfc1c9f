// What each setting does, for the set-up panel and the docs. The element's own bundle leaves it out.
import { TEXTS } from '../../generated/texts.js';
import { COMMON_SETTINGS } from './common.js';
import type { Descriptions, SettingGroup } from './family.js';
import type { ModelInfo, SettingName } from './types.js';

/** Every setting, by group. Given a model, they are in its family's words. */
export function settingGroups(model?: ModelInfo): Record<SettingGroup, Descriptions> {
  const groups = { ...COMMON_SETTINGS };
  for (const group of Object.keys(groups) as SettingGroup[]) {
    const common = groups[group];
    const ofFamilies = Object.values(TEXTS).map(({ settings }) => settings?.[group]);
    const own = model && TEXTS[model.family].settings?.[group];
    // Naming the common ones twice puts them first, and keeps their wording.
    groups[group] = Object.assign({}, common, ...ofFamilies, common, own);
  }
  return groups;
}

export function describeSetting(name: SettingName, model?: ModelInfo): string {
  return Object.values(settingGroups(model)).find((group) => name in group)![name]!;
}

/** `autoLineFeed` is "Auto line feed". */
export function settingLabel(name: SettingName): string {
  const words = name
    .replace(/[A-Z]|\d+/g, ' $&')
    .toLowerCase()
    .replace('xon xoff', 'XON/XOFF');
  return words[0].toUpperCase() + words.slice(1);
}

/** Control codes in the form that an attribute takes: CR is ^M. */
export function toCaretNotation(text: string): string {
  return text.replace(/[\0-\x1f]/g, (code) => `^${String.fromCharCode(code.charCodeAt(0) + 0x40)}`);
}
