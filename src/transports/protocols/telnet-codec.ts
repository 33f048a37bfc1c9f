// The client's half of telnet: RFC 854, with RFCs 856 (BINARY), 857 (ECHO), 858 (SGA),
// 1073 (NAWS) and 1091 (TERMINAL-TYPE).
import { toBytes } from '../../terminal/bytes.js';

const enum Command {
  Se = 240,
  DataMark = 242,
  Break,
  Sb = 250,
  Will,
  Wont,
  Do,
  Dont,
  Iac,
}

const enum Option {
  Binary = 0,
  Echo = 1,
  SuppressGoAhead = 3,
  TerminalType = 24,
  WindowSize = 31,
}

const enum State {
  Data,
  AfterCr,
  Command,
  Option,
  Subnegotiation,
  SubnegotiationCommand,
}

const CR = 13;
const LF = 10;
const NUL = 0;
/** Ctrl+C, Ctrl+O, Ctrl+Z, Ctrl+\ and DEL, at which a host may flush its output. */
const INTERRUPTS = [0x03, 0x0f, 0x1a, 0x1c, 0x7f];
const IS = 0;
const SEND = 1;
const OURS = [Option.Binary, Option.SuppressGoAhead, Option.TerminalType, Option.WindowSize];
const THEIRS = [Option.Binary, Option.Echo, Option.SuppressGoAhead];

/** What the host may ask about. A Terminal fits. */
export interface TelnetClient {
  readonly terminfo: string;
  readonly hostRows: number;
  readonly columns: number;
}

/**
 * It answers only a change, or to refuse, and never the answer to a request of its own. So no
 * negotiation can loop (RFC 1143).
 */
export class TelnetCodec {
  readonly #client: TelnetClient;
  readonly #ours = new Set<number>();
  readonly #theirs = new Set<number>();
  readonly #replies: number[] = [];
  #state = State.Data;
  #verb = 0;
  /** No subnegotiation that we answer is longer than two bytes, so no more are kept. */
  #subject: number[] = [];
  #reportedSize = '';
  #isAfterCr = false;
  #hasEightBitHost = false;
  #hasInterrupted = false;
  /** While a file is being moved: the verbs that will undo what was asked for it. */
  #undoing?: Command[];
  /** How many answers about BINARY are due, for our side and for the host's. */
  readonly #due = { ours: 0, theirs: 0 };

  constructor(client: TelnetClient) {
    this.#client = client;
  }

  /** The last byte sent was a CR, which is still owed its LF or NUL. */
  get isAfterCr(): boolean {
    return this.#isAfterCr;
  }

  get awaitsAnswer(): boolean {
    return this.#due.ours + this.#due.theirs > 0;
  }

