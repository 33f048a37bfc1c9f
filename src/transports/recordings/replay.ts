import { Emitter } from '../../terminal/emitter.js';
import type { Terminal } from '../../terminal/terminal.js';
import { NOTHING, PIECE } from './content.js';
import { Fitting } from './fitting.js';
import { loadRecording, type RecordingSource } from './load.js';
import { Playhead } from './playhead.js';
import type { Recording } from './survey.js';
import { Cue, Stint } from '../timing.js';
import { ignore, type Ending, type Transport } from '../transport.js';

export interface ReplayOptions {
  loop?: boolean;
  /** The timing file, if the recording is a log from `script`. */
  timing?: RecordingSource;
  /** Whether LF plays as CR LF. With `auto` it does in a raw capture that has no CR LF. */
  convertEol?: (typeof CONVERSIONS)[number];
}

export interface ReplayEventMap {
  progress: CustomEvent<number>;
  /** It plays, but not quite as it was recorded. The console gets the same text. */
  warning: CustomEvent<string>;
}

const CONVERSIONS = ['auto', 'on', 'off'] as const;

/** A seek ends at this time, or after this share of the bytes. */
type Target = { time: number } | { share: number };

/** Long outputs go in pieces, so that pausing and progress work under pacing too. */
const SMALLEST_PIECE = 16;
const MOST_PIECES = 4096;
/** Seconds for which a loop shows its last screen. */
const LOOP_REST = 1;

/** Plays a recording, given as its contents, a Blob or a URL. What is typed goes nowhere. */
export class Replay extends Emitter<ReplayEventMap> implements Transport {
  readonly opened: Promise<unknown>;
  readonly readable = new ReadableStream<Uint8Array>(
    { pull: (controller) => this.#pull(controller) },
    { highWaterMark: 0 },
  );
  readonly writable = new WritableStream<Uint8Array>();
  ending?: Ending;
  /** Starts again at the end, on a terminal that has been reset. */
  loop: boolean;
  readonly #released = new AbortController();
  readonly #changed = new Cue();
  readonly #stint = new Stint();
  #recording?: Recording;
  #head?: Playhead;
  #fitting?: Fitting;
  #hasWarnedOfCut = false;
  #onRewind: () => void = ignore;
  #target?: Target;
  #speed = 1;
  #paused = false;
  /** The position in seconds at the moment `#since`, which is unset while the clock is held. */
  #position = 0;
  #since?: number;
  /** The position at which a loop starts again, once its last byte has been shown. */
  #loopAt?: number;

  constructor(
    source: RecordingSource,
    { loop = false, timing, convertEol = 'auto' }: ReplayOptions = {},
  ) {
    super();
    if (!CONVERSIONS.includes(convertEol))
      throw new RangeError(
        `Bad convertEol "${convertEol}". Valid values: ${CONVERSIONS.join(', ')}.`,
      );
    this.loop = loop;
    this.opened = loadRecording(source, timing, this.#released.signal).then((recording) => {
      this.#recording = recording;
      const addsReturns = convertEol === 'auto' ? recording.lacksReturns : convertEol === 'on';
      this.#fitting = new Fitting(recording.header, addsReturns, (text) => this.#warn(text));
      this.#head = new Playhead(recording, this.#fitting);
    });
    this.opened.catch(ignore);
  }

  /** The width of the screen that it starts on, if the file says. */
  get columns(): number | undefined {
    return this.#recording?.header.columns;
  }

  get rows(): number | undefined {
    return this.#recording?.header.rows;
  }

  /** The value of TERM that it was made under, if the file says. */
  get terminalType(): string | undefined {
    return this.#recording?.header.terminalType;
  }

  /** Seconds. A raw capture has none. */
  get duration(): number {
    return this.#recording?.duration ?? 0;
  }

