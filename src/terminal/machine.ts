// Runs a core: feeds it in order, turns what it reports into events, and keeps its clock ticking.
import { Report, Signal } from '../../assembly/abi.js';
import type { ModelInfo, SettingName, Settings } from '../models/types.js';
import { copyBytes } from './bytes.js';
import type { Core } from './core.js';
import { replies, type TerminalEventMap } from './events.js';
import { Sequencer } from './sequencer.js';
import { WriteEvent } from './write-events.js';

type EventName = keyof TerminalEventMap;
export type Port = 'receive' | 'receiveAuxiliary';

const TICK_MILLISECONDS = 20;

export class Machine {
  readonly #target: EventTarget;
  readonly #received = new WriteEvent('receive');
  /** One model copies all that it receives to its auxiliary port, from power-up on. */
  readonly #printed = new WriteEvent('aux');
  readonly #changed = new WriteEvent('change');
  readonly #sequencer = new Sequencer();
  /** The scroll position that the core's view and report are up to date for, or -1. */
  #inspected = -1;
  settings: Readonly<Settings>;
  /** What the last `settings` event stood for. */
  #announced: { model: ModelInfo; settings: Readonly<Settings> };
  #owesSettings = false;
  #timer?: ReturnType<typeof setTimeout>;
  #wantsTick = false;
  #ticking = true;

  constructor(
    public core: Core,
    target: EventTarget,
  ) {
    this.#target = target;
    this.settings = core.settings;
    this.#announced = { model: core.model, settings: this.settings };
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

  /** Someone listens for this type of event. */
  noteListener(type: string): void {
    for (const event of [this.#received, this.#printed, this.#changed])
      event.isHeard ||= event.type === type;
  }

  feed(port: Port, bytes: Uint8Array): void {
    if (!bytes.length) return;
    // The usual write needs no job: nothing is waiting before it, and it has nothing to report.
    const isNext = port === 'receive' && !this.#sequencer.isRunning;
    const taken = isNext ? this.#take(port, bytes, 0) : 0;
    if (taken < bytes.length || this.core.hasNewsBesidesPrinting)
      this.#feedRest(port, bytes, taken);
    else this.#sequencer.deliverNow(this.#announceWrite, bytes);
  }

  readonly #announceWrite = (bytes: Uint8Array): void => {
    const { core } = this;
    this.#target.dispatchEvent(this.#received.of(bytes));
    if (core.report[Report.AuxLength])
      this.#target.dispatchEvent(this.#printed.of(core.takeBytes(Report.AuxLength)));
    this.#target.dispatchEvent(this.#changed.of());
  };

  /** Gives the core bytes until it has something to report. Returns the offset of the rest. */
  #take(port: Port, bytes: Uint8Array, offset: number): number {
    const core = this.disturb();
    do {
      const count = core.load(bytes, offset);
      offset += port === 'receive' ? core.wasm.receive(count) : core.wasm.receiveAuxiliary(count);
    } while (offset < bytes.length && !core.hasNews);
    return offset;
  }

  #feedRest(port: Port, given: Uint8Array, taken: number): void {
    // A listener may change the caller's buffer, or detach it by growing the memory that it views.
    let bytes = this.#sequencer.isRunning ? copyBytes(given) : given;
    let offset = taken;
    let isFirst = true;
    this.run((core) => {
      // What the part that was taken has to report comes first.
      if (!isFirst || !taken) offset = this.#take(port, bytes, offset);
      const goesOn = offset < bytes.length;
      const isHeard =
        core.hasNewsBesidesPrinting || this.#printed.isHeard || this.#received.isHeard;
      if (goesOn && isHeard && bytes === given) bytes = copyBytes(given);
      if (isFirst && port === 'receive')
        this.#sequencer.post(() => this.#target.dispatchEvent(this.#received.of(bytes)));
      isFirst = false;
      return goesOn;
    });
  }

  /** Runs `step` until it returns false, delivering the events of each turn. */
  run(step: (core: Core) => boolean, { isKey = false } = {}): void {
    this.#sequencer.run(() => {
      const goesOn = step(this.disturb());
      if (this.core.hasNews) this.collect(isKey, goesOn);
      if (goesOn) return true;
      if (this.#owesSettings) this.#sequencer.post(this.#announceSettings);
      this.#post('change');
      return false;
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
      while (times--) this.#target.dispatchEvent(new CustomEvent(type, { detail }));
    });
  }

  /**
   * Waits until no input does, and then gives the settings in force. A listener that set what a
   * stale event told it would undo a later change, and be called again, for ever.
   */
  readonly #announceSettings = (): void => {
    if (this.#sequencer.hasJobs) return;
    this.#owesSettings = false;
    const { model } = this.core;
    const { settings } = this;
    const last = this.#announced;
    // A host may set a switch and set it back, and a page may set it to what it was.
    const isSame = (name: string): boolean =>
      settings[name as SettingName] === last.settings[name as SettingName];
    if (model === last.model && Object.keys(settings).every(isSame)) return;
    this.#announced = { model, settings };
    this.#target.dispatchEvent(new CustomEvent('settings', { detail: settings }));
  };

  /** Queues the events for what the core has to report. The next `run` delivers them. */
  collect(isKey = false, jobGoesOn = false): void {
    const { core } = this;
    const signals = core.take(Report.Signals);
    if (signals & Signal.Click) this.#post('keyclick');
    if (core.report[Report.HostLength]) {
      const bytes = core.takeBytes(Report.HostLength).slice();
      if (!isKey) replies.add(bytes);
      this.#post('data', bytes);
    }
    if (core.report[Report.AuxLength]) {
      const view = core.takeBytes(Report.AuxLength);
      // Nothing can overtake an unfinished job, so the view lasts until it has been delivered.
      if (jobGoesOn) this.#sequencer.post(() => this.#target.dispatchEvent(this.#printed.of(view)));
      else this.#post('aux', view.slice());
    }
    if (core.report[Report.Bells]) this.#post('bell', undefined, core.take(Report.Bells));
    if (signals & Signal.Break) this.#post('break');
    if (signals & Signal.SettingChanged) {
      this.settings = core.settings;
      this.#owesSettings = true;
      this.#sequencer.post(this.#announceSettings);
    }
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
