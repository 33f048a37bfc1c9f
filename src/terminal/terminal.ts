import { LineError, Report } from '../../assembly/abi.js';
import { defaultModel, findModel, terminfoName } from '../models/catalogue.js';
import { lineFormat } from '../models/line-format.js';
import type { LineFormat, ModelId, ModelInfo, ModelName, Settings } from '../models/types.js';
import { decodeSnapshot, encodeSnapshot } from '../snapshot/container.js';
import { sweep, type Band, type Beam } from './beam.js';
import { toBytes, toWrittenBytes, type Writable } from './bytes.js';
import { Emitter, type Subscribe, type Subscription } from './emitter.js';
import type { TerminalEventMap } from './events.js';
import { readForm, readMode, type Form, type Mode } from './form.js';
import { characterKeyCode, type KeyOptions } from './key-codes.js';
import type { Borrower, Loan } from './loan.js';
import type { Machine } from './machine.js';
import { Power } from './power.js';
import {
  paint,
  readCell,
  readRow,
  readRowInfo,
  toCount,
  type Cell,
  type Cursor,
  type Frame,
  type RenderOptions,
  type RowInfo,
} from './screen.js';
import { StandIn } from './stand-in.js';
import { strike, typeEach, typeTogether } from './typing.js';
import type { Watcher } from './watcher.js';

export interface TerminalOptions {
  model?: ModelName;
  settings?: Settings;
  /** Milliseconds, for sequence time-outs and flow control. The default is `performance.now`. */
  clock?: () => number;
}

export type LineErrorKind = 'parity' | 'framing' | 'overrun' | 'break';

/** How many of the host's last bytes a borrower of the line is shown. */
const RECALLED = 256;

const LINE_ERRORS: Record<LineErrorKind, LineError> = {
  parity: LineError.Parity,
  framing: LineError.Framing,
  overrun: LineError.Overrun,
  break: LineError.Framing,
};

/** Catches a bare model name, and a setting outside `settings`. */
function expectNoOthers(options: object): void {
  if (Object.keys(options).length) throw new TypeError('The options must be { model, settings }.');
}

/** A video display terminal with no display of its own: bytes and keys in, text and pixels out. */
export class Terminal extends Emitter<TerminalEventMap> {
  /** Gives the milliseconds that whatever is timed goes by. */
  readonly clock: () => number;
  readonly #machine: Machine;
  readonly #power: Power;
  #frames = 0;

  constructor({
    model = defaultModel().id,
    settings = {},
    clock = () => performance.now(),
    ...others
  }: TerminalOptions = {}) {
    super();
    expectNoOthers(others);
    this.clock = clock;
    this.#power = new Power(this, findModel(model), settings, clock);
    this.#machine = this.#power.machine;
  }

  override addEventListener: Subscribe<TerminalEventMap> = (...args: Subscription): void =>
    this.#machine.announcer.audience.add(...args);

  override removeEventListener: Subscribe<TerminalEventMap> = (...args: Subscription): void =>
    this.#machine.announcer.audience.remove(...args);

  /** Calls the watcher's methods, until the signal aborts or the returned function is called. */
  watch(watcher: Watcher, signal?: AbortSignal): () => void {
    return this.#machine.announcer.watch(watcher, signal);
  }

  /** Takes bytes from the host. On return the screen is current and replies have been dispatched. */
  write(data: Writable): void {
    this.#machine.receive(toWrittenBytes(data), false);
  }

  /** Like `write`, but may stop once there is much to send back. Returns how many bytes it took. */
  writeSome(bytes: Uint8Array): number {
    return this.#machine.receive(bytes, true);
  }

