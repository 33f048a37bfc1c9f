// Packets to and from the other Kermit, on the terms that have been agreed so far.
import { decodeText, join } from '../bytes.js';
import type { Session } from '../session.js';
import { hostHasLeft, TransferError } from '../transfer-error.js';
import type { Parser } from '../wire.js';
import { encodePacket, parsePacket, Type, type Arrival, type Packet } from './packets.js';
import { decodeData, encodeData } from './prefixing.js';
import { agree, offer, type Terms } from './terms.js';

export const NO_DATA = new Uint8Array(0);
/** A packet's line end, which may come after the packet has been taken. */
const LINE_END = 2;

export abstract class Link {
  terms: Terms = agree(offer(8), NO_DATA);
  /** The number of the packet that is being exchanged. */
  number = 0;
  /** Seven, once either end is known to use parity. */
  dataBits: 7 | 8;
  isAgreed = false;
  protected readonly session: Session;
  #lastLength = 0;

  constructor(session: Session) {
    this.session = session;
    this.dataBits = session.dataBits;
  }

  /** The first packets are ASCII, so any bit 7 in them is parity. */
  readonly parse: Parser<Arrival> = (bytes) =>
    parsePacket(bytes, this.terms.check, this.isAgreed ? this.dataBits : 7);

  cancellation(reason: string): Uint8Array {
    return this.frame(Type.Error, this.encodeText(reason));
  }

  agree(ours: Uint8Array, theirs: Uint8Array): void {
    this.terms = agree(ours, theirs);
    this.isAgreed = true;
    if (this.terms.ours.eighthBit) this.dataBits = 7;
  }

  advance(): void {
    this.number = (this.number + 1) % 64;
    this.session.succeed();
  }

  /** How far a packet's number is ahead of ours: 63 is the one before. */
  lead({ number }: Packet): number {
    return (number - this.number + 64) % 64;
  }

  frame(type: string, data: Uint8Array = NO_DATA): Uint8Array {
    const { padding, check, end } = this.terms;
    return join(padding, encodePacket({ type, number: this.number, data }, check), [end]);
  }

  async write(frame: Uint8Array): Promise<void> {
    this.#lastLength = frame.length;
    await this.session.write(frame);
  }

  /** As much as fits in a packet. What the line cannot carry becomes "_". */
  encodeText(text: string): Uint8Array {
    const carried = this.carriesEightBits ? text : text.replace(/[^\0-\x7f]/gu, '_');
    return encodeData(new TextEncoder().encode(carried), this.terms.room, this.terms.ours).data;
  }

  get carriesEightBits(): boolean {
    return this.isAgreed && (this.dataBits === 8 || !!this.terms.ours.eighthBit);
  }

  decode({ data }: Packet): Uint8Array {
    return decodeData(data, this.terms.theirs);
  }

  /** The next good packet that `isWanted`, or else what came in its place. An error packet throws. */
  async read(
    isWanted: (packet: Packet) => boolean,
  ): Promise<Packet | 'damaged' | 'text' | 'silence'> {
    const { wire, timeout } = this.session;
    // A banner is worth a quick second try, but a command line that echoes each try is not.
    const isEchoed = !this.isAgreed && this.session.elapsed > timeout / 4;
    const ignoredNoise = isEchoed ? Infinity : LINE_END;
    const patience = { ...this.session.patienceAfter(this.#lastLength), ignoredNoise };
    // Packets are numbered both ways, so an early second try does no harm.
    const deadline = performance.now() + patience.timeout - timeout / 2;
    for (let left; (left = deadline - performance.now()) > 0;) {
      const arrival = await wire.seek(this.parse, { ...patience, timeout: left });
      if (!arrival) return this.#describeNoise();
      if (arrival === 'damaged') return arrival;
      if ((wire.pending[0] & 0x7f) === 0x0d) wire.skip(1);
      if (arrival.hasParity) this.dataBits = 7;
      if (arrival.type === Type.Error) throw this.#errorOf(arrival);
      if (isWanted(arrival)) return arrival;
    }
    return 'damaged';
  }

  /** Counts a failed try. Until the host's Kermit has answered, only time counts. */
  fail(name: string, arrival: Packet | string, hostsPart: 'sending' | 'receiving'): void {
    if (!this.isAgreed && typeof arrival === 'string') this.session.checkStart(hostsPart);
    else this.session.fail(name, arrival === 'silence');
  }

  /** After text from the host, waits for a sign that its Kermit is still there. */
  async readAfterText(isWanted: (packet: Packet) => boolean): Promise<Packet | 'damaged'> {
    const deadline = performance.now() + 2 * this.session.timeout;
    while (performance.now() < deadline) {
      const arrival = await this.read(isWanted);
      if (arrival !== 'text' && arrival !== 'silence') return arrival;
    }
    throw hostHasLeft();
  }

  /** What is left of a packet that has lost its mark ends in CR, as no prompt does. */
  #describeNoise(): 'damaged' | 'text' | 'silence' {
    const { noise, hearsText } = this.session.wire;
    if (hearsText && (noise.at(-1)! & 0x7f) !== 0x0d) return 'text';
    return noise.length > LINE_END ? 'damaged' : 'silence';
  }

  #errorOf(packet: Packet): TransferError {
    const text = decodeText(this.decode(packet))
      .replace(/\p{Cc}/gu, ' ')
      .trim();
    return new TransferError('cancelled', `The host cancelled the transfer: ${text}`);
  }
}
