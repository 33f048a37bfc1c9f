// One Wasm instance, and the views of its memory. Nothing else touches the Wasm.
import { Report, Size } from '../../assembly/abi.js';
import { MODEL_INDEX } from '../../generated/catalogue.js';
import { familyOf } from '../models/catalogue.js';
import { lineFormat, timeOfCharacter } from '../models/line-format.js';
import type { ModelInfo, Settings } from '../models/types.js';
import { readSettings, writeSettings } from './setting-codes.js';

type Address = { value: number };

/** assembly/index.ts, as JavaScript sees it. */
interface Exports {
  memory: WebAssembly.Memory;
  INPUT: Address;
  REPORT: Address;
  CURRENT_SETTINGS: Address;
  SAVED_SETTINGS: Address;
  VIEW: Address;
  PALETTE: Address;
  BAND: Address;
  CHARACTERS: Address;
  isKeyboardLocked(): number;
  isHostStopped(): number;
  awaitsArgument(): number;
  leds(): number;
  room(): number;
  powerUp(model: number): void;
  allocateFrame(): void;
  configure(): void;
  receive(length: number): number;
  receiveAuxiliary(length: number): number;
  survey(length: number): void;
  receiveError(error: number): void;
  press(key: number, modifiers: number): void;
  release(key: number, modifiers: number): void;
  tick(): void;
  setSignals(carrier: boolean, auxReady: boolean): void;
  hostBytes(): number;
  auxBytes(): number;
  inspect(scrolledBack: number): void;
  inspectEntry(): number;
  fieldStart(position: number): number;
  fieldEnd(start: number): number;
  composePageRow(row: number): number;
  codeInPageRow(column: number, reveals: boolean): number;
  cursorPosition(): number;
  viewRowOf(pageRow: number): number;
  pointAt(row: number, column: number): void;
  useColours(glow: number, dark: number, isMonochrome: boolean): void;
  paint(
    time: number,
    isStill: boolean,
    scrolledBack: number,
    selectionStart: number,
    selectionEnd: number,
  ): void;
  frame(): number;
  sweep(top: number, bottom: number, across: number, tail: number): void;
  archive(): void;
}

/** What assembly/archive.ts calls, to save or to restore. */
export interface Archive {
  begin(tag: string): void;
  /** Records a value and returns it, or returns a recorded one in its place. */
  exchange(value: number, limit: number): number;
  /** How many more values the section holds. */
  remaining(): number;
}

export class Core {
  readonly wasm: Exports;
  readonly report: Int32Array;
  readonly cells: Uint16Array;
  readonly characters: Uint16Array;
  readonly memory: ArrayBuffer;
  readonly #input: Uint8Array;
  #loaded = 0;
  #archive!: Archive;

  constructor(
    readonly model: ModelInfo,
    saved: Settings,
    current: Settings,
    clock: () => number,
    { hasPicture = true } = {},
  ) {
    const { exports } = new WebAssembly.Instance(familyOf(model).core(), {
      host: {
        now: clock,
        characterTime: (toPrinter: number) =>
          timeOfCharacter(lineFormat(model, this.settings), toPrinter ? 'aux' : 'transmit'),
        beginSection: (address: number, length: number) =>
          this.#archive.begin(
            String.fromCharCode(...new Uint16Array(this.memory, address, length)),
          ),
        exchange: (value: number, limit: number) => this.#archive.exchange(value, limit),
        remaining: () => this.#archive.remaining(),
      },
      env: { abort: failedAssertion },
    });
    const wasm = (this.wasm = exports as unknown as Exports);
    this.#store({ ...model.fixed, ...saved }, { ...model.fixed, ...current });
    // Memory grows here and never again, so the views below stay valid.
    wasm.powerUp(MODEL_INDEX.findIndex(({ id }) => id === model.id));
    if (hasPicture) wasm.allocateFrame();
    const memory = (this.memory = wasm.memory.buffer);
    this.report = new Int32Array(memory, wasm.REPORT.value, Report.Length);
    this.cells = new Uint16Array(memory, wasm.VIEW.value);
    this.characters = new Uint16Array(memory, wasm.CHARACTERS.value, 256);
    this.#input = new Uint8Array(memory, wasm.INPUT.value, Size.Input);
    this.report[Report.Signals] = 0;
  }

  get settings(): Readonly<Settings> {
    return readSettings(this.memory, this.wasm.CURRENT_SETTINGS.value, this.model);
  }

  get savedSettings(): Readonly<Settings> {
    return readSettings(this.memory, this.wasm.SAVED_SETTINGS.value, this.model);
  }

  configure(settings: Settings): void {
    this.#store(settings, settings);
    this.wasm.configure();
  }

  #store(saved: Settings, current: Settings): void {
    writeSettings(this.wasm.memory.buffer, this.wasm.SAVED_SETTINGS.value, this.model, saved);
    writeSettings(this.wasm.memory.buffer, this.wasm.CURRENT_SETTINGS.value, this.model, current);
  }

  /** Copies as much as fits to the input buffer, and returns how much. */
  load(bytes: Uint8Array, offset: number): number {
    const count = Math.min(bytes.length - offset, Size.Input);
    if (count === 1) this.#input[0] = bytes[offset];
    else this.#input.set(count === bytes.length ? bytes : bytes.subarray(offset, offset + count));
    return (this.#loaded = count);
  }

  /** Whether there is anything to collect. */
  get hasNews(): boolean {
    return this.hasUrgentNews || (this.report[Report.AuxLength] | this.report[Report.Bells]) !== 0;
  }

  /** Whether there is more to collect than printing and bells. */
  get hasUrgentNews(): boolean {
    return (this.report[Report.HostLength] | this.report[Report.Signals]) !== 0;
  }

  /** Whether a queue must be emptied before the core runs again. */
  get needsDraining(): boolean {
    return (this.report[Report.HostLength] | this.report[Report.AuxLength]) >= Size.Input;
  }

  /** The end of the last bytes that were loaded. */
  lastInput(most: number): Uint8Array<ArrayBuffer> {
    return this.#input.slice(Math.max(this.#loaded - most, 0), this.#loaded);
  }

  /** Reads a word of the report, and clears it. */
  take(word: Report): number {
    const value = this.report[word];
    this.report[word] = 0;
    return value;
  }

  /** Empties a queue. The view holds until the core next runs. */
  takeBytes(queue: Report.HostLength | Report.AuxLength): Uint8Array<ArrayBuffer> {
    const address = queue === Report.HostLength ? this.wasm.hostBytes() : this.wasm.auxBytes();
    return new Uint8Array(this.memory, address, this.take(queue));
  }

  dropPrinting(): void {
    this.report[Report.AuxLength] = 0;
    // The core notes how far it has added parity, and must start again.
    this.wasm.auxBytes();
  }

  /** Passes the whole state, other than the settings, through the archive. */
  archive(archive: Archive): void {
    this.#archive = archive;
    this.wasm.archive();
  }
}

/** Only the debug build calls this, so it is terse. The stack names the function. */
function failedAssertion(_message: number, _file: number, line: number): never {
  throw new Error(`assert ${line}`);
}
