import type { VdtTerminal } from '../../element/vdt-terminal.js';
import type { Choices } from './choices.js';

/** What the toolbar's parts need of it. */
export interface ToolbarHost {
  readonly target: VdtTerminal;
  readonly view: Window;
  /** Aborts when the toolbar loses this terminal. */
  readonly signal: AbortSignal;
  readonly choices: Readonly<Choices>;
  choose(changes: Choices): void;
  /** Shows a message, with links to these files. */
  say(text: string, files?: File[]): void;
  /** Has the browser save a file. */
  save(file: File): void;
  announceConnection(): void;
  requestUpdate(): void;
}
