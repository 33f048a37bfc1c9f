const TICK_MILLISECONDS = 20;

/** The timer for a core's timed work. It runs only while the core asks for it. */
export class Ticker {
  readonly #onTick: () => void;
  #timer?: ReturnType<typeof setTimeout>;
  #isWanted = false;
  #isEnabled = true;

  constructor(onTick: () => void) {
    this.#onTick = onTick;
  }

  get isEnabled(): boolean {
    return this.#isEnabled;
  }

  set isEnabled(isEnabled: boolean) {
    this.#isEnabled = isEnabled;
    this.#cancel();
    this.#schedule();
  }

  request(): void {
    this.#isWanted = true;
    this.#schedule();
  }

  tick(): void {
    this.#cancel();
    this.#isWanted = false;
    this.#onTick();
  }

  #schedule(): void {
    if (!this.#isWanted || !this.#isEnabled || this.#timer) return;
    this.#timer = setTimeout(() => this.tick(), TICK_MILLISECONDS);
    // Under Node, a diagnostic that runs for ever must not keep the process alive.
    (this.#timer as { unref?(): void }).unref?.();
  }

  #cancel(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }
}
