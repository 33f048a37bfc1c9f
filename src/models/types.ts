import type { ModelId, Settings } from '../../generated/catalogue.js';

export type { ModelId, Settings };

/** A model's id, title, terminfo name or alias. Letter case, spaces and hyphens do not matter. */
export type ModelName = ModelId | (string & {});

export type SettingName = keyof Settings;
export type SettingValue = string | number | boolean;

/** What a setting accepts: one of `values`, a whole number in a range, or a short ASCII text. */
export type SettingInfo = { readonly default: SettingValue } & (
  | { readonly values: readonly SettingValue[] }
  | { readonly min: number; readonly max: number }
  | { readonly maxLength: number }
);

export interface KeyInfo {
  /** The name for `press`. */
  readonly name: string;
  /** The `KeyboardEvent.code` that gives this key with Alt held, if any does. */
  readonly alt?: string;
}

/** What a computer's keyboard must do to stand in for the terminal's. */
export interface KeyboardInfo {
  /** The named keys that repeat while held, as every character's key does. */
  readonly repeating: readonly string[];
  /** Once two keys are down nothing repeats, until all are up. */
  readonly repeatsAlone?: boolean;
  /** CTRL with a digit has a meaning, so the browser does not get it. */
  readonly hasControlDigits?: boolean;
  /** The characters above DEL can be typed too. */
  readonly hasHighCodes?: boolean;
  /** With this setting on, keys give their unshifted characters while this Shift key is held. */
  readonly unshift?: { readonly key: string; readonly setting: SettingName };
}

export interface ModelInfo {
  readonly id: ModelId;
  /** `vdt-terminal/models/FAMILY` loads the model, and only its relatives with it. */
  readonly family: string;
  readonly title: string;
  readonly maker: string;
  /** A sentence or two, as on a museum's label. */
  readonly caption: string;
  /** With the default settings. `Terminal.terminfo` follows the present ones. */
  readonly terminfo: string;
  /** Other names that find the model. */
  readonly aliases: readonly string[];
  readonly hasStatusLine: boolean;
  /** Rows at the bottom of the screen that only an address reaches. A host is not told of them. */
  readonly reservedRows: number;
  readonly auxiliaryPort: 'none' | 'output' | 'both';
  /** With 8, bit 7 has a meaning, and the line has no parity. */
  readonly dataBits: 7 | 8;
  /** The picture's width divided by its height. */
  readonly aspectRatio: number;
  /** Where the picture's shape follows the rows and columns: a cell's width divided by its height. */
  readonly cellAspectRatio?: number;
  /** Each cell has a colour of text and of ground, out of sixteen. */
  readonly hasColours: boolean;
  /** The dots across an upright stroke: 2 where the video circuit has stretched them already. */
  readonly strokeWidth: number;
  readonly bell: { readonly hertz: number; readonly seconds: number };
  /** The bell rings when it is turned on. */
  readonly ringsAtPowerUp: boolean;
  /** How long the BREAK key holds the line at space. */
  readonly breakMilliseconds: number;
  readonly settings: { readonly [Name in SettingName]?: SettingInfo };
  /** What the model always does where others have a switch. The rest are off. */
  readonly fixed: Settings;
  /** The settings that the terminal's own set-up screen can save. */
  readonly nonVolatile: readonly SettingName[];
  /** The keys that have names. Each printable ASCII character is a key too. */
  readonly keys: readonly KeyInfo[];
  /** The legends of the keyboard's lamps. */
  readonly leds: readonly string[];
  readonly keyboard: KeyboardInfo;
  /** The keys that send a form, in turn: names, or characters. Empty on a model with no forms. */
  readonly sendKeys: readonly string[];
}

/** How characters travel: a start bit, seven data bits and a parity bit or else eight data bits, and the stop bits. */
export interface LineFormat {
  receiveBaud: number;
  transmitBaud: number;
  auxBaud: number;
  dataBits: 7 | 8;
  /** With eight data bits it means nothing. */
  parity: NonNullable<Settings['parity']>;
  receiveStopBits: 1 | 2;
  transmitStopBits: 1 | 2;
}
