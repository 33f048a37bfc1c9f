import type { Terminal } from '../../terminal/terminal.js';
import { latin1, RECORDING_LIMIT } from './content.js';

export interface Recorder {
  /** The recording has reached the size that can be played, and keeps no more. */
  readonly isFull: boolean;
  /** Ends the recording, and returns it as asciicast version 2. */
  stop(): string;
}

/** Long writes become several events. */
const LONGEST_EVENT = 1 << 14;
const encoder = new TextEncoder();

/** Records what a terminal receives. `input` adds what it sends, which may include passwords. */
export function record(terminal: Terminal, { input = false } = {}): Recorder {
  const { columns: width, rows: height, terminfo: TERM } = terminal;
  const timestamp = Math.floor(Date.now() / 1000);
  const lines = [JSON.stringify({ version: 2, width, height, timestamp, env: { TERM } })];
  const start = performance.now();
  let size = lines[0].length + 1;
  const keep = (code: string) => (event: CustomEvent<Uint8Array>) => {
    const time = Math.round((performance.now() - start) * 1000) / 1e6;
    for (let at = 0; at < event.detail.length && size <= RECORDING_LIMIT; at += LONGEST_EVENT) {
      // A byte becomes the character with its number, so that parity bits survive.
      const text = latin1(event.detail.subarray(at, at + LONGEST_EVENT));
      const line = JSON.stringify([time, code, text]);
      size += encoder.encode(line).length + 1;
      if (size <= RECORDING_LIMIT) lines.push(line);
    }
  };
  const [keepOutput, keepInput] = [keep('o'), keep('i')];
  terminal.addEventListener('receive', keepOutput);
  if (input) terminal.addEventListener('data', keepInput);
  return {
    get isFull() {
      return size > RECORDING_LIMIT;
    },
    stop() {
      // Not by a signal: Node 20 forgets all but a target's last one when it collects garbage.
      terminal.removeEventListener('receive', keepOutput);
      terminal.removeEventListener('data', keepInput);
      return `${lines.join('\n')}\n`;
    },
  };
}