  /** Seconds. Setting it shows the screen of that moment, and plays on from there unless paused. */
  get currentTime(): number {
    return Math.min(this.#clock, this.#recording?.duration ?? Infinity);
  }

  set currentTime(time: number) {
    this.#position = checkPlace('time', time);
    this.#seek({ time: this.#position });
  }

  /** The share of the bytes that has been played, from 0 to 1. Setting it seeks, even in a capture. */
  get progress(): number {
    if (this.#target && 'share' in this.#target) return this.#target.share;
    return this.#recording?.size ? this.#head!.played / this.#recording.size : 0;
  }

  set progress(share: number) {
    this.#seek({ share: Math.min(checkPlace('progress', share), 1) });
  }

  get paused(): boolean {
    return this.#paused;
  }

  get speed(): number {
    return this.#speed;
  }

  set speed(speed: number) {
    if (!(speed > 0 && speed < Infinity))
      throw new RangeError(`The speed must be above 0, not ${speed}.`);
    this.#mark();
    this.#speed = speed;
  }

  /** What a seek passes over is not paced. */
  get isOverflowing(): boolean {
    return !!this.#target;
  }

  pause(): void {
    this.#mark();
    this.#paused = true;
  }

  play(): void {
    this.#mark();
    this.#paused = false;
  }

  /** A connection resets its terminal here. Whoever pipes `readable` by hand must do the same. */
  watchRewind(watcher: () => void): void {
    this.#onRewind = watcher;
  }

  /** A connection calls this once the replay has opened. The terminal takes its size, if it can. */
  showOn(terminal: Terminal): void {
    this.#fitting?.start(terminal);
  }

  release(): void {
    this.#released.abort();
    this.#mark();
    this.#since = undefined;
  }

  get #clock(): number {
    if (this.#paused || this.#since === undefined) return this.#position;
    return this.#position + (this.#speed * (performance.now() - this.#since)) / 1000;
  }

  /** Restarts the clock from the present position, and wakes a read that is waiting on it. */
  #mark(): void {
    this.#position = this.#clock;
    this.#since &&= performance.now();
    this.#changed.give();
  }

  #seek(target: Target): void {
    this.#target = target;
    this.#since = this.#loopAt = undefined;
    this.#changed.give();
  }

  async #pull(controller: ReadableStreamDefaultController<Uint8Array>): Promise<void> {
    await this.opened;
    const { signal } = this.#released;
    while (!signal.aborted) {
      const next = this.#target ? this.#catchUp(this.#target) : this.#playOn();
      if (next === undefined) break;
      if (typeof next === 'number') {
        await this.#stint.rest(this.#changed.wait(signal, (1000 * next) / this.#speed));
      } else if (next.length) {
        controller.enqueue(next);
        return this.emit('progress', this.progress);
      } else if (this.#stint.isOver) {
        await this.#stint.rest();
      }
    }
    const { cut } = this.#recording!;
    this.ending =
      cut && !signal.aborted ? { reason: cut, failed: true } : { reason: 'the recording ended' };
    controller.close();
  }

  /** Gives the bytes that are due, or the seconds to wait, or nothing at the end. */
  #playOn(): Uint8Array | number | undefined {
    const head = this.#head!;
    const { size, cut } = this.#recording!;
    this.#since ??= performance.now();
    if (this.#paused) return Infinity;
    const now = this.#clock;
    if (head.isAtEnd) {
      if (!this.loop || !size) return undefined;
      // A loop has no ending in which to report it.
      if (cut && !this.#hasWarnedOfCut) this.#warn(cut);
      this.#hasWarnedOfCut = true;
      this.#loopAt ??= now + LOOP_REST;
      if (now < this.#loopAt) return this.#loopAt - now;
      this.#position = 0;
      this.#since = this.#loopAt = undefined;
      this.#rewind();
      return NOTHING;
    }
    if (now < head.nextTime) return head.nextTime - now;
    return head.take(Math.max(SMALLEST_PIECE, Math.ceil(size / MOST_PIECES)), now);
  }

  /** Gives more of the bytes before the target. A terminal can go back only by starting again. */
  #catchUp(target: Target): Uint8Array {
    const { size, duration } = this.#recording!;
    const time = 'time' in target ? target.time : Infinity;
    // All of a raw capture is at time 0, which can only mean its start.
    const end = 'share' in target ? Math.round(target.share * size) : duration && size;
    const head = this.#head!;
    if (head.time > time || head.played > end) {
      this.#rewind();
    } else if (head.played < end && head.nextTime <= time) {
      return head.take(Math.min(PIECE, end - head.played), time);
    } else {
      this.#position = 'time' in target ? Math.min(time, duration) : head.time;
      this.#target = undefined;
      this.emit('progress', this.progress);
    }
    return NOTHING;
  }

  #rewind(): void {
    this.#head = new Playhead(this.#recording!, this.#fitting!);
    this.#onRewind();
    this.#fitting!.start();
  }

  #warn(text: string): void {
    console.warn(`vdt-terminal: ${text}`);
    this.emit('warning', text);
  }
}

function checkPlace(name: string, value: number): number {
  if (Number.isNaN(+value)) throw new RangeError(`The ${name} must be a number, not ${value}.`);
  return Math.max(value, 0);
}
