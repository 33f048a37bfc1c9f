/** Plain calls, for code that must hear of every write and cannot afford an event for each. */
export interface Watcher {
  /** Bytes from the host, once the screen has taken them. They last only until the call returns. */
  receive?(bytes: Uint8Array): void;
  /** Bytes for the host. */
  data?(bytes: Uint8Array): void;
  /** Bytes for the auxiliary port. They last only until the call returns. */
  aux?(bytes: Uint8Array): void;
  /** The bell rang this many times. */
  bell?(count: number): void;
  /**
   * The screen, the cursor, the settings or a signal may have changed. Of the writes that a script
   * makes in one go, only the first and the last give a call.
   */
  change?(): void;
}
