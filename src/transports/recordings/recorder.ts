import { terminalOf, type TerminalOrElement } from '../../terminal/terminal-of.js';
import { STRAY, toUtf8Form, unfinishedEnd, UTF8_MARK } from './asciicast-text.js';
import { latin1, RECORDING_LIMIT } from './content.js';

export interface Recorder {
  /** The recording has reached the size that can be played, and keeps no more. */
  readonly isFull: boolean;
  /** Ends the recording, and returns it as asciicast version 2. */
  stop(): string;
}

/** Output, input or a resize. Until the file is written, a character of the text is a byte. */
type Entry = [time: number, code: 'o' | 'i' | 'r', text: string];

/** Long writes become several events. */
const LONGEST_EVENT = 1 << 14;
const encoder = new TextEncoder();

/** Records what a terminal receives. `input` adds what it sends, which may include passwords. */
export function record(target: TerminalOrElement, { input = false } = {}): Recorder {
  const terminal = terminalOf(target);
  const { columns: width, rows: height, terminfo: TERM } = terminal;
  const timestamp = Math.floor(Date.now() / 1000);
  const header = { version: 2, width, height, timestamp, env: { TERM } };
  const entries: Entry[] = [];
  const start = performance.now();
  let size = JSON.stringify({ ...header, ...UTF8_MARK }).length + 1;
  let screen = `${width}x${height}`;
  let hasModernHost = !!terminal.settings.modernHost;

  function add(code: Entry[1], text: string): void {
    const entry: Entry = [Math.round((performance.now() - start) * 1000) / 1e6, code, text];
    size += mostBytesOf(entry);
    if (size <= RECORDING_LIMIT) entries.push(entry);
  }

  const keep = (code: Entry[1]) => (bytes: Uint8Array) => {
    for (let at = 0; at < bytes.length && size <= RECORDING_LIMIT; at += LONGEST_EVENT)
      add(code, latin1(bytes.subarray(at, at + LONGEST_EVENT)));
  };

  function followSettings(): void {
    hasModernHost ||= !!terminal.settings.modernHost;
    const present = `${terminal.columns}x${terminal.rows}`;
    // On the other models, the size changes by a command that is in the output.
    if (present !== screen && 'rows' in terminal.settings) add('r', present);
    screen = present;
  }

  const unwatch = terminal.watch({ receive: keep('o'), ...(input && { data: keep('i') }) });
  terminal.addEventListener('settings', followSettings);
  return {
    get isFull() {
      return size > RECORDING_LIMIT;
    },
    stop() {
      unwatch();
      terminal.removeEventListener('settings', followSettings);
      const decoded = decode(entries);
      const isAscii = decoded.every(([, , text]) => !/[^\0-\x7f]/.test(text));
      const isUtf8 = !isAscii && (hasModernHost || !decoded.some(([, , text]) => STRAY.test(text)));
      const lines = isUtf8 ? [{ ...header, ...UTF8_MARK }, ...decoded] : [header, ...entries];
      return lines.map((line) => `${JSON.stringify(line)}\n`).join('');
    },
  };
}

/** Of its line in either form. A byte with bit 7 takes two in one, and at most three in the other. */
function mostBytesOf(entry: Entry): number {
  const line = JSON.stringify(entry);
  return 2 * encoder.encode(line).length - line.length + 1;
}

/** A character that came in pieces goes in the event of its last piece. */
function decode(entries: Entry[]): Entry[] {
  const decoded: Entry[] = [];
  const open = new Map<string, { entry: Entry; rest: string }>();
  for (const [time, code, text] of entries) {
    const bytes = (open.get(code)?.rest ?? '') + text;
    const rest = unfinishedEnd(bytes);
    const entry: Entry = [time, code, toUtf8Form(bytes.slice(0, bytes.length - rest.length))];
    decoded.push(entry);
    open.set(code, { entry, rest });
  }
  for (const { entry, rest } of open.values()) entry[2] += toUtf8Form(rest);
  return decoded;
}
