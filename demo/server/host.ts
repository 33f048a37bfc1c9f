import type { Readable, Writable } from 'node:stream';

export interface Size {
  rows: number;
  columns: number;
}

export interface Screen extends Size {
  term: string;
}

/** A WebSocket's close code, and the reason that goes with it. */
export type Farewell = [code: number, reason: string];
export const NORMAL_CLOSURE = 1000;
export const SERVER_ERROR = 1011;

/** A program on a pty, or a telnet port. */
export interface Host {
  readonly input: Writable;
  readonly output: Readable;
  /** Resolves after the last of its output. */
  readonly ended: Promise<Farewell>;
  follow?(screen: Partial<Screen> & Size): void;
  sendBreak?(): void;
  /** A file transfer needs a line that passes every byte. */
  followLoan?(isLent: boolean): void;
  hangUp(): void;
}
