// The element's class, without defining the tag.
export type { VdtTerminalEventMap } from './events.js';
export { keymaps, type KeyAction, type Keymap, type KeyPress } from './input/keymap.js';
export { VdtTerminal } from './vdt-terminal.js';
