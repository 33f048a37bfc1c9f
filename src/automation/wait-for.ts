import { terminalOf, type TerminalOrElement } from '../terminal/terminal-of.js';
import type { Terminal } from '../terminal/terminal.js';
import { portOf } from '../transports/connection/port.js';
import { goalOf, type Condition, type Goal, type State } from './conditions.js';
import { describeScreen } from './screen-text.js';

export interface WaitOptions {
  /** Milliseconds, or `Infinity`. The default is 10 seconds. */
  timeout?: number;
  signal?: AbortSignal;
}

const DEFAULT_TIMEOUT = 10_000;
/** A longer delay would make a timer fire at once. */
const LONGEST_TIMER = 2 ** 31 - 1;

/**
 * Resolves with the match of a text or a prompt, or with what a function gave. It rejects at the
 * time-out, at an abort, or when the connection ends, with the screen in its message.
 */
export function waitFor(
  terminal: TerminalOrElement,
  condition: string | RegExp | (State & ({ text: string | RegExp } | { prompt: string | RegExp })),
  options?: WaitOptions,
): Promise<RegExpExecArray>;
export function waitFor<Result>(
  terminal: TerminalOrElement,
  condition: (terminal: Terminal) => Result,
  options?: WaitOptions,
): Promise<NonNullable<Exclude<Result, false>>>;
export function waitFor(
  terminal: TerminalOrElement,
  condition: Condition,
  options?: WaitOptions,
): Promise<unknown>;
export async function waitFor(
  terminal: TerminalOrElement,
  condition: Condition,
  options: WaitOptions = {},
): Promise<unknown> {
  return reach(terminalOf(terminal), goalOf(condition), options);
}

export function reach(terminal: Terminal, goal: Goal, options: WaitOptions): Promise<unknown> {
  const { timeout = DEFAULT_TIMEOUT, signal } = options;
  if (typeof timeout !== 'number' || !(timeout >= 0))
    throw new RangeError(`The time-out must be milliseconds from 0 up, and is ${timeout}.`);
  const { hangUp } = portOf(terminal);
  let hadCarrier = terminal.carrier;
  let isQuiet = !goal.quiet;
  let quietTimer: ReturnType<typeof setTimeout> | undefined;
  let deadline: ReturnType<typeof setTimeout> | undefined;

  return new Promise((resolve, reject) => {
    const traffic = { receive: noteTraffic, divert: noteTraffic, data: noteTraffic };
    const unwatch = terminal.watch({ change: check, ...(goal.quiet ? traffic : {}) });
    signal?.addEventListener('abort', check);
    hangUp.addEventListener('abort', check);
    if (timeout <= LONGEST_TIMER) deadline = setTimeout(giveUp, timeout);
    if (goal.quiet) noteTraffic();
    check();

    function noteTraffic(): void {
      isQuiet = false;
      clearTimeout(quietTimer);
      quietTimer = setTimeout(() => {
        isQuiet = true;
        check();
      }, goal.quiet);
    }

    /** What the host wrote before it hung up still counts. */
    function check(): void {
      try {
        if (signal?.aborted) throw failure('AbortError', 'Aborted', signal.reason);
        const result = isQuiet && goal.test(terminal);
        if (isPromise(result)) throw new TypeError('A condition cannot be an async function.');
        if (result) return end(resolve, result);
        if (hangUp.aborted || (hadCarrier && !terminal.carrier))
          throw failure('NetworkError', 'The connection ended');
        hadCarrier = terminal.carrier;
      } catch (error) {
        end(reject, error);
      }
    }

    /** A function may ask about more than the terminal, so it has a last look. */
    function giveUp(): void {
      check();
      end(reject, failure('TimeoutError', `Timed out after ${timeout} ms`));
    }

    function end(settle: (outcome: unknown) => void, outcome: unknown): void {
      unwatch();
      signal?.removeEventListener('abort', check);
      hangUp.removeEventListener('abort', check);
      clearTimeout(deadline);
      clearTimeout(quietTimer);
      settle(outcome);
    }
  });

  function failure(name: string, what: string, cause?: unknown): Error {
    const message = `${what} while waiting for ${goal.description}. ${describeScreen(terminal)}`;
    return Object.assign(new Error(message, cause ? { cause } : {}), { name });
  }
}

function isPromise(value: unknown): boolean {
  return typeof (value as Promise<unknown> | undefined)?.then === 'function';
}
