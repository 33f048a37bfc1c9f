// What the user has chosen in the toolbar, kept in localStorage.
import { TRANSFER_PROTOCOLS, type TransferProtocol } from '../../transfer/files.js';

export type Method = TransferProtocol | 'typing';

export interface Choices {
  /** Without one, the port follows the terminal's own rate. */
  baudRate?: number;
  isRtsCts?: boolean;
  parity?: string;
  /** See `nameOf` in serial-link.ts. */
  port?: string;
  /** The port was in use when the page was left. */
  isConnected?: boolean;
  sendBy?: Method;
  receiveBy?: TransferProtocol;
  isText?: boolean;
  characterDelay?: number;
  lineDelay?: number;
  waitsForEcho?: boolean;
  endsWithCtrlZ?: boolean;
}

const VERSION = 1;
const isBoolean = (value: unknown): boolean => typeof value === 'boolean';
const isString = (value: unknown): boolean => typeof value === 'string';
const isCount = (value: unknown): boolean => Number.isInteger(value) && (value as number) >= 0;
const isProtocol = (value: unknown): boolean => TRANSFER_PROTOCOLS.some((one) => one === value);

const CHECKS: Record<keyof Choices, (value: unknown) => boolean> = {
  baudRate: (value) => isCount(value) && value !== 0,
  isRtsCts: isBoolean,
  parity: isString,
  port: isString,
  isConnected: isBoolean,
  sendBy: (value) => isProtocol(value) || value === 'typing',
  receiveBy: isProtocol,
  isText: isBoolean,
  characterDelay: isCount,
  lineDelay: isCount,
  waitsForEcho: isBoolean,
  endsWithCtrlZ: isBoolean,
};

/** Whatever is missing, damaged or out of reach is left out. */
export function loadChoices(key: string): Choices {
  try {
    const stored = JSON.parse(localStorage.getItem(key) ?? '{}') as Record<string, unknown>;
    const valid = Object.entries(CHECKS).filter(([name, check]) => check(stored[name]));
    if (stored.version !== VERSION) return {};
    return Object.fromEntries(valid.map(([name]) => [name, stored[name]]));
  } catch {
    return {};
  }
}

export function saveChoices(key: string, choices: Choices): void {
  try {
    localStorage.setItem(key, JSON.stringify({ version: VERSION, ...choices }));
  } catch {
    // The browser allows no storage, so the choices last as long as the page.
  }
}
