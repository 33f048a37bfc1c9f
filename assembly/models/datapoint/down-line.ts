// Down-line commands: sections 3.6.3 and 3.7. A sequence is gathered whole, and changes nothing
// until its checksum has matched.
import * as archive from '../../archive';
import { ASCII, SEVEN_BITS } from '../../ascii';
import { line } from '../../line/line';
import * as parser from '../../parser/parser';
import * as teletype from '../../screen/teletype';
import * as readBack from '../../read-back';
import { display } from './display';
import * as font from './font';
import * as keyTable from './key-table';
import * as options from './options';
import { BASE, COMMAND, Id, RESPONSE } from './protocol';

const DATA_BITS = 0o037;
const STATUS_ID = 1;

/** What comes next. The four characters of the checksum are counted on from `Checksum`. */
const enum Step {
  Body,
  Termination,
  Checksum,
  Done = 6,
}

/** The identification character and the two of the address. */
const HEAD = 3;
const KEY_ENTRY = 3;
const CAPACITY = HEAD + font.GLYPHS * font.ROWS;
/** A multiple of both group sizes, so that a load of any length is still seen to end on a group. */
const CYCLE = font.ROWS * KEY_ENTRY;
const BODY = memory.data(CAPACITY + CYCLE);

let step = Step.Body;
let length = 0;
/** LRC in the low byte, SLRC in the high. */
let checksum = 0;

export function begin(): void {
  step = Step.Body;
  length = checksum = 0;
}

/** Returns whether the sequence goes on. */
export function receive(code: i32): boolean {
  if (step == Step.Body && code == COMMAND) {
    checksum = added(checksum, code);
    step++;
    return true;
  }
  if ((code & ~DATA_BITS) != BASE) return refuse();
  if (step >= Step.Checksum) return receiveChecksum(code);
  checksum = added(checksum, code);
  if (step == Step.Termination) {
    step++;
    return code == BASE || refuse();
  }
  assert(length < CAPACITY + CYCLE);
  store<u8>(BODY + length++, code & DATA_BITS);
  if (length == CAPACITY + CYCLE) length = CAPACITY;
  return (body(0) >= Id.LoadCharacters && body(0) <= Id.Interrogate) || refuse();
}

function refuse(): boolean {
  parser.reject();
  return false;
}

/** All four characters are taken even if the first is wrong, so that none of them is displayed. */
function receiveChecksum(code: i32): boolean {
  const nibble = step - Step.Checksum;
  checksum ^= (code & 15) << (nibble * 4);
  if (code & 16) length = 0;
  if (++step < Step.Done) return true;
  if (checksum != 0 || length < HEAD) return refuse();
  execute();
  return false;
}

/** Section 3.6.3.6. */
function added(sum: i32, code: i32): i32 {
  const shifted = (sum >> 8) ^ code;
  return ((sum ^ code) & 0xff) | ((shifted >> 1) << 8) | ((shifted & 1) << 15);
}

function body(index: i32): i32 {
  assert(index >= 0 && index < length);
  return load<u8>(BODY + index);
}

function byteAt(index: i32): i32 {
  return (body(index) & 15) | ((body(index + 1) & 15) << 4);
}

function execute(): void {
  const size = length - HEAD;
  // prettier-ignore
  switch (body(0)) {
    case Id.LoadCharacters: if (size % font.ROWS == 0) loadCharacters(); break;
    case Id.LoadKeys: if (size % KEY_ENTRY == 0 && readBack.isAllowed()) loadKeys(); break;
    case Id.LoadConfiguration: if (size == options.FLAG_COUNT) loadConfiguration(); break;
    case Id.Restore: if (size == 0) restore(); break;
    case Id.Interrogate: if (size == 0) sendConfiguration(); break;
  }
}

function loadCharacters(): void {
  for (let at = HEAD, code = byteAt(1); at < length && code < font.GLYPHS; code++) {
    for (let row = 0; row < font.ROWS; row++) font.loadRow(code, row, body(at++));
  }
  acknowledge();
}

function loadKeys(): void {
  for (
    let at = HEAD, address = byteAt(1);
    at < length && address < keyTable.SIZE;
    at += KEY_ENTRY
  ) {
    keyTable.set(address++, ((body(at) << 8) | byteAt(at + 1)) & keyTable.Entry.All);
  }
  acknowledge();
}

/** The flags change what keys send, and they come back as letters. */
function loadConfiguration(): void {
  if (!readBack.isAllowed()) return sendConfiguration();
  let flags = 0;
  for (let flag = 0; flag < options.FLAG_COUNT; flag++) {
    flags |= body(HEAD + flag) << (flag * options.FLAG_BITS);
  }
  options.loadFlags(flags);
  resetDisplay();
  sendConfiguration();
}

function restore(): void {
  options.revert();
  font.reset();
  keyTable.reset();
  resetDisplay();
  acknowledge();
}

function resetDisplay(): void {
  display.resetWindows();
  teletype.setPen(0);
}

function acknowledge(): void {
  line.pushPair(RESPONSE, BASE);
}

/** Section 3.6.3.2. */
function sendConfiguration(): void {
  line.push(RESPONSE);
  const start = line.length;
  line.push(BASE + STATUS_ID);
  line.pushPair(BASE, BASE + 1);
  const flags = options.packFlags();
  for (let flag = 0; flag < options.FLAG_COUNT; flag++) {
    line.push(BASE + ((flags >> (flag * options.FLAG_BITS)) & DATA_BITS));
  }
  acknowledge();
  let sum = 0;
  for (let at = start; at < line.length; at++)
    sum = added(sum, load<u8>(line.bytes + at) & SEVEN_BITS);
  for (let nibble = 0; nibble < 4; nibble++) line.push(ASCII.At + ((sum >> (nibble * 4)) & 15));
}

export function archiveSequence(): void {
  archive.section('datapoint down-line');
  step = archive.number(step, Step.Done - 1);
  checksum = archive.number(checksum, 0xffff);
  length = archive.number(length, CAPACITY + CYCLE - 1);
  archive.array<u8>(BODY, length, DATA_BITS);
}
