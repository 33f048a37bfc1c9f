// The options that an operator saves on a terminal's own set-up screen, kept in localStorage.
import type { ModelInfo, SettingName, Settings } from '../../models/types.js';
import { checkSettings } from '../../models/validation.js';

const VERSION = 1;

function warn(action: string, key: string, error: unknown): void {
  console.warn(
    `<vdt-terminal>: cannot ${action} the options in localStorage "${key}": ${(error as Error).message}`,
  );
}

/** Anything wrong with the store gives a warning, and no options. */
export function loadOptions(key: string | null, model: ModelInfo): Settings {
  if (!key || !model.nonVolatile.length) return {};
  try {
    const text = localStorage.getItem(key);
    if (text === null) return {};
    const stored = JSON.parse(text) as { version: unknown; model: unknown; settings: Settings };
    if (stored.version !== VERSION || stored.model !== model.id)
      throw new Error(`they are not version ${VERSION} for ${model.id}`);
    const entries = Object.entries(checkSettings(model, stored.settings));
    return Object.fromEntries(
      entries.filter(([name]) => model.nonVolatile.includes(name as SettingName)),
    );
  } catch (error) {
    warn('load', key, error);
    return {};
  }
}

export function saveOptions(key: string | null, model: string, settings: Settings): void {
  try {
    if (key) localStorage.setItem(key, JSON.stringify({ version: VERSION, model, settings }));
  } catch (error) {
    warn('save', key!, error);
  }
}
