// asciicast, versions 1 to 3: https://docs.asciinema.org/manual/asciicast/
import { toBytesLeniently } from '../../terminal/bytes.js';
import { damaged, outputOf, type Content, type Step } from './content.js';
import { headOf, TextReader } from './text.js';

interface Header {
  version?: unknown;
  idle_time_limit?: number;
}

/** A header, or an event that has lost its header. */
const START =
  /^\s*(#.*[\r\n]\s*)*(\{\s*"(version|width|height|term)|\{.*"version"|\{[^]*"stdout"\s*:\s*\[|\[\s*[\d.]+\s*,\s*"[oi]")/;
const NOT_JSON = 'it is not complete JSON in UTF-8';
const REST_OF_LINE = /[^\r\n]*/y;

// JSON.parse takes only whole values. These find the parts of one that is too long for that.
const BLANKS = /(?:\s|#[^\r\n]*){1,1024}/y;
const FRAMES_START = /\{[^]{0,65536}?"stdout"\s*:\s*\[/y;
const FRAME_START = /\s*\[\s*([\d.eE+-]+)\s*,\s*"/y;
const EVENT_START = /(\[[^"]*"\w*"\s*,\s*)"/y;
/** It keeps each escape whole, and each surrogate pair. */
const STRING_PART = /(?:\\u.{4}|\\.|[^"\\]){1,8192}(?:\\ud[c-f]..|[\udc00-\udfff])?/iy;
const STRING_END = /"\s*\]/y;

export function isAsciicast(content: Content): boolean {
  return START.test(headOf(content));
}

export function* readAsciicast(content: Content): Generator<Step> {
  const reader = new TextReader(content);
  while (reader.take(BLANKS)) yield { time: 0 };
  const header = parse(reader.peek(REST_OF_LINE)![0].replace(/\x1a$/, '')) as Header | undefined;
  if (header?.version === 2 || header?.version === 3) {
    reader.take(REST_OF_LINE);
    yield* readEvents(reader, header);
  } else if (reader.peek(FRAMES_START)) {
    yield* readFrames(reader);
  } else {
    const why = header ? 'expected an asciicast header with version 1, 2 or 3' : NOT_JSON;
    damaged(`line ${reader.line}`, why);
  }
}

function parse(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}

function isTime(value: unknown): value is number {
  return Number.isFinite(value) && (value as number) >= 0;
}

/** Versions 2 and 3 have an event to a line. */
function* readEvents(reader: TextReader, header: Header): Generator<Step> {
  const longestGap = header.idle_time_limit! > 0 ? header.idle_time_limit! : Infinity;
  let lastStamp = 0;
  let time = 0;
  while (!reader.isAtEnd) {
    const { line } = reader;
    const text = reader.take(BLANKS) ? '' : reader.takeLine();
    if (text === '') {
      yield { time };
      continue;
    }
    const event = parse(text ?? `${reader.take(EVENT_START)?.[1]}""]`);
    if (event === undefined) damaged(`line ${line}`, NOT_JSON);
    const [stamp, code, data] = Array.isArray(event) ? (event as unknown[]) : [];
    if (!isTime(stamp) || typeof code !== 'string' || (code === 'o' && typeof data !== 'string'))
      damaged(`line ${line}`, 'expected [time, code, data]');
    // Version 2 gives times from the start, and version 3 from the event before.
    const gap = header.version === 2 ? Math.max(stamp - lastStamp, 0) : stamp;
    lastStamp += gap;
    time += Math.min(gap, longestGap);
    if (text) yield code === 'o' ? { time, bytes: toBytesLeniently(data as string) } : { time };
    else
      for (const step of outputOf(time, readString(reader))) yield code === 'o' ? step : { time };
  }
}

/** Version 1 is a single object, whose "stdout" lists frames as [delay, data]. */
function* readFrames(reader: TextReader): Generator<Step> {
  const { line } = reader;
  const [before] = reader.take(FRAMES_START)!;
  let time = 0;
  for (let hasMore = !reader.peek(/\s*\]/y); hasMore; hasMore = !!reader.take(/\s*,/y)) {
    const delay = Number(reader.take(FRAME_START)?.[1]);
    if (!isTime(delay)) damaged(`line ${reader.line}`, 'expected [delay, data]');
    time += delay;
    yield* outputOf(time, readString(reader));
  }
  const lastLine = reader.line;
  const after = reader.take(/[^]*/y)![0].replace(/\x1a$/, '');
  const header = parse(before + after) as Header | undefined;
  if (!header || !reader.isAtEnd) damaged(`line ${lastLine}`, NOT_JSON);
  if (header.version !== 1) damaged(`line ${line}`, 'expected version 1 with "stdout"');
}

/** Reads from after an event's opening quote to its closing bracket. */
function* readString(reader: TextReader): Generator<Uint8Array> {
  const place = `line ${reader.line}`;
  while (!reader.take(STRING_END)) {
    const part = reader.take(STRING_PART) ?? damaged(place, NOT_JSON);
    yield toBytesLeniently((parse(`"${part[0]}"`) as string) ?? damaged(place, NOT_JSON));
  }
}
