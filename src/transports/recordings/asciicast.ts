// asciicast, versions 1 to 3: https://docs.asciinema.org/manual/asciicast/
import { encoderFor, holdsText, type Encode } from './asciicast-text.js';
import { cutShort, damaged, outputOf, sizeOf, type Content, type Step } from './content.js';
import { headOf, TextReader } from './text.js';

interface Header {
  version?: unknown;
  width?: unknown;
  height?: unknown;
  env?: { TERM?: unknown };
  /** Version 3's place for the three above. */
  term?: { cols?: unknown; rows?: unknown; type?: unknown };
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
const HALF_FRAME = /\s*(\[[\s\d.,eE+-]*)?$/y;
const EVENT_START = /(\[[^"]*"\w*"\s*,\s*)"/y;
/** It keeps each escape whole, and each surrogate pair. */
const STRING_PART = /(?:\\u.{4}|\\.|[^"\\]){1,8192}(?:\\ud[c-f]..|[\udc00-\udfff])?/iy;
const STRING_END = /"\s*\]/y;
const HALF_END = /["\\]?\s*$/y;

export function isAsciicast(content: Content): boolean {
  return START.test(headOf(content));
}

export function* readAsciicast(content: Content): Generator<Step> {
  const reader = new TextReader(content);
  while (reader.take(BLANKS)) yield { time: 0 };
  const header = parse(reader.peek(REST_OF_LINE)![0].replace(/\x1a$/, '')) as Header | undefined;
  if (header?.version === 2 || header?.version === 3) {
    reader.take(REST_OF_LINE);
    yield stepOf(header);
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

function stepOf(header: Header): Step {
  const { width, height, env, term } = header;
  const type = term?.type ?? env?.TERM;
  const size = sizeOf(term?.cols ?? width, term?.rows ?? height);
  const terminalType = typeof type === 'string' ? type : undefined;
  return { time: 0, header: { ...size, terminalType, isText: holdsText(header) } };
}

function cutAt(line: number): never {
  cutShort(`line ${line}`, 'its JSON');
}

function isTime(value: unknown): value is number {
  return Number.isFinite(value) && (value as number) >= 0;
}

/** Versions 2 and 3 have an event to a line. */
function* readEvents(reader: TextReader, header: Header): Generator<Step> {
  const longestGap = header.idle_time_limit! > 0 ? header.idle_time_limit! : Infinity;
  const encode = encoderFor(header);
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
    if (event === undefined && reader.peek(/\s*$/y)) cutAt(line);
    if (event === undefined) damaged(`line ${line}`, NOT_JSON);
    const [stamp, code, data] = Array.isArray(event) ? (event as unknown[]) : [];
    if (
      !isTime(stamp) ||
      typeof code !== 'string' ||
      (/^[or]$/.test(code) && typeof data !== 'string')
    )
      damaged(`line ${line}`, 'expected [time, code, data]');
    // Version 2 gives times from the start, and version 3 from the event before.
    const gap = header.version === 2 ? Math.max(stamp - lastStamp, 0) : stamp;
    lastStamp += gap;
    time += Math.min(gap, longestGap);
    if (!text) {
      const steps = outputOf(time, readString(reader, encode));
      for (const step of steps) yield code === 'o' ? step : { time };
    } else if (code === 'o') {
      yield { time, bytes: encode(data as string) };
    } else {
      const [, columns, rows] = (code === 'r' && /^(\d+)x(\d+)$/.exec(data as string)) || [];
      yield { time, resize: rows ? sizeOf(columns, rows) : undefined };
    }
  }
}

/** Version 1 is a single object, whose "stdout" lists frames as [delay, data]. */
function* readFrames(reader: TextReader): Generator<Step> {
  const { line } = reader;
  const [before] = reader.take(FRAMES_START)!;
  const opening: Header = parse(`${before}]}`) ?? {};
  const encode = encoderFor(opening);
  yield stepOf(opening);
  let time = 0;
  for (let hasMore = !reader.peek(/\s*\]/y); hasMore; hasMore = !!reader.take(/\s*,/y)) {
    const delay = Number(reader.take(FRAME_START)?.[1]);
    if (Number.isNaN(delay) && reader.peek(HALF_FRAME)) cutAt(reader.line);
    if (!isTime(delay)) damaged(`line ${reader.line}`, 'expected [delay, data]');
    time += delay;
    yield* outputOf(time, readString(reader, encode));
  }
  const lastLine = reader.line;
  const after = reader.take(/[^]*/y)![0].replace(/\x1a$/, '');
  const header = parse(before + after) as Header | undefined;
  if (!reader.isAtEnd) damaged(`line ${lastLine}`, NOT_JSON);
  if (!header && !after.includes('[')) cutAt(lastLine);
  if (!header) damaged(`line ${lastLine}`, NOT_JSON);
  if (header.version !== 1) damaged(`line ${line}`, 'expected version 1 with "stdout"');
  yield stepOf(header);
}

/** Reads from after an event's opening quote to its closing bracket. */
function* readString(reader: TextReader, encode: Encode): Generator<Uint8Array> {
  const { line } = reader;
  while (!reader.take(STRING_END)) {
    const part = reader.take(STRING_PART);
    const text = part ? (parse(`"${part[0]}"`) as string | undefined) : undefined;
    if (text === undefined && reader.peek(HALF_END)) cutAt(line);
    yield encode(text ?? damaged(`line ${line}`, NOT_JSON));
  }
}
