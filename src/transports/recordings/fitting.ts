// Suits a recording and its terminal to each other: the size, the line ends and the text.
import { models } from '../../models/catalogue.js';
import type { SettingInfo, SettingName } from '../../models/types.js';
import { toBytesLeniently } from '../../terminal/bytes.js';
import type { Terminal } from '../../terminal/terminal.js';
import { CR, LF } from './capture.js';
import { join, type Header, type Size } from './content.js';

export class Fitting {
  readonly addsReturns: boolean;
  readonly #header: Header;
  readonly #warn: (text: string) => void;
  /** There is none if the replay is piped by hand. */
  #terminal?: Terminal;
  #decoder?: TextDecoder;
  #hasWarned = false;

  constructor(header: Header, addsReturns: boolean, warn: (text: string) => void) {
    this.#header = header;
    this.addsReturns = addsReturns;
    this.#warn = warn;
  }

  /** Readies the terminal for the first byte. */
  start(terminal = this.#terminal): void {
    this.#terminal = terminal;
    this.#decoder = undefined;
    this.resize(this.#header);
  }

  resize(size: Size): void {
    const terminal = this.#terminal;
    if (!terminal) return;
    const { settings } = models[terminal.model];
    const changes = (['columns', 'rows'] as const).flatMap((name) => {
      const value = nearest(settings[name as SettingName], size[name]);
      return value && value !== terminal[name] ? [[name, value]] : [];
    });
    if (changes.length) terminal.configure(Object.fromEntries(changes));
    const { columns = terminal.columns, rows = terminal.rows } = size;
    const fits = columns === terminal.columns && [terminal.rows, terminal.hostRows].includes(rows);
    // A window that was dragged has left dozens of sizes.
    if (fits || this.#hasWarned) return;
    this.#hasWarned = true;
    const present = `${terminal.columns}x${terminal.rows}`;
    this.#warn(`The recording's screen is ${columns}x${rows}, but this terminal's is ${present}.`);
  }

  /** As much as can be adapted at once. Whether an LF ends a line depends on all before it. */
  firstPart(bytes: Uint8Array): Uint8Array {
    const next = this.addsReturns ? bytes.indexOf(LF, 1) : -1;
    return next < 0 ? bytes : bytes.subarray(0, next);
  }

  adapt(bytes: Uint8Array): Uint8Array {
    const terminal = this.#terminal;
    if (this.addsReturns && bytes[0] === LF && !terminal?.awaitsArgument)
      bytes = join([Uint8Array.of(CR), bytes]);
    if (!this.#header.isText || !terminal || terminal.settings.modernHost) return bytes;
    // As for a socket's text. Without bit 7, some of UTF-8's bytes would be commands.
    this.#decoder ??= new TextDecoder();
    return toBytesLeniently(this.#decoder.decode(bytes, { stream: true }));
  }
}

/** The value of a setting that comes nearest, if the model has one that helps. */
function nearest(info?: SettingInfo, wanted?: number): number | undefined {
  if (!info || !wanted) return;
  if ('max' in info) return Math.min(Math.max(wanted, info.min), info.max);
  if ('values' in info && info.values.includes(wanted)) return wanted;
}
