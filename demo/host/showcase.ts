// What a family may add to the demo. The build finds each file in families/, and none is required.
import type { Session } from './session.js';

/** What a terminal can show that its terminfo entry does not tell. Each is ready to send. */
export interface Style {
  /** The name of each attribute, in that attribute. */
  looks: string[];
  /** A row of its graphics, of at most 60 cells. */
  graphics: string;
  /** Draws a run of this many lit dots of a large letter. */
  dots(count: number): string;
}

export interface Showcase {
  /** By TERM, programs to run in place of the tour. */
  programs?: Record<string, ((session: Session) => Promise<never>) | undefined>;
  /** By TERM. */
  styles?: Record<string, Partial<Style> | undefined>;
  /** The model that the demo opens with. One family says so. */
  opening?: string;
}
