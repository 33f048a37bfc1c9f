// Settings are held twice. The saved ones are the switches or non-volatile memory, which survive
// a power cycle. The current ones start as a copy, and hosts and keys may change them.
import { Signal, Size } from './abi';
import { Duplex, Setting } from './ids';
import * as report from './report';

const TABLE_SIZE = Setting.Count * Size.Setting;
export const CURRENT = memory.data(TABLE_SIZE, 4);
export const SAVED = memory.data(TABLE_SIZE, 4);

/** A key or the host has changed a setting, and the terminal has yet to follow. */
export let areStale = false;

export function noteFollowed(): void {
  areStale = false;
}

// @inline
export function get(setting: Setting): i32 {
  return load<i32>(CURRENT + setting * Size.Setting);
}

// @inline
export function isOn(setting: Setting): boolean {
  return get(setting) != 0;
}

// @inline
export function is(setting: Setting, value: i32): boolean {
  return get(setting) == value;
}

export function isHalfDuplex(): boolean {
  return is(Setting.Duplex, Duplex.Half);
}

/** The value of a word such as 24x80. */
export function size(first: i32, second: i32): i32 {
  return (first << 8) | second;
}

export function textOf(setting: Setting): usize {
  return CURRENT + setting * Size.Setting + sizeof<i32>();
}

export function set(setting: Setting, value: i32): void {
  if (get(setting) == value) return;
  store<i32>(CURRENT + setting * Size.Setting, value);
  areStale = true;
  report.signal(Signal.SettingChanged);
}

export function toggle(setting: Setting): void {
  set(setting, i32(!isOn(setting)));
}

export function save(setting: Setting, value: i32): void {
  set(setting, value);
  store<i32>(SAVED + setting * Size.Setting, value);
  report.signal(Signal.SettingsSaved);
}

export function revert(setting: Setting): void {
  set(setting, load<i32>(SAVED + setting * Size.Setting));
}
