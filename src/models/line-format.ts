import { familyOf } from './catalogue.js';
import type { LineFormat, ModelInfo, Settings } from './types.js';

/** Teleprinter speeds have two stop bits. */
const FASTEST_TELEPRINTER = 110;

/** A start bit, and seven data bits with parity or else eight. */
const BITS_BEFORE_STOP = 9;

export type Direction = 'receive' | 'transmit' | 'aux';

/** Milliseconds that one character takes on the line. */
export function timeOfCharacter(format: LineFormat, direction: Direction): number {
  const stopBits = direction === 'transmit' ? format.transmitStopBits : format.receiveStopBits;
  return (1000 * (BITS_BEFORE_STOP + stopBits)) / format[`${direction}Baud`];
}

export function lineFormat(model: ModelInfo, settings: Settings): LineFormat {
  const unusual = familyOf(model).family.line?.(settings);
  const receiveBaud = unusual?.receiveBaud ?? settings.baud!;
  const rate = (own: Settings['auxBaud']): number => (typeof own === 'number' ? own : receiveBaud);
  const isTeleprinter = receiveBaud <= FASTEST_TELEPRINTER && unusual?.transmitStopBits !== 1;
  const receiveStopBits = isTeleprinter ? 2 : 1;
  return {
    receiveBaud,
    transmitBaud: rate(settings.transmitBaud),
    auxBaud: rate(settings.auxBaud),
    dataBits: unusual?.dataBits ?? model.dataBits,
    parity: settings.parity ?? 'space',
    receiveStopBits,
    transmitStopBits: unusual?.transmitStopBits ?? receiveStopBits,
  };
}

/** The byte's low seven bits, and above them the parity bit. */
export function withParity(byte: number, parity: LineFormat['parity']): number {
  let bit = parity === 'odd' || parity === 'mark' ? 0x80 : 0;
  if (parity === 'odd' || parity === 'even')
    for (let rest = byte & 0x7f; rest; rest &= rest - 1) bit ^= 0x80;
  return (byte & 0x7f) | bit;
}
