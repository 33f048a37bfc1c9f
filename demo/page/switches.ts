// The terminal's model and switches, as the attributes that set them.
import { models, type ModelId, type SettingName, type Settings } from 'vdt-terminal/headless';
import { element } from './dom.js';

/** The element's own switches that the page has a box for. */
export const LOOKS = ['crt', 'muted'] as const;
/** These are about the host and the cable, which stay when the terminal is changed. */
const OF_THE_LINE: SettingName[] = ['modernHost', 'readBack', 'baud', 'pace', 'parity', 'duplex'];

export function attributeOf(setting: string): string {
  return setting.replace(/[A-Z]/g, '-$&').toLowerCase();
}

function textOf(value: unknown): string {
  if (typeof value === 'boolean') return value ? '' : 'off';
  return `${value}`.replace(
    /[\0-\x1f]/g,
    (code) => `^${String.fromCharCode(code.charCodeAt(0) + 0x40)}`,
  );
}

/** The name and text of each switch that is not as it left the factory, or as `usual` has it. */
export function changedSwitches(usual: Settings = {}): [string, string][] {
  const { settings } = element.terminal;
  const switches = Object.entries(models[element.model].settings).flatMap(([key, info]) => {
    const name = key as SettingName;
    const isUsual = settings[name] === (usual[name] ?? info.default);
    return isUsual ? [] : [[attributeOf(name), textOf(settings[name])] as [string, string]];
  });
  const looks = LOOKS.filter((name) => element[name]);
  return [...switches, ...looks.map((name): [string, string] => [name, ''])];
}

export function clearSwitches(): void {
  for (const name of Object.keys(models[element.model].settings))
    element.removeAttribute(attributeOf(name));
}

/** The model starts as it left the factory, but for those of the line's switches that it can take. */
export function changeModel(id: ModelId): void {
  const kept = OF_THE_LINE.filter((name) => {
    const info = models[id].settings[name];
    const isTaken = info && 'values' in info && info.values.includes(element[name]!);
    return isTaken && element.hasAttribute(attributeOf(name));
  }).map((name) => [name, element[name]]);
  clearSwitches();
  element.model = id;
  Object.assign(element, Object.fromEntries(kept));
}
