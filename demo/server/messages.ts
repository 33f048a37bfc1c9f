// What the page and the server say to each other: ttyd's messages, and a few more.

/** The first character of a message. */
export const enum Prefix {
  Data = '0',
  Resize = '1',
  Pause = '2',
  Resume = '3',
  /** ttyd's first message is bare JSON. */
  Hello = '{',
  /** To the server: the BREAK key. */
  Break = 'B',
  /** To the server: a file transfer begins, or has ended. */
  Lend = 'L',
  GiveBack = 'G',
  /**
   * From a kept host, before its data: the `Place` of that data, a line feed, and earlier output
   * that the page has yet to show but must not answer.
   */
  Past = 'P',
}

/** A place in a kept host's output. */
export interface Place {
  id: string;
  offset: number;
}
