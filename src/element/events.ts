import type { TerminalEventMap } from '../terminal/events.js';
import type { ConnectionEventMap } from '../transports/connection/connection.js';

export interface VdtTerminalOwnEvents
  extends Omit<TerminalEventMap, 'receive'>, ConnectionEventMap {
  pasteprogress: CustomEvent<{ sent: number; total: number }>;
  /** Characters that were pasted or typed, and that the terminal has no key for. */
  unsent: CustomEvent<string>;
}

export type VdtTerminalEventMap = VdtTerminalOwnEvents &
  Omit<HTMLElementEventMap, keyof VdtTerminalOwnEvents>;
