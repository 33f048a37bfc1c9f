// Turns the pointers on the keys into keystrokes. Clicks will not do: two fingers that overlap give
// none, and one that stays down gives no more.

/** Milliseconds before a held key repeats, and between its repeats. */
const REPEAT_DELAY = 500;
const REPEAT_INTERVAL = 66;

/** What a key does once it is down. */
export interface Stroke {
  repeat?(): void;
  release?(): void;
}

interface Finger {
  press(): Stroke;
  /** It is there once the key is down. */
  stroke?: Stroke;
}

export class Fingers {
  readonly #fingers = new Map<number, Finger>();
  /** Only the latest key repeats. */
  #timer?: ReturnType<typeof setTimeout>;
  #latest?: Finger;

  /**
   * A lone touch may be the start of a swipe that scrolls the page. So its key goes down only when
   * it lifts, when it has stayed, or when another finger lands.
   */
  land({ pointerId, pointerType, button }: PointerEvent, press: () => Stroke): void {
    if (button) return;
    const finger = (this.#latest = { press });
    this.#fingers.set(pointerId, finger);
    if (pointerType !== 'touch' || this.#fingers.size > 1)
      for (const each of this.#fingers.values()) strokeOf(each);
    this.#repeatAfter(REPEAT_DELAY, finger);
  }

  lift({ pointerId }: PointerEvent): void {
    const finger = this.#fingers.get(pointerId);
    if (finger) strokeOf(finger);
    this.cancel(pointerId);
  }

  /** The pointer has left its key, or the browser has taken it for a gesture. */
  cancel(pointerId: number): void {
    const finger = this.#fingers.get(pointerId);
    this.#fingers.delete(pointerId);
    if (finger === this.#latest) clearTimeout(this.#timer);
    finger?.stroke?.release?.();
  }

  cancelAll(): void {
    for (const pointerId of this.#fingers.keys()) this.cancel(pointerId);
  }

  #repeatAfter(delay: number, finger: Finger): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      // First, as a listener to the key may end this.
      this.#repeatAfter(REPEAT_INTERVAL, finger);
      if (finger.stroke) finger.stroke.repeat?.();
      else strokeOf(finger);
    }, delay);
  }
}

function strokeOf(finger: Finger): Stroke {
  return (finger.stroke ??= finger.press());
}
