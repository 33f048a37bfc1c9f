// The pieces that the catalogue's entries are made of.
import { usuallyRepeating } from './keys.js';
import type { ModelInfo, SettingInfo, SettingValue } from './types.js';

export type SettingTable = ModelInfo['settings'];

/** The first value is the default. */
export function oneOf(...values: SettingValue[]): SettingInfo {
  return { default: values[0], values };
}

export function range(initial: number, min: number, max: number): SettingInfo {
  return { default: initial, min, max };
}

export function text(initial: string, maxLength: number): SettingInfo {
  return { default: initial, maxLength };
}

export function rates(values: number[], initial = 9600): SettingInfo {
  return { default: initial, values };
}

export const OFF = oneOf(false, true);
export const ON = oneOf(true, false);
export const GREEN = oneOf('green', 'white', 'amber');
export const TWO_CASES = oneOf('lower', 'upper-only');
/** A computer's console has no line. These are for pacing and for a serial port. */
export const CONSOLE_RATES = rates([300, 600, 1200, 2400, 4800, 9600, 19200]);
/** For every model whose host can choose what it sends, or have it send a line end. */
export const READ_BACK = oneOf('auto', 'on', 'off');
export const REFRESH_RATE = oneOf(60, 50);

type Described = 'id' | 'title' | 'maker' | 'caption' | 'terminfo' | 'settings' | 'keys';
export type Model = Omit<ModelInfo, 'family'>;

/** Adds what every model has. A setting given as undefined is one that this model lacks. */
export function model(entry: Pick<Model, Described> & Partial<Model>): Model {
  const settings: SettingTable = {
    duplex: oneOf('full', 'half'),
    parity: oneOf('space', 'even', 'odd', 'mark'),
    pace: OFF,
    local: OFF,
    modernHost: OFF,
    phosphor: oneOf('white', 'green', 'amber'),
    polarity: oneOf('light-on-dark', 'dark-on-light'),
    brightness: range(16, 1, 16),
    cursorShape: oneOf('block', 'underline'),
    cursorBlink: OFF,
    keyClick: OFF,
    scrollback: range(0, 0, 10000),
    ...entry.settings,
  };
  return {
    aliases: [],
    hasStatusLine: false,
    reservedRows: 0,
    auxiliaryPort: 'none',
    dataBits: 7,
    aspectRatio: 4 / 3,
    hasColours: false,
    strokeWidth: 1,
    bell: { hertz: 880, seconds: 0.15 },
    ringsAtPowerUp: false,
    breakMilliseconds: 500,
    nonVolatile: [],
    leds: [],
    sendKeys: [],
    keyboard: { repeating: usuallyRepeating(entry.keys) },
    ...entry,
    settings: Object.fromEntries(Object.entries(settings).filter(([, info]) => info)),
    fixed: { autoWrap: true, autoScroll: true, ...entry.fixed },
  };
}
