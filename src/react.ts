// For React: the JSX types of the tags, and a component for pages that a server renders.
import { createComponent } from '@lit/react';
import * as React from 'react';
import type { VdtTerminalOwnEvents } from './element/events.js';
import { VdtTerminal as TerminalElement } from './element/vdt-terminal.js';
import type { VdtKeyboard } from './companions/keyboard/vdt-keyboard.js';
import type { ModelName, Settings } from './models/types.js';
import type { VdtMonitor } from './companions/monitor/vdt-monitor.js';
import type { VdtPrinter } from './companions/printer/vdt-printer.js';
import type { VdtSetup } from './companions/setup/vdt-setup.js';
import type { VdtToolbar } from './companions/toolbar/vdt-toolbar.js';

type Props<Element> = React.DetailedHTMLProps<React.HTMLAttributes<Element>, Element>;

/** React 19 listens for a custom element's event through `on` and the event's exact name. */
type Handlers = {
  [Type in keyof VdtTerminalOwnEvents as `on${Type}`]?: (event: VdtTerminalOwnEvents[Type]) => void;
};

type Options = Pick<
  TerminalElement,
  | 'src'
  | 'timing'
  | 'convertEol'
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

export type VdtTerminalProps = Props<TerminalElement> &
  Settings &
  Partial<Options> &
  Handlers & { model?: ModelName };

declare module 'react' {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- React declares its tags in one.
  namespace JSX {
    interface IntrinsicElements {
      'vdt-terminal': VdtTerminalProps;
      'vdt-keyboard': Props<VdtKeyboard> & { for?: string };
      'vdt-monitor': Props<VdtMonitor> & { for?: string; hex?: boolean; paused?: boolean };
      'vdt-printer': Props<VdtPrinter> & { for?: string; columns?: number; autoLineFeed?: boolean };
      'vdt-setup': Props<VdtSetup> & { for?: string };
      'vdt-toolbar': Props<VdtToolbar> & { for?: string; 'storage-key'?: string };
    }
  }
}

/** The component's handlers, and the events that they hear. */
const EVENTS = {
  onData: 'data',
  onAux: 'aux',
  onBell: 'bell',
  onBreak: 'break',
  onChange: 'change',
  onKeyClick: 'keyclick',
  onSettings: 'settings',
  onSave: 'save',
  onOpen: 'open',
  onClose: 'close',
  onError: 'error',
  onPasteProgress: 'pasteprogress',
  onUnsent: 'unsent',
} as const satisfies Record<string, keyof VdtTerminalOwnEvents>;

export type VdtTerminalComponentProps = Omit<VdtTerminalProps, 'ref' | keyof typeof EVENTS> & {
  [Name in keyof typeof EVENTS]?: (event: VdtTerminalOwnEvents[(typeof EVENTS)[Name]]) => void;
};

/** Two may be objects, and `src` must not connect before the handlers are there. */
const PROPERTIES = { keymap: true, protocol: true, src: true };

const Wrapper = createComponent({
  react: React,
  tagName: 'vdt-terminal',
  // It sets whatever is in this prototype again at each render, which for a setting would undo what
  // a key or the host has changed.
  elementClass: { prototype: PROPERTIES } as unknown as typeof HTMLElement,
  events: {
    ...EVENTS,
    // The tag's own spelling works too.
    ...Object.fromEntries(Object.values(EVENTS).map((type) => [`on${type}`, type])),
  },
});

/** As attributes the props are in a server's HTML, so the terminal starts as the right model. */
function asAttributes(props: object): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(props).map(([name, value]) => {
      const attribute = TerminalElement.properties[name]?.attribute;
      if (!attribute || name in PROPERTIES) return [name, value];
      return [attribute, value === undefined || value === null ? undefined : `${value}`];
    }),
  );
}

/** What the component's `ref` gives. */
export type VdtTerminal = TerminalElement;

/** `<vdt-terminal>`, with props and handlers that survive hydration. Import the tag as well. */
export const VdtTerminal = React.forwardRef<VdtTerminal, VdtTerminalComponentProps>(
  function VdtTerminal(props, ref) {
    return React.createElement(Wrapper, { ...asAttributes(props), ref });
  },
);
