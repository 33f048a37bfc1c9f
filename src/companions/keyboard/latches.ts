import type { Latches as TypistLatches } from '../../element/input/typist.js';
import { CONTROL, SHIFT } from './layout.js';

export type Latch = 'up' | 'once' | 'locked';

const NEXT = { up: 'once', once: 'locked', locked: 'up' } as const;

/** SHIFT and CTRL: down for one key, locked by a second press, or down while a finger is on them. */
export class Latches implements TypistLatches {
  readonly #states = new Map<string, Latch>([
    [SHIFT, 'up'],
    [CONTROL, 'up'],
  ]);
  /** Those that a finger is on, and whether another key has been typed meanwhile. */
  readonly #held = new Map<string, boolean>();
  readonly #onChange: () => void;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  get isAnyDown(): boolean {
    return this.isDown(SHIFT) || this.isDown(CONTROL);
  }

  /** Gives nothing for a key that does not latch. */
  stateOf(key: string): Latch | undefined {
    return this.#states.get(key);
  }

  isDown(key: string): boolean {
    return this.stateOf(key) !== 'up';
  }

  press(key: string): void {
    this.#held.set(key, false);
    this.#set(key, NEXT[this.stateOf(key)!]);
  }

  release(key: string): void {
    const wasUsed = this.#held.get(key);
    this.#held.delete(key);
    if (wasUsed) this.#spend(key);
  }

  use(): { shift: boolean; ctrl: boolean } {
    const modifiers = { shift: this.isDown(SHIFT), ctrl: this.isDown(CONTROL) };
    for (const key of this.#states.keys()) {
      if (this.#held.has(key)) this.#held.set(key, true);
      else this.#spend(key);
    }
    return modifiers;
  }

  #spend(key: string): void {
    if (this.stateOf(key) === 'once') this.#set(key, 'up');
  }

  #set(key: string, state: Latch): void {
    this.#states.set(key, state);
    this.#onChange();
  }
}
