// How far a transfer has come, in words.

/** The rate is of this many milliseconds, so that it follows a line that slows. */
const RATE_WINDOW = 5000;
const SAMPLE_INTERVAL = 250;

export function describeSize(bytes: number): string {
  if (bytes < 1024) return `${Math.round(bytes)} ${bytes === 1 ? 'byte' : 'bytes'}`;
  const [amount, unit] = bytes < 1 << 20 ? [bytes / 1024, 'KB'] : [bytes / (1 << 20), 'MB'];
  return `${amount.toFixed(amount < 100 ? 1 : 0)} ${unit}`;
}

export function describeFiles(files: File[]): string {
  const size = describeSize(files.reduce((sum, file) => sum + file.size, 0));
  return `${files.length === 1 ? files[0].name : `${files.length} files`} (${size})`;
}

function describeTime(seconds: number): string {
  return seconds < 100 ? `${Math.ceil(seconds)} s` : `${Math.round(seconds / 60)} min`;
}

export class Progress {
  name = '';
  done = 0;
  total?: number;
  retries = 0;
  #samples: { time: number; done: number }[] = [];

  update(done: number, total: number | undefined, name: string, retries = 0): void {
    const time = performance.now();
    // The wait for the host is no part of the rate.
    if (!done || done < this.done) this.#samples = [];
    Object.assign(this, { done, total, name, retries });
    if (done && time - (this.#samples.at(-1)?.time ?? -Infinity) >= SAMPLE_INTERVAL)
      this.#samples.push({ time, done });
    while (this.#samples.length > 2 && time - this.#samples[0].time > RATE_WINDOW)
      this.#samples.shift();
  }

  describe(): string {
    const { done, total, retries } = this;
    if (!done) return 'Waiting for the host…';
    const [first] = this.#samples;
    const rate = (1000 * (done - first.done)) / (performance.now() - first.time);
    const parts = [describeSize(done) + (total === undefined ? '' : ` of ${describeSize(total)}`)];
    if (rate > 0) parts.push(`${describeSize(rate)}/s`);
    if (rate > 0 && total !== undefined) parts.push(`${describeTime((total - done) / rate)} left`);
    if (retries) parts.push(`${retries} ${retries === 1 ? 'retry' : 'retries'}`);
    return `${this.name}: ${parts.join(', ')}`;
  }
}
