import type { Settings } from '../models/types.js';

export interface DataEvent extends CustomEvent<Uint8Array<ArrayBuffer>> {
  /** No key caused it, so a connection keeps it from its next host. */
  readonly isReply?: boolean;
}

export interface TerminalEventMap {
  /** Bytes for the host. The listener may keep them. */
  data: DataEvent;
  /** Bytes for the auxiliary port. The listener may keep them. */
  aux: CustomEvent<Uint8Array<ArrayBuffer>>;
  /** Bytes from the host, as `write` takes them. The element does not repeat this event. */
  receive: CustomEvent<Uint8Array<ArrayBuffer>>;
  bell: CustomEvent<null>;
  /** The BREAK key was pressed. */
  break: CustomEvent<null>;
  /** The screen, the cursor or the status line may have changed. */
  change: CustomEvent<null>;
  /** A key was pressed with `keyClick` on. */
  keyclick: CustomEvent<null>;
  /** The model or a setting changed: by a call, a key or the host. */
  settings: CustomEvent<Readonly<Settings>>;
  /** The operator saved these options on the terminal's own set-up screen. */
  save: CustomEvent<Readonly<Settings>>;
}
