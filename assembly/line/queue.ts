// Bytes on their way out, until the wrapper collects them.
import { Report, Size } from '../abi';
import { Setting } from '../ids';
import { ASCII } from '../ascii';
import { reserve } from '../reserve';
import * as report from '../report';
import * as settings from '../settings';
import * as parity from './parity';

/** Past this length the core returns to have the queue drained. */
const HIGH_WATER = Size.Input;
/** The most that one byte or key can produce, unless a model asks for more: a page of escapes. */
export const LARGEST_REPLY = 12288;

export class Queue {
  bytes: usize = 0;
  private capacity: i32 = 0;
  /** How many bytes were given their parity before it changed. */
  private settled: i32 = 0;

  constructor(private readonly lengthWord: Report) {}

  allocate(largestReply: i32): void {
    this.capacity = HIGH_WATER + largestReply;
    this.bytes = reserve(this.capacity + sizeof<v128>());
  }

  get length(): i32 {
    return report.get(this.lengthWord);
  }

  set length(length: i32) {
    assert(length >= 0 && length <= this.capacity);
    report.set(this.lengthWord, length);
  }

  /** How much may be added, and still leave space for a reply. */
  get room(): i32 {
    return HIGH_WATER - this.length;
  }

  push(code: i32): void {
    store<u8>(this.bytes + this.length, code);
    this.length++;
  }

  pushPair(first: i32, second: i32): void {
    this.push(first);
    this.push(second);
  }

  append(start: usize, count: i32): void {
    assert(count >= 0);
    const target = this.bytes + this.length;
    for (let index = 0; index < count; index += 16) {
      v128.store(target + index, v128.load(start + index));
    }
    this.length += count;
  }

  pushString(text: string): void {
    for (let index = 0; index < text.length; index++) this.push(text.charCodeAt(index));
  }

  pushDecimal(value: i32): void {
    if (value >= 10) this.pushDecimal(value / 10);
    this.push(ASCII.Digit0 + (value % 10));
  }

  pushText(setting: Setting): void {
    this.append(settings.textOf(setting), settings.get(setting));
  }

  /** To be called before a host changes the parity: what was sent until then keeps the old one. */
  settleParity(): void {
    this.addParity();
    this.settled = this.length;
  }

  /** Makes the bytes ready for the wire, just before they are collected. */
  addParity(): void {
    parity.add(this.bytes + this.settled, this.bytes + this.length);
    this.settled = 0;
  }
}

// @inline
export function needDraining(): boolean {
  return (report.get(Report.HostLength) | report.get(Report.AuxLength)) >= HIGH_WATER;
}
