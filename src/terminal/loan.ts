/** Whoever takes a terminal's line for a while, as a file transfer does. */
export interface Borrower {
  /** With 7, the line keeps its parity. */
  readonly dataBits: 7 | 8;
  /** How many more bytes it can take now. */
  readonly room: number;
  /** Takes what the host sends, in place of the screen. The bytes last until the call returns. */
  receive(bytes: Uint8Array): void;
}

/** The borrower's end of the line. */
export interface Loan {
  /** Sends these bytes to the host, as they are. */
  send(bytes: Uint8Array<ArrayBuffer>): void;
  /** Gives the line back. The screen takes what is left over, and then the held keys go out. */
  end(leftOver?: Uint8Array): void;
}
