// The element's attributes and their properties.
import type { PropertyDeclarations } from 'lit';
import { OFF, oneOf, range } from '../../models/parts.js';
import type { ModelId, ModelName, Settings } from '../../models/types.js';
import type { Subscription } from '../../terminal/emitter.js';
import type { Terminal } from '../../terminal/terminal.js';
import { PROTOCOLS, type Protocol } from '../../transports/connection/dialer.js';
import { propertyName } from './attribute-text.js';
import { RepeatedEvents } from '../repeated-events.js';
import { report } from '../host.js';
import type { Keymap } from '../input/keymap.js';
import { IframeSafeElement } from '../iframe-safe-element.js';
import { options, switches } from './declarations.js';
import { SWITCH_NAMES, TerminalController } from './terminal-controller.js';

const DELAY = range(0, 0, 60000);

/** The properties that belong to the element, not to the terminal. */
const OPTIONS = options({
  src: null,
  timing: null,
  convertEol: oneOf('auto', 'on', 'off'),
  label: null,
  protocol: oneOf(...PROTOCOLS),
  backspace: oneOf('bs', 'del'),
  keymap: oneOf('none', 'wordstar'),
  reconnect: OFF,
  loop: OFF,
  readonly: OFF,
  crt: OFF,
  muted: OFF,
  visualBell: OFF,
  announce: OFF,
  pasteDelay: DELAY,
  pasteLineDelay: DELAY,
  pasteXonXoff: OFF,
});

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging
   -- The class's static block defines a property for each setting. */
export interface Configurable extends Settings {
  get model(): ModelId;
  set model(name: ModelName | null | undefined);
  get storageKey(): string | null;
  set storageKey(key: string | null | undefined);
}

export class Configurable extends IframeSafeElement {
  static override properties: PropertyDeclarations = { ...OPTIONS, ...switches(SWITCH_NAMES) };

  static {
    for (const name of Object.keys(this.properties)) {
      Object.defineProperty(this.prototype, name, {
        configurable: true,
        get(this: Configurable): unknown {
          return name in OPTIONS ? this.#option(name) : this.#controller.read(name);
        },
        set(this: Configurable, value: unknown) {
          if (name in OPTIONS) this.#setOption(name, value);
          else this.#controller.write(name, value);
        },
      });
    }
  }

  /**
   * A WebSocket's URL (`ws:` or `wss:`), or a recording's.
   * @attr
   */
  declare src: string;
  /**
   * The URL of the timing file, if `src` is a log from `script`.
   * @attr
   */
  declare timing: string;
  /**
   * Whether a raw capture in `src` plays its LF as CR LF. With `auto` it does if it has no CR LF.
   * @attr convert-eol
   */
  declare convertEol: 'auto' | 'on' | 'off';
  /**
   * What `src` and `connect` speak: a protocol's name or, as a property, a function that adds one.
   * @attr
   */
  declare protocol: Protocol;
  /**
   * Connects again, with back-off, when the connection ends.
   * @attr
   */
  declare reconnect: boolean;
  /**
   * Plays a recording again and again.
   * @attr
   */
  declare loop: boolean;
  /**
   * Takes no keys and no paste, and lets Tab pass.
   * @attr
   */
  declare readonly: boolean;
  /**
   * What the Backspace key sends.
   * @attr
   */
  declare backspace: 'bs' | 'del';
  /**
   * Overrides keys: a preset's name or, as a property, a map.
   * @attr
   */
  declare keymap: Keymap | 'none' | 'wordstar';
  /**
   * Adds scan lines, glow, persistence and curvature.
   * @attr
   */
  declare crt: boolean;
  /**
   * Silences the bell and the key click.
   * @attr
   */
  declare muted: boolean;
  /**
   * Shows the bell as a border.
   * @attr visual-bell
   */
  declare visualBell: boolean;
  /**
   * Has screen readers speak new output.
   * @attr
   */
  declare announce: boolean;
  /**
   * The accessible name. The default is the model's title.
   * @attr
   */
  declare label: string;
  /**
   * Milliseconds after each pasted character.
   * @attr paste-delay
   */
  declare pasteDelay: number;
  /**
   * Milliseconds more after each pasted line.
   * @attr paste-line-delay
   */
  declare pasteLineDelay: number;
  /**
   * Holds a paste between the host's XOFF and XON.
   * @attr paste-xon-xoff
   */
  declare pasteXonXoff: boolean;

  readonly #events = new RepeatedEvents(this, IframeSafeElement.prototype);
  readonly #controller = new TerminalController(this, (terminal) => this.#events.start(terminal));
  readonly #options = new Map<string, unknown>();

  /** The terminal itself. It is the same object for the element's whole life. */
  get terminal(): Terminal {
    return this.#controller.terminal;
  }

  /** Why the terminal could not start. */
  protected get failure(): Error | undefined {
    return this.#controller.failure;
  }

  override addEventListener(...args: Subscription): void {
    // A subclass's initializers run before this class has its fields.
    if (#events in this) this.#events.audience.add(...args);
    else Reflect.apply(super.addEventListener, this, args);
  }

  override removeEventListener(...args: Subscription): void {
    if (#events in this) this.#events.audience.remove(...args);
    else Reflect.apply(super.removeEventListener, this, args);
  }

  override attributeChangedCallback(
    attribute: string,
    old: string | null = null,
    text = this.getAttribute(attribute),
  ): void {
    const name = propertyName(attribute);
    if (SWITCH_NAMES.includes(name)) this.#controller.attributeChanged(name);
    else super.attributeChangedCallback(attribute, old, text);
  }

  #option(name: string): unknown {
    return this.#options.get(name) ?? OPTIONS[name].converter!(null);
  }

  /** Text means what it does in the attribute: some frameworks pass every property as a string. */
  #setOption(name: string, given: unknown): void {
    const value = typeof given === 'string' ? OPTIONS[name].converter!(given) : given;
    if (value instanceof Error) return report(this, value);
    const previous = this.#option(name);
    this.#options.set(name, value);
    this.requestUpdate(name, previous);
  }
}
