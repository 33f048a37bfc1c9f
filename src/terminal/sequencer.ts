/** Does a bounded piece of work, and returns whether any is left. */
export type Job = () => boolean;

/**
 * Keeps input and events in order when listeners call back into the terminal. Jobs run one after
 * another, and the events of each piece are delivered before the next piece, so that a flood of
 * replies is never held in memory.
 */
export class Sequencer {
  readonly #jobs: Job[] = [];
  #deliveries: (() => void)[] = [];
  /** True while listeners are being called. */
  isRunning = false;

  /** Whether a call that was made now would have to wait its turn. */
  get hasJobs(): boolean {
    return this.#jobs.length > 0;
  }

  /** Called from a listener, a job starts at once unless another is unfinished. */
  run(job: Job): void {
    this.#jobs.push(job);
    if (this.#jobs.length === 1) this.#advance();
    if (!this.isRunning) this.deliverNow(() => this.#deliver(), undefined);
  }

  /** When nothing is running: delivers events, and then does whatever their listeners ask for. */
  deliverNow<Subject>(deliver: (subject: Subject) => void, subject: Subject): void {
    this.isRunning = true;
    try {
      deliver(subject);
      while (this.#deliveries.length || this.#jobs.length) {
        if (this.#deliveries.length) this.#deliver();
        else this.#advance();
      }
    } finally {
      this.isRunning = false;
    }
  }

  /** For a job to queue an event. */
  post(delivery: () => void): void {
    this.#deliveries.push(delivery);
  }

  #advance(): void {
    const job = this.#jobs.shift()!;
    if (job()) this.#jobs.unshift(job);
  }

  #deliver(): void {
    const batch = this.#deliveries;
    this.#deliveries = [];
    for (const delivery of batch) delivery();
  }
}
