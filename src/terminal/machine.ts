// Runs a core: feeds it in order, and has what it reports announced.
import { Report, Signal, Size } from '../../assembly/abi.js';
import type { ModelInfo, SettingName, Settings } from '../models/types.js';
import { Announcer } from './announcer.js';
import { copyBytes } from './bytes.js';
import type { Core } from './core.js';
import type { TerminalEventMap } from './events.js';
import type { Borrower, Loan } from './loan.js';
import { Sequencer } from './sequencer.js';
import { Ticker } from './ticker.js';

export type Port = 'receive' | 'receiveAuxiliary';

/** By this many writes, a `receive` listener that we were not told of has given itself away. */
const LONG_BURST = 64;

export class Machine {
  readonly announcer: Announcer;
  readonly ticker = new Ticker(() => this.once(({ wasm }) => wasm.tick()));
  readonly #sequencer = new Sequencer();
  /** The scroll position that the core's view and report are up to date for, or -1. */
  #inspected = -1;
  settings: Readonly<Settings>;
  /** What the last `settings` event stood for. */
  #announced: { model: ModelInfo; settings: Readonly<Settings> };
  #owesSettings = false;
  /** A burst is the writes that a script makes in one go. This counts them, or is 0. */
  #burstLength = 0;
  #owesChange = false;
  /** While false, only what keys send goes to the host. */
  answers = true;
  borrower?: Borrower;
  /** What the terminal has sent while its line was lent. */
  readonly #heldBack: (() => void)[] = [];

  constructor(
    public core: Core,
    target: EventTarget,
  ) {
    this.announcer = new Announcer(target, () => this.#catchUp());
    this.settings = core.settings;
    this.#announced = { model: core.model, settings: this.settings };
  }

  /** Whether a call that is made now has to wait its turn. */
  get isBusy(): boolean {
    return this.#sequencer.hasJobs;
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
    this.#catchUp();
    this.once((core) => {
      this.core = change(core);
      this.disturb().report[Report.Signals] |= Signal.SettingChanged;
    });
  }

  /** Takes bytes from the host. With `mayStop`, it stops at a reply. Returns how many it took. */
  receive(bytes: Uint8Array, mayStop: boolean): number {
    const { length } = bytes;
    if (!length) return 0;
    if (this.borrower) this.#divert(bytes, this.borrower);
    else if (this.#sequencer.isRunning) this.feed('receive', bytes);
    else return this.#receiveNow(bytes, mayStop);
    return length;
  }

  #divert(bytes: Uint8Array, borrower: Borrower): void {
    this.announcer.diverted(bytes);
    borrower.receive(bytes);
  }

  #receiveNow(bytes: Uint8Array, mayStop: boolean): number {
    const { length } = bytes;
    const taken = this.#take('receive', bytes, 0);
    const { core } = this;
    const ringsAloud = core.report[Report.Bells] !== 0 && this.announcer.wanted.bell;
    // The usual write needs no job: it is whole, and has no reply, signal or heard bell to report.
    if (taken === length && !core.hasUrgentNews && !ringsAloud) {
      this.#sequencer.deliverNow(this.#announceWrite, bytes);
      return length;
    }
    const count = mayStop && taken ? taken : length;
    this.feed('receive', bytes.subarray(0, count), taken);
    return count;
  }

  /** In a burst, what nobody is known to want after every write waits for the burst's end. */
  readonly #announceWrite = (bytes: Uint8Array): void => {
    const { announcer, core } = this;
    const { wanted } = announcer;
    const mayWait = this.#burstLength > 0;
    if (wanted.receive || this.#burstLength < LONG_BURST) announcer.received(bytes);
    if (!mayWait || wanted.aux || core.needsDraining) this.#announcePrinting(core);
    if (!mayWait) this.#announceBells(core);
    this.#owesChange = mayWait && !wanted.change;
    if (!this.#owesChange) announcer.changed();
    // The microtask keeps the terminal's memory from being freed, which a watcher does anyway.
    if (announcer.isWatched && this.#burstLength++ === 0) queueMicrotask(this.#endBurst);
  };

  readonly #endBurst = (): void => {
    this.#catchUp();
    this.#burstLength = 0;
  };

  #catchUp(): void {
    if (this.#burstLength && !this.#sequencer.isRunning)
      this.#sequencer.deliverNow(this.#announceOwed, this.core);
  }

  readonly #announceOwed = (core: Core): void => {
    const owesChange = this.#owesChange;
    this.#owesChange = false;
    this.#announcePrinting(core);
    this.#announceBells(core);
    if (owesChange) this.announcer.changed();
  };

