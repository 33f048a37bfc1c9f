// Runs a core: feeds it in order, turns what it reports into events, and keeps its clock ticking.
import { Report, Signal } from '../../assembly/abi.js';
import type { ModelInfo, SettingName, Settings } from '../models/types.js';
import { copyBytes } from './bytes.js';
import type { Core } from './core.js';
import { replies, type TerminalEventMap } from './events.js';
import { Sequencer } from './sequencer.js';

type EventName = keyof TerminalEventMap;
export type Port = 'receive' | 'receiveAuxiliary';

const TICK_MILLISECONDS = 20;

export class Machine {
  readonly #emit: (type: EventName, detail?: unknown) => void;
  readonly #sequencer = new Sequencer();
  /** The scroll position that the core's view and report are up to date for, or -1. */
  #inspected = -1;
  #model: ModelInfo;
  /** As the last `settings` event gave them. */
  settings: Readonly<Settings>;
  #timer?: ReturnType<typeof setTimeout>;
  #wantsTick = false;
  #ticking = true;

  constructor(
    public core: Core,
    emit: (type: EventName, detail?: unknown) => void,
  ) {
    this.#emit = emit;
    this.#model = core.model;
    this.settings = core.settings;
  }

  /** The core, with its view and report up to date. */
  inspect(scrolledBack = 0): Core {
    if (this.#inspected !== scrolledBack) this.core.wasm.inspect(scrolledBack);
    this.#inspected = scrolledBack;
    return this.core;
  }

  /** The core, for something that will leave its view out of date. */
  disturb(): Core {
    this.#inspected = -1;
    return this.core;
  }

  /** Changes the core's settings, or puts another core in its place, when its turn comes. */
  reconfigure(change: (core: Core) => Core): void {
    this.once((core) => {
      this.core = change(core);
      this.disturb().report[Report.Signals] |= Signal.SettingChanged;
    });
  }

  feed(port: Port, given: Uint8Array): void {
    if (!given.length) return;
    // A listener may change the caller's buffer, or detach it by growing the memory that it views.
    let bytes: Uint8Array = copyBytes(given);
    let isAnnounced = port !== 'receive';
    let offset = 0;
    this.run((core) => {
      do offset += core.wasm[port](core.load(bytes, offset));
      while (offset < bytes.length && !core.hasNews);
      const goesOn = offset < bytes.length;
      if (!isAnnounced) {
        this.#post('receive', bytes);
        isAnnounced = true;
        // The listeners own that copy now.
        if (goesOn) bytes = copyBytes(bytes);
      }
      return goesOn;
    });
  }

  /** Runs `step` until it returns false, delivering the events of each turn. */
  run(step: (core: Core) => boolean, { isKey = false } = {}): void {
    this.#sequencer.run(() => {
      const goesOn = step(this.disturb());
      if (this.core.hasNews) this.collect(isKey);
      if (!goesOn) this.#post('change');
      return goesOn;
    });
  }

  once(step: (core: Core) => void, cause?: { isKey: boolean }): void {
    this.run((core) => {
      step(core);
      return false;
    }, cause);
  }

  #post(type: EventName, detail?: unknown, times = 1): void {
    this.#sequencer.post(() => {
      while (times--) this.#emit(type, detail);
    });
  }

  /** A host may set a switch and set it back, and a page may set it to what it was. */
  #announceSettings(): void {
    const { model, settings } = this.core;
    const isSame = (name: string): boolean =>
      settings[name as SettingName] === this.settings[name as SettingName];
    if (model === this.#model && Object.keys(settings).every(isSame)) return;
    this.#model = model;
    this.settings = settings;
    this.#post('settings', settings);
  }

  /** Queues the events for what the core has to report. The next `run` delivers them. */
  collect(isKey = false): void {
    const { core } = this;
    const signals = core.take(Report.Signals);
    if (signals & Signal.Click) this.#post('keyclick');
    if (core.report[Report.HostLength]) {
      const bytes = core.takeBytes(Report.HostLength);
      if (!isKey) replies.add(bytes);
      this.#post('data', bytes);
    }
    if (core.report[Report.AuxLength]) this.#post('aux', core.takeBytes(Report.AuxLength));
    if (core.report[Report.Bells]) this.#post('bell', undefined, core.take(Report.Bells));
    if (signals & Signal.Break) this.#post('break');
    if (signals & Signal.SettingChanged) this.#announceSettings();
    if (signals & Signal.SettingsSaved) {
      const saved = core.savedSettings;
      this.#post(
        'save',
        Object.fromEntries(core.model.nonVolatile.map((name) => [name, saved[name]])),
      );
    }
    if (signals & Signal.WantsTick) {
      this.#wantsTick = true;
      this.#schedule();
    }
  }

  get ticking(): boolean {
    return this.#ticking;
  }

  set ticking(ticking: boolean) {
    this.#ticking = ticking;
    this.#cancel();
    this.#schedule();
  }

  tick(): void {
    this.#cancel();
    this.#wantsTick = false;
    this.once(({ wasm }) => wasm.tick());
  }

  #schedule(): void {
    if (!this.#wantsTick || !this.#ticking || this.#timer) return;
    this.#timer = setTimeout(() => this.tick(), TICK_MILLISECONDS);
    // Under Node, a diagnostic that runs for ever must not keep the process alive.
    (this.#timer as { unref?(): void }).unref?.();
  }

  #cancel(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }
}
