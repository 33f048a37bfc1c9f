import { copyBytes } from './bytes.js';

/**
 * An event that may follow every write. Making it anew would be most of a short write's cost, and a
 * platform does not say whether anyone listens. So until a listener is known, one spare event is
 * dispatched again and again, and the bytes are copied only if someone reads them.
 */
export class WriteEvent {
  /** From now on, each write gets an event of its own. */
  isHeard = false;
  readonly #spare: SpareEvent;

  constructor(readonly type: string) {
    this.#spare = new SpareEvent(type, () => (this.isHeard = true));
  }

  /** The event for a write of these bytes. */
  of(bytes?: Uint8Array): Event {
    if (this.isHeard) return new CustomEvent(this.type, { detail: bytes && copyBytes(bytes) });
    this.#spare.bytes = bytes;
    return this.#spare;
  }
}

/** A listener that uses it is known from then on, so it is never dispatched again. */
class SpareEvent extends CustomEvent<Uint8Array | null> {
  bytes?: Uint8Array;
  #copy?: Uint8Array;
  readonly #onUse: () => void;

  constructor(type: string, onUse: () => void) {
    super(type);
    this.#onUse = onUse;
  }

  override get detail(): Uint8Array | null {
    this.#onUse();
    return (this.#copy ??= this.bytes && copyBytes(this.bytes)) ?? null;
  }

  override stopImmediatePropagation(): void {
    this.#onUse();
    super.stopImmediatePropagation();
  }
}
