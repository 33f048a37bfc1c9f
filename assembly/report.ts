// What the wrapper reads after each call.
import { Report, Signal } from './abi';

export const WORDS = memory.data(Report.Length * 4, 4);

// @inline
export function get(word: Report): i32 {
  return load<i32>(WORDS + word * 4);
}

export function set(word: Report, value: i32): void {
  store<i32>(WORDS + word * 4, value);
}

export function signal(event: Signal): void {
  set(Report.Signals, get(Report.Signals) | event);
}

export function bell(times: i32 = 1): void {
  set(Report.Bells, get(Report.Bells) + times);
}
