/** Plain calls, for code that must hear of every write and cannot afford an event for each. */
export interface Watcher {
  /** Bytes from the host. They last only until the call returns. */
  receive?(bytes: Uint8Array): void;
  /** Likewise, but the line is lent, and they go to its borrower. */
  divert?(bytes: Uint8Array): void;
  /** Bytes for the host. */
  data?(bytes: Uint8Array): void;
  /** Bytes for the auxiliary port. They last only until the call returns. */
  aux?(bytes: Uint8Array): void;
  /** The bell rang this many times. A flood of bells counts as a few. */
  bell?(count: number): void;
  /**
   * The screen, the cursor, the settings or a signal may have changed. Of the writes that a script
   * makes in one go, the first gives a call, and the rest share one when the script has returned.
   */
  change?(): void;
}