  /** Asks for BINARY both ways. Even if it is refused, every byte now passes as data. */
  beginBinary(): void {
    if (this.#undoing) return;
    this.#undoing = [];
    // Each refusal is the code after its consent.
    for (const verb of [Command.Will, Command.Do]) {
      const isOurs = verb === Command.Will;
      const isOn = (isOurs ? this.#ours : this.#theirs).has(Option.Binary);
      if (isOn && !this.#due[isOurs ? 'ours' : 'theirs']) continue;
      this.#ask(verb);
      this.#undoing.push(verb + 1);
    }
  }

  endBinary(): void {
    for (const verb of this.#undoing ?? []) {
      const isOurs = verb === Command.Wont;
      if ((isOurs ? this.#ours : this.#theirs).has(Option.Binary)) this.#ask(verb);
      if (isOurs) this.#ours.delete(Option.Binary);
    }
    this.#undoing = undefined;
  }

  #ask(verb: Command): void {
    this.#due[verb < Command.Do ? 'ours' : 'theirs']++;
    this.#replies.push(Command.Iac, verb, Option.Binary);
  }

  /** Returns the data among the bytes. Commands may be split anywhere. */
  decode(bytes: Uint8Array): Uint8Array {
    const data = new Uint8Array(bytes.length);
    let length = 0;
    for (let index = 0; index < bytes.length; index++) {
      const byte = bytes[index];
      if (!this.#isData(byte)) continue;
      if (!this.#undoing && byte === Command.DataMark && this.#isLoneDataMark(index === 0)) {
        this.#hasInterrupted = false;
        continue;
      }
      this.#hasEightBitHost ||= byte > 0x7f && !this.#undoing;
      data[length++] = byte;
    }
    return data.subarray(0, length);
  }

  /** Likewise for Unicode, in which an IAC that starts no command is the letter ÿ. */
  decodeText(text: string): string {
    return text.replace(/[^]/g, (character, index: number) => {
      const next = text.charCodeAt(index + 1);
      const isLetter =
        character === '\xff' &&
        this.#state === State.Data &&
        (next < Command.Se || next > Command.Iac);
      return isLetter || this.#isData(character.charCodeAt(0)) ? character : '';
    });
  }

  /** With `mayGoOn`, a last CR is left for the next call to give its LF or NUL. */
  encode(bytes: Iterable<number>, mayGoOn = false): Uint8Array<ArrayBuffer> {
    const encoded: number[] = [];
    for (const byte of bytes) {
      if (this.#isAfterCr && (byte !== LF || this.#undoing)) encoded.push(NUL);
      encoded.push(byte);
      if (byte === Command.Iac) encoded.push(byte);
      this.#isAfterCr = byte === CR && !this.#ours.has(Option.Binary);
      this.#hasInterrupted = INTERRUPTS.includes(byte & 0x7f);
    }
    if (this.#isAfterCr && !mayGoOn) {
      encoded.push(NUL);
      this.#isAfterCr = false;
    }
    return Uint8Array.from(encoded);
  }

  encodeBreak(): Uint8Array<ArrayBuffer> {
    this.#hasInterrupted = true;
    return this.#encodeCommands([Command.Iac, Command.Break]);
  }

  /** The answers that are owed to the host, and the screen's size if that is news. */
  takeReplies(): Uint8Array<ArrayBuffer> {
    const { hostRows: rows, columns } = this.#client;
    const size = this.#ours.has(Option.WindowSize) && [0, columns, 0, rows];
    if (size && `${size}` !== this.#reportedSize) this.#subnegotiate(Option.WindowSize, size);
    this.#reportedSize = `${size}`;
    return this.#encodeCommands(this.#replies.splice(0));
  }

  /** No command may come between a CR and its NUL. */
  #encodeCommands(commands: number[]): Uint8Array<ArrayBuffer> {
    return Uint8Array.from(commands.length ? [...this.encode([]), ...commands] : []);
  }

  /**
   * A Synch is IAC DM, with the IAC sent as urgent data, which a bridge's socket drops. From a
   * seven-bit host, what is left can be nothing else. From another, it is known by following an
   * interrupt and starting a chunk, since a read stops at the urgent mark.
   */
  #isLoneDataMark(startsChunk: boolean): boolean {
    const isSevenBit = !this.#hasEightBitHost && !this.#theirs.has(Option.Binary);
    return isSevenBit || (this.#hasInterrupted && startsChunk);
  }

  #isData(byte: number): boolean {
    const state = this.#state;
    this.#state = State.Data;
    switch (state) {
      case State.Command:
        return this.#command(byte);
      case State.Option:
        this.#negotiate(this.#verb, byte);
        return false;
      case State.Subnegotiation:
        if (byte !== Command.Iac && this.#subject.length < 2) this.#subject.push(byte);
        this.#state = byte === Command.Iac ? State.SubnegotiationCommand : state;
        return false;
      case State.SubnegotiationCommand:
        if (byte === Command.Iac) this.#state = State.Subnegotiation;
        else if (byte === Command.Se) this.#answerSubnegotiation();
        else this.#command(byte);
        return false;
      default:
        if (byte === Command.Iac) this.#state = State.Command;
        if (byte === CR && !this.#theirs.has(Option.Binary)) this.#state = State.AfterCr;
        return byte !== Command.Iac && !(byte === NUL && state === State.AfterCr);
    }
  }

  /** Returns whether the byte is data: a doubled IAC. */
  #command(byte: number): boolean {
    this.#verb = byte;
    if (byte === Command.DataMark) this.#hasInterrupted = false;
    this.#subject = [];
    if (byte === Command.Sb) this.#state = State.Subnegotiation;
    else if (byte >= Command.Will && byte <= Command.Dont) this.#state = State.Option;
    return byte === Command.Iac;
  }

  #negotiate(verb: Command, option: number): void {
    const isOurs = verb >= Command.Do;
    const enabled = isOurs ? this.#ours : this.#theirs;
    const isRequest = verb === Command.Do || verb === Command.Will;
    const side = isOurs ? 'ours' : 'theirs';
    if (option === Option.Binary && this.#due[side]) {
      this.#due[side]--;
      enabled[isRequest ? 'add' : 'delete'](option);
    }
    if (isRequest === enabled.has(option)) return;
    const agrees = isRequest && (isOurs ? OURS : THEIRS).includes(option);
    enabled[agrees ? 'add' : 'delete'](option);
    // Each refusal is the code after its consent.
    this.#replies.push(Command.Iac, (isOurs ? Command.Will : Command.Do) + +!agrees, option);
  }

  #answerSubnegotiation(): void {
    const [option, request] = this.#subject;
    if (option !== Option.TerminalType || request !== SEND || !this.#ours.has(option)) return;
    this.#subnegotiate(option, [IS, ...toBytes(this.#client.terminfo)]);
  }

  /** Names are ASCII and no screen has 255 rows or columns, so there is no IAC to double. */
  #subnegotiate(option: Option, data: number[]): void {
    this.#replies.push(Command.Iac, Command.Sb, option, ...data, Command.Iac, Command.Se);
  }
}
