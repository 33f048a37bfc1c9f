// A log from util-linux's `script`, with its timing file in the classic or the advanced format.
import { damaged, latin1, NOTHING, outputOf, type Content, type Step } from './content.js';
import { captureOf, headOf, TextReader } from './text.js';

/** A type (in the advanced format), a delay, and a count of bytes or a remark. */
const ENTRY = /^(?:([HIOS]) +)?(\d+(?:[.,]\d+)?) +(\S+)(.*)$/;
const TIMING_START = /^(H 0[.,]0{6} [A-Z]|(\d+[.,]\d{6} \d+(\r?\n|$)){1,8}(\d|$))/;
/** "Script started on …", in any language. What a pty gave would end with CR LF. */
const BANNER = /^(Script started on [^\n]*|[^\r\n]{0,99}\d\d:\d\d[^\r\n]*)\n/;
const LONGEST_BANNER = 1 << 14;

export function isTiming(content: Content): boolean {
  return TIMING_START.test(headOf(content));
}

export function* readScript(log: Content, timing: Content): Generator<Step> {
  const reader = new TextReader(timing);
  const pieces = captureOf(log);
  let piece: Uint8Array = pieces.next().value ?? NOTHING;
  piece = piece.subarray(BANNER.exec(latin1(piece.subarray(0, LONGEST_BANNER)))?.[0].length);
  const logs: { INPUT_LOG?: string; OUTPUT_LOG?: string } = {};
  let microseconds = 0;

  function* take(count: number, place: string): Generator<Uint8Array> {
    while (count) {
      if (!piece.length) piece = pieces.next().value ?? damaged(place, 'the log ends before this');
      const bytes = piece.subarray(0, count);
      piece = piece.subarray(bytes.length);
      count -= bytes.length;
      yield bytes;
    }
  }

  while (!reader.isAtEnd) {
    const place = `line ${reader.line} of its timing file`;
    const text = reader.takeLine();
    const [, type = 'O', delay = '0', value = '', rest] = ENTRY.exec(text ?? '') ?? [];
    const hasCount = text !== '' && (type === 'O' || type === 'I');
    if (hasCount && (rest || !/^\d+$/.test(value)))
      damaged(place, 'expected a delay and a count of bytes');
    microseconds += Math.round(1e6 * Number(delay.replace(',', '.')));
    const time = microseconds / 1e6;
    if (value === 'INPUT_LOG' || value === 'OUTPUT_LOG') logs[value] = rest;
    // With --log-io, what was typed is in the same log.
    const isInLog = type === 'O' || (logs.INPUT_LOG && logs.INPUT_LOG === logs.OUTPUT_LOG);
    if (!hasCount || !isInLog) yield { time };
    else
      for (const step of outputOf(time, take(+value, place))) yield type === 'O' ? step : { time };
  }
}
