// Which core a terminal runs: it makes one at power-up, and another for a reset or a restore.
import { Report } from '../../assembly/abi.js';
import type { ModelInfo, Settings } from '../models/types.js';
import { checkSettings, defaultSettings } from '../models/validation.js';
import { restoreSections, saveSections } from '../snapshot/archive.js';
import type { State } from '../snapshot/state.js';
import { Core } from './core.js';
import { Machine } from './machine.js';

export class Power {
  readonly machine: Machine;
  /** The model that the next call will find, once those that are waiting their turn have run. */
  nextModel: ModelInfo;
  /** These come from outside, so they outlast a core. */
  readonly signals = { carrier: false, auxReady: false };
  readonly #clock: () => number;

  constructor(target: EventTarget, model: ModelInfo, settings: Settings, clock: () => number) {
    this.#clock = clock;
    this.nextModel = model;
    const core = this.#powerUp(model, checkSettings(model, settings));
    this.machine = new Machine(core, target);
    // What a terminal does at power-up waits for the listeners that are about to be added.
    if (core.hasNews) queueMicrotask(() => this.machine.once(() => {}));
    if (model.ringsAtPowerUp) queueMicrotask(() => this.#ring());
  }

  setSignals(signals: Partial<Power['signals']>): void {
    Object.assign(this.signals, signals);
    this.machine.once((core) => this.#signal(core));
  }

  configure(settings: Settings): void {
    const { machine } = this;
    const changes = checkSettings(this.nextModel, settings);
    machine.reconfigure((core) => {
      const { scrollback = machine.settings.scrollback } = changes;
      if (scrollback !== machine.settings.scrollback) {
        // A core's memory is fixed, so another size of scrollback takes another core.
        const state = this.save();
        machine.collect();
        core = this.#load({ ...state, current: { ...state.current, scrollback } });
      }
      core.configure(changes);
      return core;
    });
  }

  /** With no settings, the same model keeps its switches. */
  reset(model: ModelInfo, settings?: Settings | null): void {
    const given =
      settings === undefined || settings === null ? null : checkSettings(model, settings);
    this.machine.announcer.answer.settle();
    if (given || model !== this.nextModel) this.#replaceCore(this.#powerUp(model, given ?? {}));
    else this.machine.reconfigure((core) => this.#powerUp(core.model, core.savedSettings));
    if (model.ringsAtPowerUp) this.#ring();
  }

  save(): State {
    const core = this.machine.disturb();
    const sections = saveSections(core);
    return { model: core.model, saved: core.savedSettings, current: core.settings, sections };
  }

  restore(state: State): void {
    this.#replaceCore(this.#load(state));
    this.machine.announcer.answer.settle();
  }

  /** The new core is made first, so that a want of memory changes nothing. */
  #replaceCore(core: Core): void {
    this.nextModel = core.model;
    this.machine.reconfigure(() => {
      this.#signal(core);
      return core;
    });
  }

  #ring(): void {
    this.machine.once(({ report }) => report[Report.Bells]++);
  }

  #signal(core: Core): void {
    core.wasm.setSignals(this.signals.carrier, this.signals.auxReady);
  }

  #powerUp(model: ModelInfo, settings: Settings): Core {
    const all = { ...defaultSettings(model), ...settings };
    const core = new Core(model, all, all, this.#clock);
    this.#signal(core);
    return core;
  }

  #load({ model, saved, current, sections }: State): Core {
    const core = new Core(model, saved, current, this.#clock);
    core.take(Report.HostLength);
    this.#signal(core);
    restoreSections(core, sections);
    return core;
  }
}
