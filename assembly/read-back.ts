// The `readBack` setting. Whatever a terminal sends, a shell takes for typing, so a file on the
// screen must not be able to choose any of it: see docs/security.md.
import { ASCII } from './ascii';
import { ReadBack, Setting } from './ids';
import { line } from './line/line';
import * as parser from './parser/parser';
import * as settings from './settings';

export function isOn(): boolean {
  if (settings.is(Setting.ReadBack, ReadBack.Auto)) return !settings.isOn(Setting.ModernHost);
  return settings.is(Setting.ReadBack, ReadBack.On);
}

/**
 * Whether the present command may send the screen or the cursor's place, or choose what a key
 * sends. One that the operator has typed always may.
 */
export function isAllowed(): boolean {
  return parser.isEcho || isOn();
}

/** Answers ENQ with the operator's text, which keeps its line ends only if that is allowed. */
export function sendAnswerback(): void {
  if (line.isOffLine) return;
  const length = settings.get(Setting.Answerback);
  for (let index = 0; index < length; index++) {
    const code = i32(load<u8>(settings.textOf(Setting.Answerback) + index));
    if (isAllowed() || (code != ASCII.CR && code != ASCII.LF)) line.push(code);
  }
}
