type Listener<Type> = ((event: Type) => void) | { handleEvent(event: Type): void };

/** The type of an `addEventListener` and `removeEventListener` that know their events. */
export type Subscribe<Events> = {
  <Type extends keyof Events>(
    type: Type,
    listener: Listener<Events[Type]> | null,
    options?: boolean | AddEventListenerOptions,
  ): void;
  (
    type: string,
    listener: EventListenerOrEventListenerObject | null,
    options?: boolean | AddEventListenerOptions,
  ): void;
};

export type Subscription = [
  type: string,
  listener: unknown,
  options?: boolean | AddEventListenerOptions,
];

/** An EventTarget with typed events. */
export class Emitter<Events> extends EventTarget {
  declare addEventListener: Subscribe<Events>;
  declare removeEventListener: Subscribe<Events>;

  protected emit(type: keyof Events & string, detail?: unknown): void {
    this.dispatchEvent(new CustomEvent(type, { detail }));
  }
}
