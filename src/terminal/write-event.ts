import { copyBytes } from './bytes.js';

/** Bytes, or a way to get them that is not worth taking unless someone reads them. */
type Bytes = Uint8Array | (() => Uint8Array);

const copyOf = (bytes?: Bytes): Uint8Array | null =>
  bytes ? copyBytes(typeof bytes === 'function' ? bytes() : bytes) : null;

/**
 * An event that may follow every write. Making it anew would be most of a short write's cost. So
 * while no listener is known, one spare event is dispatched again and again, for any that was added
 * behind the target's back, and the bytes are copied only if someone reads them.
 */
export class WriteEvent {
  readonly #type: string;
  readonly #onUse: () => void;
  #spare?: SpareEvent;

  /** `onUse` is called when a listener gives itself away by using the spare. */
  constructor(type: string, onUse: () => void) {
    this.#type = type;
    this.#onUse = onUse;
  }

  /** The event for a write of these bytes. */
  of(isHeard: boolean, bytes?: Bytes): Event {
    if (isHeard) return new CustomEvent(this.#type, { detail: copyOf(bytes) });
    this.#spare ??= new SpareEvent(this.#type, this.#onUse);
    this.#spare.bytes = bytes;
    return this.#spare;
  }
}

/** A listener that uses it is known from then on, so it is never dispatched again. */
class SpareEvent extends CustomEvent<Uint8Array | null> {
  bytes?: Bytes;
  #copy?: Uint8Array | null;
  readonly #onUse: () => void;

  constructor(type: string, onUse: () => void) {
    super(type);
    this.#onUse = onUse;
  }

  override get detail(): Uint8Array | null {
    this.#onUse();
    return (this.#copy ??= copyOf(this.bytes));
  }

  override stopImmediatePropagation(): void {
    this.#onUse();
    super.stopImmediatePropagation();
  }
}
