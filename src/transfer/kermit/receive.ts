import { decodeText } from '../bytes.js';
import type { Inbox } from '../inbox.js';
import type { Party, Session } from '../session.js';
import { cancelledByHost, TransferError } from '../transfer-error.js';
import { Link } from './link.js';
import { Type, type Packet } from './packets.js';
import { offer, parseAttributes } from './terms.js';

/** At the end of a file: throw it away. */
const DISCARD = 'D'.charCodeAt(0);

export class KermitReceiver extends Link implements Party {
  readonly #inbox: Inbox;
  #lastAck?: Uint8Array;

  constructor(session: Session, inbox: Inbox) {
    super(session);
    this.#inbox = inbox;
  }

  async run(): Promise<void> {
    // A sender that has been waiting has sent its first packet to the screen.
    await this.write(this.frame(Type.Nak));
    const start = await this.#expect('the start', Type.Start);
    const ours = offer(this.dataBits, start.data);
    await this.#acknowledge(ours);
    this.agree(ours, start.data);
    let isWhole = true;
    for (;;) {
      const packet = await this.#expect("a file's name", Type.File, Type.EndOfBatch);
      if (packet.type === Type.EndOfBatch) break;
      this.#inbox.open({ name: decodeText(this.decode(packet)) });
      await this.#acknowledge();
      if (!(await this.#receiveFile())) isWhole = false;
    }
    await this.#acknowledge();
    if (!isWhole) throw cancelledByHost();
  }

  /** Returns false if the host gave the file up. */
  async #receiveFile(): Promise<boolean> {
    for (;;) {
      const packet = await this.#expect('the data', Type.Attributes, Type.Data, Type.EndOfFile);
      if (packet.type === Type.EndOfFile) {
        const isWhole = packet.data[0] !== DISCARD;
        if (isWhole) await this.#inbox.close();
        await this.#acknowledge();
        return isWhole;
      }
      if (packet.type === Type.Data) this.#inbox.add(this.decode(packet));
      else {
        const { size, isExact } = parseAttributes(packet.data);
        this.#inbox.expectRoom(size ?? 0);
        if (isExact) this.#inbox.describe({ size });
      }
      await this.#acknowledge();
    }
  }

  async #acknowledge(data?: Uint8Array): Promise<void> {
    this.#lastAck = this.frame(Type.Ack, data);
    this.advance();
    await this.write(this.#lastAck);
  }

  async #expect(name: string, ...types: string[]): Promise<Packet> {
    const isNoEcho = ({ type }: Packet): boolean => type !== Type.Ack && type !== Type.Nak;
    for (;;) {
      let packet = await this.read(isNoEcho);
      if (packet === 'text' && this.isAgreed) packet = await this.readAfterText(isNoEcho);
      const lead = typeof packet === 'object' ? this.lead(packet) : undefined;
      if (typeof packet === 'object' && !lead) {
        if (types.includes(packet.type)) return packet;
        const message = `Expected ${name}, but the host sent a Kermit packet of type ${packet.type}.`;
        throw new TransferError('protocol', message);
      }
      this.fail(name, packet, 'sending');
      await this.write((lead === 63 && this.#lastAck) || this.frame(Type.Nak));
    }
  }
}
