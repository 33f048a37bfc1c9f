type Options = boolean | AddEventListenerOptions | undefined;

interface Entry {
  type: string;
  listener: unknown;
  capture: boolean;
  signal?: AbortSignal;
  /** Listens for whatever ends the entry: its one event, or its signal. */
  forget(): void;
}

/**
 * Who listens to a target, as far as its own `addEventListener` has been told. The platform does
 * not say, and an event that nobody hears is not worth making.
 */
export class Audience {
  readonly #target: EventTarget;
  readonly #base: EventTarget;
  readonly #onChange: () => void;
  readonly #entries = new Set<Entry>();

  /** `base` is the prototype whose two methods the target has overridden. */
  constructor(target: EventTarget, base: EventTarget, onChange: () => void) {
    this.#target = target;
    this.#base = base;
    this.#onChange = onChange;
  }

  hears(type: string): boolean {
    return [...this.#entries].some((entry) => entry.type === type);
  }

  /** Does what `addEventListener` does, and takes note. */
  add(type: string, listener: unknown, options?: Options): void {
    const { capture, once, signal } = spellOut(options);
    const listen = (...args: unknown[]): void =>
      Reflect.apply(this.#base.addEventListener, this.#target, [type, ...args]);
    if (listener && !signal?.aborted && !this.#find(type, listener, capture)) {
      const forget = (): void => this.#forget(entry);
      const entry = { type, listener, capture, signal, forget };
      this.#entries.add(entry);
      signal?.addEventListener('abort', forget);
      this.#onChange();
      if (once) listen(forget, { capture });
    }
    listen(listener, options);
  }

  /** Does what `removeEventListener` does, and takes note. */
  remove(type: string, listener: unknown, options?: Options): void {
    const args = [type, listener, options];
    Reflect.apply(this.#base.removeEventListener, this.#target, args);
    const entry = this.#find(type, listener, spellOut(options).capture);
    if (entry) this.#forget(entry);
  }

  #find(type: string, listener: unknown, capture: boolean): Entry | undefined {
    return [...this.#entries].find(
      (entry) => entry.type === type && entry.listener === listener && entry.capture === capture,
    );
  }

  #forget(entry: Entry): void {
    const { type, capture, signal, forget } = entry;
    signal?.removeEventListener('abort', forget);
    this.#base.removeEventListener.call(this.#target, type, forget, { capture });
    if (this.#entries.delete(entry)) this.#onChange();
  }
}

function spellOut(options: Options): AddEventListenerOptions & { capture: boolean } {
  if (typeof options !== 'object' || !options) return { capture: !!options };
  return { capture: !!options.capture, once: options.once, signal: options.signal };
}