  #announcePrinting(core: Core): void {
    if (!core.report[Report.AuxLength]) return;
    this.announcer.printed(() => core.takeBytes(Report.AuxLength));
    core.dropPrinting();
  }

  #announceBells(core: Core): void {
    if (core.report[Report.Bells]) this.announcer.rang(core.take(Report.Bells));
  }

  /** Gives the core bytes until it has something to report. Returns the offset of the rest. */
  #take(port: Port, bytes: Uint8Array, offset: number): number {
    const core = this.disturb();
    do {
      const count = core.load(bytes, offset);
      offset += port === 'receive' ? core.wasm.receive(count) : core.wasm.receiveAuxiliary(count);
    } while (offset < bytes.length && !core.hasNews);
    return offset;
  }

  /** Feeds a port in turn. The core may have `taken` some of the bytes already. */
  feed(port: Port, given: Uint8Array, taken = 0): void {
    if (!given.length) return;
    // A listener may change the caller's buffer, or detach it by growing the memory that it views.
    let bytes = this.#sequencer.isRunning ? copyBytes(given) : given;
    let offset = taken;
    let isFirst = true;
    this.run((core) => {
      // What the part that was taken has to report comes first.
      if (!isFirst || !taken) offset = this.#take(port, bytes, offset);
      // One more turn lets a full queue be announced without a copy.
      const goesOn = offset < bytes.length || core.report[Report.AuxLength] >= Size.Input;
      const { wanted } = this.announcer;
      const isHeard =
        core.hasUrgentNews || core.report[Report.Bells] || wanted.aux || wanted.receive;
      if (goesOn && isHeard && bytes === given) bytes = copyBytes(given);
      if (isFirst && port === 'receive') this.#sequencer.post(() => this.announcer.received(bytes));
      isFirst = false;
      return goesOn;
    });
  }

  /** Takes bytes that have been announced before, with their bells and printing. */
  retake(bytes: Uint8Array): void {
    let offset = 0;
    this.run((core) => {
      offset = this.#take('receive', bytes, offset);
      core.take(Report.Bells);
      core.dropPrinting();
      return offset < bytes.length;
    });
  }

  /** Runs `step` until it returns false, delivering the events of each turn. */
  run(step: (core: Core) => boolean, { isKey = false } = {}): void {
    this.#sequencer.run(() => {
      const goesOn = step(this.disturb());
      if (this.core.hasNews) this.collect(isKey, goesOn);
      if (goesOn) return true;
      if (this.#owesSettings) this.#sequencer.post(this.#announceSettings);
      this.#owesChange = false;
      this.#sequencer.post(() => this.announcer.changed());
      return false;
    });
  }

  once(step: (core: Core) => void, cause?: { isKey: boolean }): void {
    this.run((core) => {
      step(core);
      return false;
    }, cause);
  }

  lend(borrower: Borrower): Loan {
    if (this.borrower) throw new Error('The line is already lent: release it first.');
    this.borrower = borrower;
    // Watchers hear of it as a change.
    this.once(() => {});
    const deliver = (delivery: () => void): void =>
      this.#sequencer.run(() => {
        this.#sequencer.post(delivery);
        return false;
      });
    const end = (leftOver?: Uint8Array): void => {
      const isOurs = this.borrower === borrower;
      if (isOurs) this.borrower = undefined;
      if (leftOver) this.receive(leftOver, false);
      if (!isOurs) return;
      const heldBack = this.#heldBack.splice(0);
      deliver(() => heldBack.forEach((send) => send()));
      this.once(() => {});
    };
    return {
      // Like a reply, it is meant for the present host alone.
      send: (bytes) => deliver(() => this.announcer.sent(bytes, true)),
      // In one turn, so that no key which answers the prompt overtakes those that were held.
      end: (leftOver) =>
        this.#sequencer.isRunning ? end(leftOver) : this.#sequencer.deliverNow(end, leftOver),
    };
  }

  #post(type: keyof TerminalEventMap, detail?: unknown): void {
    this.#sequencer.post(() => this.announcer.emit(type, detail));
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
    this.announcer.emit('settings', settings);
  };

  /** Queues the events for what the core has to report. The next `run` delivers them. */
  collect(isKey = false, jobGoesOn = false): void {
    const { core, announcer } = this;
    const signals = core.take(Report.Signals);
    if (signals & Signal.Click) this.#post('keyclick');
    if (core.report[Report.HostLength]) {
      const bytes = core.takeBytes(Report.HostLength).slice();
      const send = (): void => announcer.sent(bytes, !isKey);
      if (this.borrower) this.#heldBack.push(send);
      else if (isKey || this.answers) this.#sequencer.post(send);
    }
    if (jobGoesOn) {
      // Nothing can overtake an unfinished job, so the printing can wait in the core.
      this.#sequencer.post(() => this.#announcePrinting(core));
    } else if (core.report[Report.AuxLength]) {
      const bytes = core.takeBytes(Report.AuxLength).slice();
      this.#sequencer.post(() => announcer.printed(() => bytes));
    }
    const bells = core.take(Report.Bells);
    if (bells) this.#sequencer.post(() => announcer.rang(bells));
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
    if (signals & Signal.WantsTick) this.ticker.request();
  }
}
