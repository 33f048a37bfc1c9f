import { FileWindow } from '../file-window.js';
import type { Party, Session } from '../session.js';
import { cancelledByHost, TransferError } from '../transfer-error.js';
import { Link, NO_DATA } from './link.js';
import { LONGEST_SHORT, Type, type Packet } from './packets.js';
import { encodeData } from './prefixing.js';
import { encodeAttributes, offer } from './terms.js';

/** In an ACK: stop this file, stop the batch, and the file is not wanted. */
const [STOP_FILE, STOP_BATCH, REFUSE] = [...'XZN'].map((letter) => letter.charCodeAt(0));
/** At the end of a file: throw it away. */
const DISCARD = Uint8Array.of('D'.charCodeAt(0));
/** Packets start at this length, grow while they get through, and shrink when they do not. */
const FIRST_ROOM = 256;
const SMALLEST_ROOM = 64;
const GROWTH = 1.25;

export class KermitSender extends Link implements Party {
  readonly #files: File[];
  #room = FIRST_ROOM;

  constructor(session: Session, files: File[]) {
    super(session);
    this.#files = files;
  }

  async run(): Promise<void> {
    const files = this.#files;
    this.session.report(0, files[0].size, files[0].name, 0);
    const ours = offer(this.dataBits);
    this.agree(ours, await this.#deliver(Type.Start, 'the start', ours));
    let refusal: TransferError | undefined;
    for (const [index, file] of files.entries()) {
      refusal = await this.#sendFile(file, index);
      await this.#deliver(Type.EndOfFile, 'the end of the file', refusal && DISCARD);
      if (refusal) break;
    }
    await this.#deliver(Type.EndOfBatch, 'the end of the batch');
    if (refusal) throw refusal;
  }

  /** Returns the host's objection, if it has one. */
  async #sendFile(file: File, index: number): Promise<TransferError | undefined> {
    const { terms } = this;
    await this.#deliver(Type.File, `the name of ${file.name}`, this.encodeText(file.name));
    if (terms.hasAttributes) {
      const attributes = encodeAttributes(file.size, terms.room);
      const [answer] = await this.#deliver(Type.Attributes, `the size of ${file.name}`, attributes);
      if (answer === REFUSE) return new TransferError('refused', `The host refused ${file.name}.`);
    }
    const window = new FileWindow(file);
    for (let offset = 0; offset < file.size;) {
      this.session.report(offset, file.size, file.name, index);
      const room = Math.min(Math.floor(this.#room), terms.room);
      // Three characters can stand for a whole run.
      const bytes = await window.read(offset, Math.ceil(room / 3) * LONGEST_SHORT);
      const { data, count } = encodeData(bytes, room, terms.ours);
      if (!this.carriesEightBits && data.some((byte) => byte > 0x7f)) {
        const message = `${file.name} needs eight bits. The line has seven, and the host will not prefix the eighth.`;
        throw new TransferError('protocol', message);
      }
      const [answer] = await this.#deliver(Type.Data, `byte ${offset} of ${file.name}`, data);
      if (answer === STOP_FILE || answer === STOP_BATCH) return cancelledByHost();
      offset += count;
      this.#room = Math.min(this.#room * GROWTH, terms.room);
    }
    this.session.report(file.size, file.size, file.name, index);
  }

  /** Sends a packet until it is acknowledged, and returns the ACK's data. */
  async #deliver(type: string, name: string, data?: Uint8Array): Promise<Uint8Array> {
    const frame = this.frame(type, data);
    // Anything else is an echo, or answers a copy of an earlier packet.
    const isReply = (packet: Packet): boolean =>
      packet.type === Type.Nak || (packet.type === Type.Ack && !this.lead(packet));
    for (;;) {
      await this.write(frame);
      let reply = await this.read(isReply);
      // The host has every file, and may have lost its last ACK as it ended.
      if (type === Type.EndOfBatch && reply === 'text') return NO_DATA;
      if (reply === 'text' && this.isAgreed) reply = await this.readAfterText(isReply);
      if (typeof reply === 'object') {
        // A NAK of the next packet says that this one arrived.
        const isImplied = reply.type === Type.Nak && this.lead(reply) === 1 && this.isAgreed;
        if (reply.type === Type.Ack || isImplied) {
          this.advance();
          return reply.data;
        }
      }
      this.fail(name, reply, 'receiving');
      this.#room = Math.max(this.#room / 2, SMALLEST_ROOM);
    }
  }
}
