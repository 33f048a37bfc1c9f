// Tells a terminal's watchers and listeners what has happened, each as cheaply as it can.
import { Answer } from './answer.js';
import { Audience } from './audience.js';
import { copyBytes } from './bytes.js';
import type { DataEvent, TerminalEventMap } from './events.js';
import type { Watcher } from './watcher.js';
import { WriteEvent } from './write-event.js';

/** The most bells of a flood that are announced, unless someone listens for each. */
const MOST_UNHEARD_BELLS = 16;

export class Announcer {
  readonly audience: Audience;
  readonly answer = new Answer((watcher) => this.watch(watcher));
  /** Who is known to want these after every write. */
  readonly wanted = { receive: false, aux: false, bell: false, change: false };
  /** Whether a watcher follows the screen. */
  isWatched = false;
  readonly #target: EventTarget;
  readonly #beforeChange: () => void;
  /** Replaced, never changed, so that a watcher may stop during a call. */
  #watchers: readonly Watcher[] = [];
  #receivers: readonly Watcher[] = [];
  #hasReceiveListener = false;
  #hasAuxListener = false;
  /** A listener has turned up that the audience was never told of, so there may be more. */
  #hasStrangers = false;
  readonly #noteStranger = (): void => {
    this.#hasStrangers = true;
    this.#count();
  };
  readonly #received = new WriteEvent('receive', this.#noteStranger);
  readonly #printed = new WriteEvent('aux', this.#noteStranger);
  readonly #changed = new WriteEvent('change', this.#noteStranger);

  /** `beforeChange` is called before a newcomer is counted, who is not to hear what is past. */
  constructor(target: EventTarget, beforeChange: () => void) {
    this.#target = target;
    this.#beforeChange = beforeChange;
    this.audience = new Audience(target, EventTarget.prototype, () => {
      beforeChange();
      this.#count();
    });
  }

  watch(watcher: Watcher, signal?: AbortSignal): () => void {
    const stop = (): void => {
      signal?.removeEventListener('abort', stop);
      this.#watchers = this.#watchers.filter((other) => other !== watcher);
      this.#count();
    };
    if (signal?.aborted) return stop;
    this.#beforeChange();
    signal?.addEventListener('abort', stop);
    this.#watchers = [...this.#watchers, watcher];
    this.#count();
    return stop;
  }

  received(bytes: Uint8Array): void {
    if (this.#receivers.length) tell(this.#receivers, (watcher) => watcher.receive!(bytes));
    this.#target.dispatchEvent(this.#received.of(this.#hasReceiveListener, bytes));
  }

  diverted(bytes: Uint8Array): void {
    tell(this.#watchers, (watcher) => watcher.divert?.(bytes));
  }

  sent(bytes: Uint8Array<ArrayBuffer>, isReply: boolean): void {
    if (!isReply) this.answer.expect(bytes);
    tell(this.#watchers, (watcher) => watcher.data?.(bytes));
    const event: DataEvent = Object.assign(new CustomEvent('data', { detail: bytes }), { isReply });
    this.#target.dispatchEvent(event);
  }

  /** `take` is called only if someone wants the bytes. */
  printed(take: () => Uint8Array): void {
    if (!this.wanted.aux) return void this.#target.dispatchEvent(this.#printed.of(false, take));
    // Whoever is told first may write, and so print over them.
    const bytes = copyBytes(take());
    tell(this.#watchers, (watcher) => watcher.aux?.(bytes));
    this.#target.dispatchEvent(this.#printed.of(this.#hasAuxListener, bytes));
  }

  rang(count: number): void {
    const told = this.wanted.bell ? count : Math.min(count, MOST_UNHEARD_BELLS);
    tell(this.#watchers, (watcher) => watcher.bell?.(told));
    for (let bell = 0; bell < told; bell++) this.emit('bell');
  }

  changed(): void {
    if (this.isWatched) tell(this.#watchers, (watcher) => watcher.change?.());
    this.#target.dispatchEvent(this.#changed.of(this.wanted.change));
  }

  emit(type: keyof TerminalEventMap, detail?: unknown): void {
    this.#target.dispatchEvent(new CustomEvent(type, { detail }));
  }

  #count(): void {
    const hears = (type: string): boolean => this.#hasStrangers || this.audience.hears(type);
    this.#receivers = this.#watchers.filter(({ receive }) => receive);
    this.isWatched = this.#watchers.some(({ change }) => change);
    this.#hasReceiveListener = hears('receive');
    this.#hasAuxListener = hears('aux');
    Object.assign(this.wanted, {
      receive: this.#hasReceiveListener || this.#receivers.length > 0,
      aux: this.#hasAuxListener || this.#watchers.some(({ aux }) => aux),
      bell: hears('bell'),
      change: hears('change'),
    });
  }
}

/** As with listeners, one that throws is reported, and stops neither the others nor the write. */
function tell(watchers: readonly Watcher[], call: (watcher: Watcher) => void): void {
  for (const watcher of watchers) {
    try {
      call(watcher);
    } catch (error) {
      queueMicrotask(() => {
        throw error;
      });
    }
  }
}
