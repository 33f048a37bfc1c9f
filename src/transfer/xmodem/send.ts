import { join, latin1, withoutParity } from '../bytes.js';
import { FileWindow } from '../file-window.js';
import type { Party, Session } from '../session.js';
import { cancelledByHost, hostHasLeft } from '../transfer-error.js';
import type { Parser, Patience, Wire } from '../wire.js';
import {
  ACK,
  cancellation,
  encodeBlock,
  encodeHeader,
  endsInCancel,
  EOT,
  LONG,
  NAK,
  parseCancel,
  SHORT,
  WANT_CRC,
  type Check,
  type Variant,
} from './blocks.js';

/** A C that does not end a word in capitals, such as CRC. CP/M's programs may add a K. */
const CRC_REQUEST = /(?<![ABD-JL-Z])CK?$/;
/** What no banner ends with, so that there is no need to see whether more follows. */
const SURE_REQUEST = /(\x15|CCC)$/;
/** After this many NAKs of the first block, the other check is tried. */
const NAKS_OF_A_CHECK = 3;

/** What a receiver must acknowledge. */
interface Message {
  name: string;
  encode(): Uint8Array;
  /** The receiver may end once it has this, and some lose their last ACK as they do. */
  isLast?: boolean;
}

export class XmodemSender implements Party {
  readonly cancellation = cancellation;
  readonly parse = parserOf([ACK, NAK]);
  readonly #files: File[];
  readonly #session: Session;
  readonly #wire: Wire;
  readonly #variant: Variant;
  #check: Check = 'crc';
  /** Whether the receiver has taken a block, which settles the check. */
  #hasBegun = false;

  constructor(session: Session, files: File[], variant: Variant) {
    this.#files = files;
    this.#session = session;
    this.#wire = session.wire;
    this.#variant = variant;
  }

  async run(): Promise<void> {
    const files = this.#files;
    this.#session.report(0, files[0].size, files[0].name, 0);
    this.#check = await this.#awaitReceiver();
    if (this.#variant !== 'ymodem') return this.#sendFile(files[0], 0);
    for (const [index, file] of files.entries()) {
      await this.#deliver(this.#block(0, encodeHeader(file), `the header of ${file.name}`));
      await this.#awaitRequest();
      await this.#sendFile(file, index);
      await this.#awaitRequest();
    }
    await this.#deliver({
      ...this.#block(0, encodeHeader(), 'the end of the batch'),
      isLast: true,
    });
  }

  /** The request is the last thing that the host says, and it may have said it already. */
  async #awaitReceiver(): Promise<Check> {
    const { previous, longestWait, pause } = this.#session;
    for (;;) {
      if (endsInCancel(this.#wire.noise)) throw cancelledByHost();
      const said = lastWords(join(previous, this.#wire.noise));
      const check = said.endsWith('\x15') ? 'checksum' : CRC_REQUEST.test(said) && 'crc';
      if (check && SURE_REQUEST.test(said)) return check;
      const wait = check ? pause : longestWait - this.#session.elapsed;
      if (!(await this.#wire.more(wait)) && check) return check;
      this.#wire.pass();
      this.#session.checkStart('receiving');
    }
  }

  /** YMODEM's receiver asks again for each header and each file. If that is lost, no matter. */
  async #awaitRequest(): Promise<void> {
    await this.#seek(this.#session.patienceAfter(0), [WANT_CRC, NAK]);
  }

  async #sendFile(file: File, index: number): Promise<void> {
    const window = new FileWindow(file);
    for (let offset = 0, number = 1; offset < file.size; number++) {
      this.#session.report(offset, file.size, file.name, index);
      // A receiver that is too old for CRCs is too old for long blocks.
      const takesLong = this.#variant !== 'xmodem' && this.#check === 'crc';
      // Short blocks at the end keep the padding short.
      const isLong = takesLong && file.size - offset > LONG - SHORT;
      const data = await window.read(offset, isLong ? LONG : SHORT);
      await this.#deliver(this.#block(number, data, `block ${number}`));
      offset += data.length;
    }
    this.#session.report(file.size, file.size, file.name, index);
    await this.#deliver({
      name: 'the end of the file',
      encode: () => Uint8Array.of(EOT),
      isLast: this.#variant !== 'ymodem',
    });
  }

  #block(number: number, data: Uint8Array, name: string): Message {
    return { name, encode: () => encodeBlock(number, data, this.#check) };
  }

  async #deliver({ name, encode, isLast }: Message): Promise<void> {
    const session = this.#session;
    for (let tries = 1; ; tries++) {
      const bytes = encode();
      const isEnd = bytes.length === 1;
      this.#dropStaleReplies();
      const start = performance.now();
      await session.write(bytes);
      const patience = session.patienceAfter(bytes.length);
      let reply = await this.#reply(patience);
      if (!reply && this.#wire.hearsText) {
        // Another EOT would log a shell out.
        if (isLast) return;
        reply = await this.#replyAfterText();
      }
      if (reply === ACK) {
        // If a NAK crossed the first copy, each copy gets an ACK.
        if (tries > 1 && !isEnd && !isLast) await this.#letSettle(performance.now() - start);
        this.#hasBegun = true;
        return session.succeed();
      }
      // Many receivers refuse the first EOT, to be sure of it.
      if (!isEnd || tries > 1) session.fail(name, !reply && !this.#wire.noise.length);
      if (!this.#hasBegun) this.#reconsiderCheck(reply, tries);
    }
  }

  /** The C that was taken for a request may have been text, or the receiver may have fallen back. */
  #reconsiderCheck(reply: number | undefined, tries: number): void {
    if (reply === WANT_CRC) this.#check = 'crc';
    else if (tries % NAKS_OF_A_CHECK === 0)
      this.#check = this.#check === 'crc' ? 'checksum' : 'crc';
  }

  /** A receiver that is still there will ask again when its own time is up. */
  async #replyAfterText(): Promise<number> {
    const deadline = performance.now() + 2 * this.#session.timeout;
    while (performance.now() < deadline) {
      const reply = await this.#reply(this.#session.patienceAfter(0));
      if (reply) return reply;
    }
    throw hostHasLeft();
  }

  async #reply(patience: Patience): Promise<number | undefined> {
    const reply = await this.#seek(patience, [ACK, NAK]);
    return reply ?? (CRC_REQUEST.test(lastWords(this.#wire.noise)) ? WANT_CRC : undefined);
  }

  async #seek(patience: Patience, wanted: number[]): Promise<number | undefined> {
    const reply = await this.#wire.seek(parserOf(wanted), patience);
    if (reply === 'cancel') throw cancelledByHost();
    return reply;
  }

  /** Gives the reply to a second copy the time to come. */
  async #letSettle(roundTrip: number): Promise<void> {
    await this.#wire.more(
      Math.min(1.5 * roundTrip + this.#session.pause / 2, this.#session.timeout),
    );
  }

  #dropStaleReplies(): void {
    if (endsInCancel(this.#wire.pending)) throw cancelledByHost();
    this.#wire.pass();
  }
}

function parserOf(replies: number[]): Parser<number | 'cancel'> {
  return (bytes) =>
    replies.includes(bytes[0]) ? { packet: bytes[0], length: 1 } : parseCancel(bytes);
}

function lastWords(bytes: Uint8Array): string {
  return latin1(withoutParity(bytes.subarray(-3)));
}