  /** Takes bytes from the peripheral on the auxiliary port. */
  writeAux(data: Writable): void {
    if (this.#power.nextModel.auxiliaryPort !== 'both')
      throw new Error(`${this.#power.nextModel.id} has no auxiliary input.`);
    this.#machine.feed('receiveAuxiliary', toWrittenBytes(data));
  }

  /** Reports a character that the line damaged. The terminal shows its error character, if it has one. */
  lineError(kind: LineErrorKind): void {
    if (!Object.hasOwn(LINE_ERRORS, kind)) {
      throw new RangeError(
        `Unknown line error "${kind}". Valid ones: ${Object.keys(LINE_ERRORS).join(', ')}.`,
      );
    }
    this.#machine.once(({ wasm }) => wasm.receiveError(LINE_ERRORS[kind]));
  }

  /** Types these exact characters. If one of them cannot be typed, it throws and types none. */
  type(text: string): void {
    typeEach(this.#machine, text);
  }

  /** Like `type`, with one `data` event. It stops if the keyboard locks, and returns how far it got. */
  typeSome(text: string): number {
    return typeTogether(this.#machine, text);
  }

  /** Takes the line from the screen and the keyboard. `borrowLine` is the easy way to use this. */
  lendLine(borrower: Borrower): Loan & { previous: Uint8Array<ArrayBuffer> } {
    return { ...this.#machine.lend(borrower), previous: this.#machine.core.lastInput(RECALLED) };
  }

  /** For the element: the present model stands in for one whose family is on its way. */
  standIn({ answers }: { answers: boolean }): StandIn {
    return new StandIn(this.#machine, answers);
  }

  /** Who has the line, while it is lent. */
  get borrower(): Borrower | undefined {
    return this.#machine.borrower;
  }

  get isLineLent(): boolean {
    return !!this.borrower;
  }

  /** Whether the character is ASCII, or is in the national set or the code page in use. */
  canType(character: string): boolean {
    return characterKeyCode(this.#machine.core, character) >= 0;
  }

  /** The character that an ASCII code shows as, in the national set in use. */
  characterOf(code: number): string {
    return String.fromCharCode(this.#machine.core.characters[code & 0x7f]);
  }

  /** Presses a key and, unless `hold` is set, lets it go. */
  press(key: string, options: KeyOptions & { hold?: boolean } = {}): void {
    strike(
      this.#machine,
      this.#power.nextModel,
      key,
      options,
      options.hold ? ['press'] : ['press', 'release'],
    );
  }

  /** Lets go of a key that was pressed with `hold`. Few models notice. */
  release(key: string, options: KeyOptions = {}): void {
    strike(this.#machine, this.#power.nextModel, key, options, ['release']);
  }

  /** One string to a row, as a person sees it, starting `scrolledBack` rows above the screen. */
  lines(scrolledBack = 0): string[] {
    const core = this.#machine.inspect(toCount(scrolledBack));
    return Array.from({ length: core.report[Report.Rows] }, (_, row) => readRow(core, row));
  }

  /** The 25th line's text, or null if the model has none or it is switched off. */
  get statusLine(): string | null {
    return this.#read(Report.StatusVisible) ? readRow(this.#machine.core, this.rows) : null;
  }

  get cursor(): Cursor {
    return {
      row: this.#read(Report.CursorRow),
      column: this.#read(Report.CursorColumn),
      visible: this.#read(Report.CursorVisible) !== 0,
    };
  }

  cell(row: number, column: number): Cell {
    return readCell(this.#machine.inspect(), row, column);
  }

  /** What is true of a whole row of the view, which starts `scrolledBack` rows above the screen. */
  rowInfo(row: number, scrolledBack = 0): RowInfo {
    return readRowInfo(this.#machine.inspect(toCount(scrolledBack)), row);
  }

  /** The fields of the form on the screen. Hidden text is blank, unless `reveal` is set. */
  readForm({ reveal = false } = {}): Form {
    return readForm(this.#machine.inspect(), reveal);
  }

  /** Moves the cursor to a cell of a field, but only in a mode where keys act on the screen alone. */
  pointAt(row: number, column: number): void {
    this.#machine.once(({ wasm }) => wasm.pointAt(row, column));
  }

  get mode(): Mode {
    return readMode(this.#machine.core, this.settings.local);
  }

  /** Whether the host has written more than an echo since the last key that was sent to it. */
  get isAnswered(): boolean {
    return this.#machine.announcer.answer.hasCome;
  }

  /** How many rows have left the top of the screen, whether or not a scrollback kept them. */
  get scrolledOff(): number {
    return this.#read(Report.ScrolledOff);
  }

  /** How many rows the scrollback holds, and how many it has taken in all. */
  get history(): { length: number; total: number } {
    const length = this.#read(Report.HistoryLength);
    return { length, total: length && this.scrolledOff };
  }

  get rows(): number {
    return this.#read(Report.Rows);
  }

  /** The height to give a host: without the rows that lie below the scrolling ones. */
  get hostRows(): number {
    return this.rows - this.#model.reservedRows;
  }

  get columns(): number {
    return this.#read(Report.Columns);
  }

  get model(): ModelId {
    return this.#model.id;
  }

  /** The settings in force, including those that keys or the host have changed. */
  get settings(): Readonly<Settings> {
    return this.#machine.settings;
  }

  /** The value of TERM that suits the model and its settings. */
  get terminfo(): string {
    return terminfoName(this.#model, this.settings);
  }

  get lineFormat(): LineFormat {
    return lineFormat(this.#model, this.settings);
  }

  /** Whether the terminal holds the line to send: the status line's SEND. */
  get requestToSend(): boolean {
    return this.#read(Report.RequestToSend) !== 0;
  }

  /** Whether the keyboard is locked, so that most keys do nothing. */
  get keyboardLocked(): boolean {
    return this.#machine.core.wasm.isKeyboardLocked() !== 0;
  }

  /** Whether the host's last word on flow control was XOFF. */
  get hostStopped(): boolean {
    return this.#machine.core.wasm.isHostStopped() !== 0;
  }

  /** Whether the next byte is part of a command, such as a coordinate, even if it is CR or LF. */
  get awaitsArgument(): boolean {
    return this.#machine.core.wasm.awaitsArgument() !== 0;
  }

  /** How many more bytes can wait while the screen is held. Writing more makes it move on. */
  get room(): number {
    return this.borrower?.room ?? this.#machine.core.wasm.room();
  }

  /** Whether each of the keyboard's lamps is lit, by its legend. Most models have none. */
  get leds(): Record<string, boolean> {
    const lit = this.#machine.core.wasm.leds();
    return Object.fromEntries(
      this.#model.leds.map((legend, bit) => [legend, !!((lit >> bit) & 1)]),
    );
  }

  /** Carrier detect. A connection sets it. */
  get carrier(): boolean {
    return this.#power.signals.carrier;
  }

  set carrier(present: boolean) {
    this.#power.setSignals({ carrier: present });
  }

  /** Whether a peripheral is on the auxiliary port. A connection to that port sets it. */
  get auxReady(): boolean {
    return this.#power.signals.auxReady;
  }

  set auxReady(ready: boolean) {
    this.#power.setSignals({ auxReady: ready });
  }

  /** Whether the terminal calls `tick` by itself when it has timed work. It starts true. */
  get ticking(): boolean {
    return this.#machine.ticker.isEnabled;
  }

  set ticking(ticking: boolean) {
    this.#machine.ticker.isEnabled = ticking;
  }

  /** Does any timed work now, such as a pass of a diagnostic. */
  tick(): void {
    this.#machine.ticker.tick();
  }

  /** Flips switches. The screen stays. If one setting is bad, it throws and changes none. */
  configure(settings: Settings): void {
    this.#power.configure(settings);
  }

  /** A power cycle. The switches stay, unless it is given another model or a new set of settings. */
  reset({ model, settings, ...others }: Omit<TerminalOptions, 'clock'> = {}): void {
    expectNoOthers(others);
    this.#power.reset(model === undefined ? this.#power.nextModel : findModel(model), settings);
  }

  /** Rasterizes the rows that have changed, and returns the whole picture. */
  render(options: RenderOptions = {}): Frame {
    return paint(this.#machine.disturb(), options, ++this.#frames);
  }

  /** The last `render`, as a tube's beam would draw it. `lines` are as in its `damage`. */
  sweep(beam: Beam, lines: readonly [number, number] = [0, Infinity]): Iterable<Band> {
    return sweep(this.#machine.core, beam, lines);
  }

  /** The whole state, in a form that every later release can restore. */
  snapshot(): Uint8Array<ArrayBuffer> {
    return encodeSnapshot(this.#power.save());
  }

  /** Becomes the terminal of a snapshot, model included. A bad snapshot throws and changes nothing. */
  restore(snapshot: ArrayBufferLike | ArrayBufferView): void {
    this.#power.restore(decodeSnapshot(toBytes(snapshot)));
  }

  get #model(): ModelInfo {
    return this.#machine.core.model;
  }

  #read(word: Report): number {
    return this.#machine.inspect().report[word];
  }
}
