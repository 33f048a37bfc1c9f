// Configuration Option Mode: section 3.6.1 and Figure 3-9.
import { Parity, Setting } from '../../ids';
import * as archive from '../../archive';
import { ASCII, isDigit, toUpperCase } from '../../ascii';
import * as report from '../../report';
import * as cursor from '../../screen/cursor';
import * as grid from '../../screen/grid';
import * as settings from '../../settings';
import * as messages from './messages';
import { LABELS, Option, settingOf } from './options';

const RATES = memory.data<u16>([
  50, 75, 110, 150, 200, 220, 300, 440, 600, 1200, 1800, 2400, 4800, 9600,
]);
const RATE_COUNT = 14;
const FASTEST = 9600;
/** In the order of Parity. */
const PARITY_LETTERS = '0EO1';
const VALUE_COLUMN = 12;
const SECOND_COLUMN = 40;
/** After the options, the cursor waits at DONE?. */
const DONE = Option.Count;

/** The values on the screen. They become settings only when the operator is done. */
const DRAFT = memory.data(Option.Count * 2, 2);
let selected = 0;
let typedRate = 0;

export function open(): void {
  messages.showBanner();
  for (let option = 0, column = 0, index = 0; option < Option.Count; index++) {
    const code = LABELS.charCodeAt(index);
    if (code != ASCII.Comma) {
      grid.set(rowOf(option), leftOf(option) + column++, code);
    } else {
      const follows = option == Option.TransmitBaud && !settings.isOn(Setting.TransmitBaud);
      setDraft(option, settings.get(follows ? Setting.Baud : settingOf(option)));
      option++;
      column = 0;
    }
  }
  select(0);
}

/** Returns whether the screen stays open. */
export function type(typed: i32): boolean {
  const code = toUpperCase(typed);
  if (selected == DONE) {
    if (code == ASCII.Y) save();
    else select(0);
    return code != ASCII.Y;
  }
  if (code == ASCII.CR) choose(draft(selected));
  else if (selected < Option.Parity) typeRate(code);
  else if (selected == Option.Parity) typeParity(code);
  else if (code == ASCII.Y || code == ASCII.N) choose(i32(code == ASCII.Y));
  else report.bell();
  return true;
}

/** No rate begins with another, so the last digit completes the entry. */
function typeRate(code: i32): void {
  const typed = typedRate * 10 + code - ASCII.Digit0;
  for (let index = 0; index < RATE_COUNT && isDigit(code); index++) {
    const rate = i32(load<u16>(RATES + index * 2));
    if (rate == typed) return choose(rate);
    for (let start = rate / 10; start > 0; start /= 10) {
      if (start != typed) continue;
      typedRate = typed;
      return cursor.toColumn(VALUE_COLUMN + showRate(selected, typed));
    }
  }
  report.bell();
  setDraft(selected, draft(selected));
  select(selected);
}

function typeParity(code: i32): void {
  for (let parity = 0; parity <= Parity.Mark; parity++) {
    if (PARITY_LETTERS.charCodeAt(parity) == code) return choose(parity);
  }
  report.bell();
}

function choose(value: i32): void {
  setDraft(selected, value);
  select(selected + 1);
}

function select(option: i32): void {
  selected = option;
  typedRate = 0;
  if (option < DONE) return cursor.moveTo(rowOf(option), leftOf(option) + VALUE_COLUMN);
  messages.write(grid.rows - 2, SECOND_COLUMN, 'ADJUST BRIGHTNESS');
  messages.write(grid.rows - 1, SECOND_COLUMN, 'DONE?');
  cursor.moveTo(grid.rows - 1, SECOND_COLUMN + 6);
}

function draft(option: i32): i32 {
  return load<u16>(DRAFT + option * 2);
}

function setDraft(option: i32, value: i32): void {
  assert(option >= 0 && option < Option.Count);
  store<u16>(DRAFT + option * 2, value);
  if (option < Option.Parity) {
    showRate(option, value);
  } else {
    const letters = option == Option.Parity ? PARITY_LETTERS : 'NY';
    grid.set(rowOf(option), leftOf(option) + VALUE_COLUMN, letters.charCodeAt(value));
  }
}

/** Returns the number of digits. */
function showRate(option: i32, rate: i32): i32 {
  const digits = rate >= 1000 ? 4 : rate >= 100 ? 3 : rate >= 10 ? 2 : 1;
  messages.write(rowOf(option), VALUE_COLUMN, '    ');
  messages.writeNumber(rowOf(option), VALUE_COLUMN, rate, digits);
  return digits;
}

function rowOf(option: i32): i32 {
  return 1 + (option == Option.WordRepeat ? Option.TransmitBaud : option);
}

function leftOf(option: i32): i32 {
  return option == Option.WordRepeat ? SECOND_COLUMN : 0;
}

function save(): void {
  for (let option = 0; option < Option.Count; option++)
    settings.save(settingOf(option), draft(option));
  if (draft(Option.TransmitBaud) == draft(Option.ReceiveBaud))
    settings.save(Setting.TransmitBaud, 0);
  settings.save(Setting.Brightness, settings.get(Setting.Brightness));
  messages.clear();
}

export function archiveDraft(): void {
  selected = archive.number(selected, DONE);
  typedRate = archive.number(typedRate, FASTEST);
  // A rate goes by its place in the table, so that no other can be restored.
  for (let option = 0; option < Option.Parity; option++) {
    let index = 0;
    while (i32(load<u16>(RATES + index * 2)) < draft(option)) index++;
    store<u16>(DRAFT + option * 2, load<u16>(RATES + archive.number(index, RATE_COUNT - 1) * 2));
  }
  archive.array<u16>(DRAFT + Option.Parity * 2, 1, Parity.Mark);
  archive.array<u16>(DRAFT + Option.FirstSwitch * 2, Option.Count - Option.FirstSwitch, 1);
}
