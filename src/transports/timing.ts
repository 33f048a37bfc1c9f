/** Milliseconds of work after which the page gets a turn. */
const BUSY_MILLISECONDS = 8;
/** What a visible page makes of a shorter delay, in a chain of timers. */
const SHORTEST_TIMER = 4;
const LONGEST_TIMER = 2 ** 31 - 1;
const TIMER_SCRIPT = 'onmessage = (e) => setTimeout(() => e.ports[0].postMessage(0), e.data)';

/** Starts something that will call `wake`, and returns what cancels it. */
type Alarm = (wake: () => void) => () => void;

/** Resolves at the first of the alarms, or as soon as the signal aborts. */
function first(alarms: Alarm[], signal?: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    if (signal?.aborted) return resolve();
    const wake = (): void => {
      for (const cancel of cancels) cancel();
      signal?.removeEventListener('abort', wake);
      resolve();
    };
    const cancels = alarms.map((alarm) => alarm(wake));
    signal?.addEventListener('abort', wake);
  });
}

function timer(milliseconds: number): Alarm {
  return (wake) => {
    const id = setTimeout(wake, Math.min(milliseconds, LONGEST_TIMER));
    return () => clearTimeout(id);
  };
}

let timekeeper: Worker | null | undefined;

function startTimekeeper(): Worker | null {
  try {
    return new Worker(URL.createObjectURL(new Blob([TIMER_SCRIPT], { type: 'text/javascript' })));
  } catch {
    // The page's policy forbids it.
    return null;
  }
}

function workerTimer(milliseconds: number): Alarm {
  return (wake) => {
    if (timekeeper === undefined) timekeeper = startTimekeeper();
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = wake;
    const delay = Math.min(Math.max(milliseconds, SHORTEST_TIMER), LONGEST_TIMER);
    timekeeper?.postMessage(delay, [port2]);
    return () => port1.close();
  };
}

/** The page, unless this is Node or a worker. */
export function page(): { readonly hidden: boolean; readonly baseURI: string } | undefined {
  return (globalThis as { document?: ReturnType<typeof page> }).document;
}

/** Resolves after the delay, or as soon as the signal aborts. */
export function sleep(milliseconds: number, signal?: AbortSignal): Promise<void> {
  return first([timer(milliseconds)], signal);
}

/** A sleep that ends on time in a hidden tab too, where only a worker's timers keep their rate. */
export function steadySleep(milliseconds: number, signal?: AbortSignal): Promise<void> {
  const alarms = page()?.hidden ? [timer, workerTimer] : [timer];
  return first(
    alarms.map((alarm) => alarm(milliseconds)),
    signal,
  );
}

/** Lets the page paint and take input. A timer would be throttled in a hidden tab. */
export function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(0);
  });
}

/** `AbortSignal.any`, which Safari has only from 17.4. */
export function anySignal(signals: AbortSignal[]): AbortSignal {
  if (AbortSignal.any) return AbortSignal.any(signals);
  const controller = new AbortController();
  for (const signal of signals) {
    const abort = (): void => controller.abort(signal.reason);
    if (signal.aborted) abort();
    signal.addEventListener('abort', abort, { signal: controller.signal });
  }
  return controller.signal;
}

/** Something to wait for, again and again. */
export class Cue {
  readonly #waiting = new Set<() => void>();

  readonly give = (): void => {
    for (const wake of this.#waiting) wake();
  };

  /** Resolves at the next cue, after `patience` milliseconds, or as soon as the signal aborts. */
  wait(signal: AbortSignal, patience = Infinity): Promise<void> {
    const cue: Alarm = (wake) => {
      this.#waiting.add(wake);
      return () => this.#waiting.delete(wake);
    };
    return first(patience < Infinity ? [cue, timer(patience)] : [cue], signal);
  }
}

/** Cuts long work into stints, between which the page has its turn. */
export class Stint {
  #start = performance.now();

  get isOver(): boolean {
    return performance.now() - this.#start >= BUSY_MILLISECONDS;
  }

  async rest(pause = nextTask()): Promise<void> {
    await pause;
    this.#start = performance.now();
  }
}
