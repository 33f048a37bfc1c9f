import { terminalOf, type TerminalOrElement } from '../../terminal/terminal-of.js';
import type { Terminal } from '../../terminal/terminal.js';
import { prepareText } from './typeable-text.js';
import { portOf } from '../connection/port.js';
import { anySignal, nextTask, steadySleep, Stint } from '../timing.js';

export interface PasteOptions {
  /** Milliseconds after each character, and in addition after each line. */
  characterDelay?: number;
  lineDelay?: number;
  /** Stops at the host's XOFF, until its XON. */
  xonXoff?: boolean;
  /** Types control codes too. Without it, a paste can give no commands. */
  keepControls?: boolean;
  /** Cancels the rest. */
  signal?: AbortSignal;
  /** `sent` counts the characters that the transport has taken. */
  onProgress?(sent: number, total: number): void;
}

export interface PasteResult {
  sent: number;
  total: number;
  /** The characters that the terminal has no key for, in order. */
  skipped: string;
}

/** The most characters in one paste. */
export const PASTE_LIMIT = 16 << 20;
/** Characters between pauses. With XON/XOFF the host must get a chance to object. */
const BURST = 1024;
const CAUTIOUS_BURST = 8;
/** Milliseconds of a late timer that are made up. More would queue up beyond an XOFF's reach. */
const SLACK = 16;
/** Milliseconds between looks at what gives no cue: a stream that loses its reader. */
const PATIENCE = 250;

export function checkPasteSize(text: string): void {
  if (text.length > PASTE_LIMIT)
    throw new RangeError(`The paste has ${text.length} characters, and the limit is 16 MB.`);
}

/** Types text as a patient operator would. It stops if the terminal's connection closes. */
export async function paste(
  target: TerminalOrElement,
  text: string,
  options: PasteOptions = {},
): Promise<PasteResult> {
  const terminal = terminalOf(target);
  checkPasteSize(text);
  const { hangUp, progress } = portOf(terminal);
  const result = { sent: 0, total: 0, skipped: '' };
  const parts: string[] = [];
  const stint = new Stint();
  for (const { typed, skipped } of prepareText(terminal, text, options.keepControls)) {
    if (parts.length && stint.isOver) await stint.rest();
    parts.push(typed);
    result.total += typed.length;
    result.skipped += skipped;
  }
  const stopWatching = terminal.watch({ change: progress.give });
  try {
    result.sent = await typeText(terminal, parts.join(''), hangUp, options);
  } finally {
    stopWatching();
  }
  return result;
}

/** Returns how many characters it sent. */
async function typeText(
  terminal: Terminal,
  text: string,
  hangUp: AbortSignal,
  options: PasteOptions,
): Promise<number> {
  const { characterDelay = 0, lineDelay = 0, xonXoff, onProgress } = options;
  const signal = options.signal ? anySignal([hangUp, options.signal]) : hangUp;
  const port = portOf(terminal);
  const isHeld = (): boolean =>
    terminal.keyboardLocked || terminal.isLineLent || (!!xonXoff && terminal.hostStopped);
  const isBackedUp = (): boolean => !terminal.settings.local && port.isBackedUp;
  const waitWhile = async (condition: () => boolean): Promise<void> => {
    while (condition() && !signal.aborted) await port.progress.wait(signal, PATIENCE);
  };
  const total = text.length;
  let typed = 0;
  let taken = 0;
  /** When a paced line will be free. */
  let due = 0;

  if (total && isBackedUp()) await waitWhile(isBackedUp);
  const burst = xonXoff ? CAUTIOUS_BURST : BURST;
  while (typed < total) {
    if (isHeld()) await waitWhile(isHeld);
    if (signal.aborted) break;
    const isTimed = characterDelay > 0 || port.outwardTime > 0;
    // Slices start small, so that a host which objects at once has little to put up with.
    const most = isTimed ? 1 : Math.min(typed >> 1 || 1, burst - (typed % burst));
    let slice = text.slice(typed, typed + most);
    if (lineDelay) slice = slice.slice(0, slice.indexOf('\r') + 1 || most);
    typed += terminal.typeSome(slice);
    const now = performance.now();
    const lineRest = text[typed - 1] === '\r' ? lineDelay : 0;
    due = Math.max(due || now, now - SLACK) + port.outwardTime + lineRest;
    const isBurstOver = typed % burst === 0 || isHeld();
    if (typed < total && !characterDelay && !lineRest && due <= now && !isBurstOver) continue;

    if (isBackedUp()) await waitWhile(isBackedUp);
    if (signal.aborted) break;
    taken = typed;
    onProgress?.(taken, total);
    if (typed === total) break;
    const delay = Math.max(characterDelay + lineRest, due - performance.now());
    await (delay > 0 || (xonXoff && !port.outwardTime) ? steadySleep(delay, signal) : nextTask());
  }
  // What has been typed still goes out after a cancel, but not after a close.
  return hangUp.aborted ? taken : typed;
}
