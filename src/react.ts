// JSX types for React 19. Importing this entry adds the three tags, and runs no code.
import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import type { VdtTerminalOwnEvents } from './element/events.js';
import type { VdtTerminal } from './element/index.js';
import type { VdtKeyboard } from './companions/keyboard/vdt-keyboard.js';
import type { ModelName, Settings } from './models/types.js';
import type { VdtSetup } from './companions/setup/vdt-setup.js';

type Props<Element> = DetailedHTMLProps<HTMLAttributes<Element>, Element>;

/** React 19 listens for a custom element's event through `on` and the event's exact name. */
type Handlers = {
  [Type in keyof VdtTerminalOwnEvents as `on${Type}`]?: (event: VdtTerminalOwnEvents[Type]) => void;
};

type Options = Pick<
  VdtTerminal,
  | 'src'
  | 'timing'
  | 'protocol'
  | 'reconnect'
  | 'loop'
  | 'readonly'
  | 'backspace'
  | 'keymap'
  | 'crt'
  | 'muted'
  | 'visualBell'
  | 'announce'
  | 'label'
  | 'pasteDelay'
  | 'pasteLineDelay'
  | 'pasteXonXoff'
  | 'storageKey'
>;

export type VdtTerminalProps = Props<VdtTerminal> &
  Settings &
  Partial<Options> &
  Handlers & { model?: ModelName };

declare module 'react' {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- React declares its tags in one.
  namespace JSX {
    interface IntrinsicElements {
      'vdt-terminal': VdtTerminalProps;
      'vdt-keyboard': Props<VdtKeyboard> & { for?: string };
      'vdt-setup': Props<VdtSetup> & { for?: string };
    }
  }
}
