// A log from util-linux's `script`, with its timing file in the classic or the advanced format.
import {
  cutShort,
  damaged,
  latin1,
  NOTHING,
  outputOf,
  partOf,
  sizeOf,
  type Content,
  type Header,
  type Step,
} from './content.js';
import { captureOf, headOf, TextReader } from './text.js';

/** A type (in the advanced format), a delay, and a count of bytes or a remark. */
const ENTRY = /^(?:([HIOS]) +)?(\d+(?:[.,]\d+)?) +(\S+)(.*)$/;
const TIMING_START = /^(H 0[.,]0{6} [A-Z]|(\d+[.,]\d{6} \d+(\r?\n|$)){1,8}(\d|$))/;
/** "Script started on …", in any language. What a pty gave would end with CR LF. */
const BANNER = /^(Script started on [^\n]*|[^\r\n]{0,99}\d\d:\d\d[^\r\n]*)\n/;
/** With no timing file to say that this is a log, a time of day is not enough. */
const SURE_BANNER = /^Script started on |\[(COMMAND|TERM|TTY)="|\[<not executed on terminal>/;
const LAST_LINE = /\n(Script done[^\n]*|[^\r\n]*\[COMMAND_EXIT_CODE="[^\n]*)\n?$/;
const LONGEST_BANNER = 1 << 14;
const LONGEST_LAST_LINE = 256;
const HALF_ENTRY = /^[HIOS]? *[\d.,]*$/;

export function isTiming(content: Content): boolean {
  return TIMING_START.test(headOf(content));
}

function bannerOf(start: Uint8Array): string {
  return BANNER.exec(latin1(start.subarray(0, LONGEST_BANNER)))?.[0] ?? '';
}

function headerIn(banner: string): Header {
  const valueOf = (name: string): string | undefined =>
    new RegExp(`^.*[[ ]${name}="([^"]*)"`).exec(banner)?.[1];
  return { ...sizeOf(valueOf('COLUMNS'), valueOf('LINES')), terminalType: valueOf('TERM') };
}

/** What lies between the first and last lines that `script` adds, if this is a log. */
export function unwrapLog(log: Content): { output: Content; header: Header } | undefined {
  const banner = bannerOf(log.bytes(0, LONGEST_BANNER));
  if (!SURE_BANNER.test(banner)) return;
  const tail = log.bytes(Math.max(log.length - LONGEST_LAST_LINE, banner.length), log.length);
  const end = log.length - (LAST_LINE.exec(latin1(tail))?.[0].length ?? 0);
  return { output: partOf(log, banner.length, end), header: headerIn(banner) };
}

export function* readScript(log: Content, timing: Content): Generator<Step> {
  const reader = new TextReader(timing);
  const pieces = captureOf(log);
  let piece: Uint8Array = pieces.next().value ?? NOTHING;
  const banner = bannerOf(piece);
  piece = piece.subarray(banner.length);
  yield { time: 0, header: headerIn(banner) };
  const logs: { INPUT_LOG?: string; OUTPUT_LOG?: string } = {};
  let microseconds = 0;

  function* take(count: number, place: string): Generator<Uint8Array> {
    while (count) {
      if (!piece.length) piece = pieces.next().value ?? cutShort(place, 'the log');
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
    if (text && reader.isAtEnd && HALF_ENTRY.test(text)) cutShort(place, 'this last line');
    if (hasCount && (rest || !/^\d+$/.test(value)))
      damaged(place, 'expected a delay and a count of bytes');
    microseconds += Math.round(1e6 * Number(delay.replace(',', '.')));
    const time = microseconds / 1e6;
    if (value === 'INPUT_LOG' || value === 'OUTPUT_LOG') logs[value] = rest;
    const [, rows, columns] = (type === 'S' && /ROWS=(\d+) COLS=(\d+)/.exec(rest)) || [];
    if (rows) yield { time, resize: sizeOf(columns, rows) };
    // With --log-io, what was typed is in the same log.
    const isInLog = type === 'O' || (logs.INPUT_LOG && logs.INPUT_LOG === logs.OUTPUT_LOG);
    if (!hasCount || !isInLog) yield { time };
    else
      for (const step of outputOf(time, take(+value, place))) yield type === 'O' ? step : { time };
  }
}
