// How the core stores each setting.
import { Size } from '../../assembly/abi.js';
import { SETTING_NAMES, SETTING_WORDS } from '../../generated/catalogue.js';
import type { ModelInfo, SettingName, Settings, SettingValue } from '../models/types.js';
import { settingsOf } from '../models/validation.js';

const TEXT_OFFSET = Size.Setting - Size.SettingText;

function slotOf(table: number, name: SettingName): number {
  return table + SETTING_NAMES.indexOf(name) * Size.Setting;
}

/** A word has its place in the setting's enum. One such as 24x80 is 256 times 24, plus 80. */
function codeOf(name: SettingName, value: SettingValue): number {
  if (typeof value !== 'string') return Math.floor(+value);
  const size = /^(\d+)x(\d+)$/.exec(value);
  return size ? 256 * +size[1] + +size[2] : SETTING_WORDS[name]!.indexOf(value);
}

export function writeSettings(
  memory: ArrayBuffer,
  table: number,
  model: ModelInfo,
  settings: Settings,
): void {
  const view = new DataView(memory);
  for (const [name, value] of Object.entries(settings) as [SettingName, SettingValue][]) {
    const slot = slotOf(table, name);
    const isText = 'maxLength' in (model.settings[name] ?? {});
    const text = isText ? new TextEncoder().encode(`${value}`) : null;
    view.setInt32(slot, text ? text.length : codeOf(name, value), true);
    if (text) new Uint8Array(memory).set(text, slot + TEXT_OFFSET);
  }
}

export function readSettings(
  memory: ArrayBuffer,
  table: number,
  model: ModelInfo,
): Readonly<Settings> {
  const view = new DataView(memory);
  const entries = settingsOf(model).map(([name, info]) => {
    const slot = slotOf(table, name);
    const code = view.getInt32(slot, true);
    if ('values' in info) return [name, info.values.find((value) => codeOf(name, value) === code)];
    if ('max' in info) return [name, code];
    return [name, String.fromCharCode(...new Uint8Array(memory, slot + TEXT_OFFSET, code))];
  });
  return Object.freeze(Object.fromEntries(entries) as Settings);
}
