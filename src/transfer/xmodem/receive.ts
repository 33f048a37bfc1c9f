import { join } from '../bytes.js';
import type { Inbox } from '../inbox.js';
import type { Party, Session } from '../session.js';
import { cancelledByHost, TransferError } from '../transfer-error.js';
import type { Parsed, Wire } from '../wire.js';
import {
  ACK,
  cancellation,
  endsInCancel,
  EOT,
  NAK,
  parseBlock,
  parseCancel,
  parseHeader,
  SHORT,
  WANT_CRC,
  type Block,
  type Variant,
} from './blocks.js';

/** A sender that has not answered this many requests for CRCs is asked for checksums. */
const CRC_REQUESTS = 3;
/** The time between requests, as a share of the time-out. */
const REQUEST_INTERVAL = 0.3;

type Arrival = Block | 'end' | 'noise' | 'silence';

export class XmodemReceiver implements Party {
  readonly cancellation = cancellation;
  readonly #session: Session;
  readonly #wire: Wire;
  readonly #inbox: Inbox;
  readonly #isBatch: boolean;
  /** Whether a sender has shown itself. */
  #hasBegun = false;
  #allowsChecksum = false;
  /** There were two CANs among noise, which may have been a damaged block's data. */
  #mayBeCancelled = false;

  constructor(session: Session, inbox: Inbox, variant: Variant) {
    this.#session = session;
    this.#wire = session.wire;
    this.#inbox = inbox;
    this.#isBatch = variant === 'ymodem';
  }

  async run(): Promise<void> {
    if (!this.#isBatch) {
      this.#inbox.open({});
      return this.#receiveFile();
    }
    for (let header; (header = parseHeader(await this.#receiveHeader()));) {
      this.#inbox.open(header);
      await this.#say(ACK);
      await this.#receiveFile();
    }
    await this.#say(ACK);
  }

  async #receiveHeader(): Promise<Uint8Array> {
    for (let request = [this.#request()]; ;) {
      await this.#say(...request);
      const arrival = await this.#listen(true);
      if (typeof arrival === 'object' && arrival.check) {
        if (arrival.number) throw mismatch('XMODEM', 'YMODEM');
        this.#session.succeed();
        return arrival.data;
      }
      this.#fail("a file's header", arrival);
      // The ACK of the last file's end was lost.
      const isRepeated = arrival === 'end' && this.#hasBegun;
      request = isRepeated ? [ACK, this.#request()] : [this.#request()];
    }
  }

  async #receiveFile(): Promise<void> {
    let number = 1;
    let hasHeardEnd = false;
    for (let reply = [this.#request()]; ;) {
      await this.#say(...reply);
      const arrival = await this.#listen(number === 1);
      if (arrival === 'end') {
        // One byte of noise can look like an EOT, but only a sender says it again.
        if (hasHeardEnd || this.#inbox.isComplete) break;
        hasHeardEnd = true;
        reply = [NAK];
      } else if (typeof arrival === 'string' || !arrival.check) {
        hasHeardEnd &&= typeof arrival === 'string';
        this.#fail(`block ${number}`, arrival);
        reply = [number === 1 && typeof arrival === 'string' ? this.#request() : NAK];
      } else if (arrival.number === (number & 0xff)) {
        hasHeardEnd = false;
        number++;
        this.#session.succeed();
        this.#inbox.add(arrival.data);
        reply = [ACK];
      } else {
        hasHeardEnd = false;
        reply = await this.#replyToStray(arrival, number);
      }
    }
    await this.#inbox.close();
    await this.#say(ACK);
  }

  /** For a good block that is not the one expected. */
  async #replyToStray(block: Block, expected: number): Promise<number[]> {
    if (block.number !== ((expected - 1) & 0xff)) {
      const message = `Block ${expected} was lost: the host sent number ${block.number} in its place.`;
      throw new TransferError('damaged', message);
    }
    if (expected === 1 && !this.#isBatch) throw mismatch('YMODEM', 'XMODEM');
    this.#session.fail(`block ${expected - 1}`, false);
    // A sender that goes on has had its ACK, and would take a second for that of the next block.
    if (!(await this.#wire.isQuiet(2 * this.#session.pause))) return [];
    return expected === 1 ? [ACK, this.#request()] : [ACK];
  }

  #request(): number {
    const waited = this.#session.elapsed / this.#session.timeout;
    if (!this.#hasBegun && !this.#isBatch)
      this.#allowsChecksum ||= waited > (CRC_REQUESTS - 0.1) * REQUEST_INTERVAL;
    return this.#allowsChecksum ? NAK : WANT_CRC;
  }

  async #say(...codes: number[]): Promise<void> {
    if (codes.length) await this.#session.write(Uint8Array.from(codes));
  }

  async #listen(isRequesting: boolean): Promise<Arrival> {
    const wire = this.#wire;
    const { timeout, gap, pause } = this.#session;
    const isShort = (isRequesting && !this.#hasBegun) || this.#mayBeCancelled;
    const patience = { timeout: isShort ? timeout * REQUEST_INTERVAL : timeout, gap };
    const arrival = await wire.seek(this.parse, patience);
    if (arrival === 'cancel') throw cancelledByHost();
    if (!arrival) {
      if (this.#mayBeCancelled && wire.noise.length < SHORT / 2) throw cancelledByHost();
      this.#mayBeCancelled = endsInCancel(wire.noise);
      return wire.noise.length ? 'noise' : 'silence';
    }
    if (arrival === 'end' && (await wire.isQuiet(pause / 2))) return arrival;
    if (arrival !== 'end' && arrival.check) {
      if (arrival.check === 'crc' && !this.#hasBegun) this.#allowsChecksum = false;
      this.#hasBegun = true;
      this.#mayBeCancelled = false;
      return arrival;
    }
    // A sender cannot hear until it has finished.
    await wire.drain({ timeout, gap: pause });
    if (arrival === 'end') return 'noise';
    this.#mayBeCancelled = endsInCancel(join(arrival.data, wire.noise));
    return arrival;
  }

  readonly parse = (bytes: Uint8Array): Parsed<Block | 'end' | 'cancel'> => {
    // After anything else, EOT and CAN may be the data of a block whose start was damaged.
    const isFirst = !this.#wire.noise.length && bytes.length === this.#wire.pending.length;
    if (isFirst && bytes[0] === EOT && bytes.length === 1) return { packet: 'end', length: 1 };
    return (isFirst && parseCancel(bytes)) || parseBlock(bytes, this.#allowsChecksum);
  };

  #fail(what: string, arrival: Arrival): void {
    const isWaiting = !this.#hasBegun && typeof arrival === 'string' && arrival !== 'end';
    if (isWaiting) this.#session.checkStart('sending');
    else this.#session.fail(what, arrival === 'silence');
  }
}

function mismatch(theirs: string, ours: string): TransferError {
  return new TransferError('protocol', `The host is sending by ${theirs}, not by ${ours}.`);
}
