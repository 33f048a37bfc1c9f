// What the keyboards have in common: codes for keys, letter case, the lock, and local echo.
import { KeyRange, Modifier, Signal } from './abi';
import { Key, LetterCase, Setting } from './ids';
import * as archive from './archive';
import { ASCII, CASE_BIT, CONTROL_BITS, isLetter, SEVEN_BITS } from './ascii';
import { aux } from './line/auxiliary';
import { line } from './line/line';
import * as report from './report';
import * as settings from './settings';
import * as generator from './video/generator';

export const NO_CODE = -1;
const LONGEST_ECHO = 256;
const FIRST_LATIN_1_LETTER = 0xc0;

class Keyboard {
  locked: boolean = false;
  /** Letters come out as if SHIFT were down. */
  shiftLocked: boolean = false;
  /** The CASE key has exchanged the shifted and unshifted letters. */
  caseExchanged: boolean = false;
  /** The last code that the present key sent to the host. */
  lastSent: i32 = NO_CODE;
  /** The present key is to send DEL in place of BS. */
  sendsDelete: boolean = false;
  /** Codes that the terminal itself is to act on once the key has been handled. */
  readonly echoes: usize = memory.data(LONGEST_ECHO);
  echoCount: i32 = 0;

  /** The ASCII code of a key, or NO_CODE for one that each model must interpret. */
  codeOf(key: i32, modifiers: i32): i32 {
    if (key == Key.Delete) return ASCII.DEL;
    if (key >= KeyRange.Named) return NO_CODE;
    const code = key & SEVEN_BITS;
    const hasControlCode = code == ASCII.Space || (code >= ASCII.At && code < ASCII.DEL);
    if (modifiers & Modifier.Ctrl && hasControlCode) return code & CONTROL_BITS;
    return isAlphabetic(code) ? this.applyCase(code, modifiers) : code;
  }

  private applyCase(letter: i32, modifiers: i32): i32 {
    const letterCase = settings.get(Setting.LetterCase);
    if (letterCase == LetterCase.UpperOnly) return letter & ~CASE_BIT;
    if (modifiers & Modifier.Exact) return letter;
    const shifted = !(letter & CASE_BIT) || (modifiers & Modifier.Shift) != 0 || this.shiftLocked;
    const exchanged = (letterCase == LetterCase.Upper) != this.caseExchanged;
    return shifted != exchanged ? letter & ~CASE_BIT : letter | CASE_BIT;
  }

  /** Whether the terminal acts on what is typed without waiting for the host's echo. */
  get echoesLocally(): boolean {
    return line.isOffLine || settings.isHalfDuplex() || settings.isOn(Setting.SelfEcho);
  }

  /** Types a code: to the host when on line, and to the terminal when it echoes. */
  type(code: i32): void {
    if (code == NO_CODE) return;
    this.send(code);
    if (!this.echoesLocally) return;
    if (aux.isOpen && !line.isOffLine) aux.push(code);
    this.perform(code);
  }

  /** Sends a code without echo, if the terminal is on line. */
  send(code: i32): void {
    if (line.isOffLine) return;
    this.lastSent = this.sendsDelete && code == ASCII.BS ? ASCII.DEL : code;
    line.push(this.lastSent);
  }

  /** Has the terminal act on a code without sending it. */
  perform(code: i32): void {
    assert(this.echoCount < LONGEST_ECHO);
    store<u8>(this.echoes + this.echoCount++, code);
  }

  sendBreak(): void {
    if (!line.isOffLine) report.signal(Signal.Break);
  }

  archive(): void {
    archive.section('keyboard');
    this.locked = archive.flag(this.locked);
    this.shiftLocked = archive.flag(this.shiftLocked);
    this.caseExchanged = archive.flag(this.caseExchanged);
  }
}

/** A to Z, and the national letters that have both cases in the set. */
function isAlphabetic(code: i32): boolean {
  const capital = generator.characterOf(code & ~CASE_BIT);
  const small = generator.characterOf(code | CASE_BIT);
  return isLetter(code) || (capital >= FIRST_LATIN_1_LETTER && small == capital + CASE_BIT);
}

export function isOnPad(key: i32): boolean {
  return key >= Key.Pad && key < KeyRange.Named;
}

export const keyboard = new Keyboard();
