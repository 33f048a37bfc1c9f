// One pass of each automatic diagnostic: section 3.6.2. Each returns its error message, or null.
import { ASCII, SEVEN_BITS } from '../../ascii';
import * as parity from '../../line/parity';
import * as grid from '../../screen/grid';
import * as selfTest from '../shared/self-test';
import * as keyTable from './key-table';

const USART = memory.data(16, 16);
const LOOP_ROW = 4;

/** The pattern is a bit that rotates from pass to pass. */
export function memoryError(pass: i32): string | null {
  const pattern = 1 << (pass & 7);
  if (!selfTest.romIsIntact()) return 'MEMERR0';
  if (!selfTest.screenHolds(1, pattern)) return 'MEMERR2';
  if (!selfTest.screenHolds(0, pattern)) return 'MEMERR3';
  return selfTest.generatorHolds(pattern) ? null : 'MEMERR4';
}

/** Sends a code to every key address, and reads it back through the translate table. */
export function keyboardError(pass: i32): string | null {
  for (let address = 0; address < keyTable.SIZE; address++) {
    const kept = keyTable.get(address);
    const sent = (address + pass) & keyTable.Entry.All;
    keyTable.set(address, sent);
    const echoed = keyTable.get(address);
    keyTable.set(address, kept);
    if (echoed != sent) return 'KBDERR';
  }
  return null;
}

/** Passes every code through the transmitter's parity and the receiver's check, and shows it. */
export function loopbackError(pass: i32): string | null {
  for (let index = 0; index <= ASCII.DEL; index++) {
    const sent = (index + pass) & SEVEN_BITS;
    v128.store(USART, parity.add(i8x16.splat(i8(sent))));
    const received = i32(load<u8>(USART));
    if (parity.isWrong(received) || (received & SEVEN_BITS) != sent) return 'COMERR';
    grid.set(LOOP_ROW + (index >> 6), index & 63, received & SEVEN_BITS);
  }
  return null;
}
