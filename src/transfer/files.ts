import { timeOfCharacter } from '../models/line-format.js';
import { terminalOf, type TerminalOrElement } from '../terminal/terminal-of.js';
import { nextTask } from '../transports/timing.js';
import { ignore, reasonOf } from '../transports/transport.js';
import { borrowLine } from './borrow-line.js';
import { FILE_LIMIT, Inbox, type InboxOptions } from './inbox.js';
import { KermitReceiver } from './kermit/receive.js';
import { KermitSender } from './kermit/send.js';
import { Session, type Party, type ProgressListener } from './session.js';
import { tooLarge, TransferError } from './transfer-error.js';
import { Wire } from './wire.js';
import { XmodemReceiver } from './xmodem/receive.js';
import { XmodemSender } from './xmodem/send.js';

export const TRANSFER_PROTOCOLS = ['xmodem', 'xmodem-1k', 'ymodem', 'kermit'] as const;
export type TransferProtocol = (typeof TRANSFER_PROTOCOLS)[number];

export interface TransferOptions {
  /** The default is `xmodem`. */
  protocol?: TransferProtocol;
  /** Cancels the transfer, and tells the host. */
  signal?: AbortSignal;
  onProgress?: ProgressListener;
  /** Milliseconds to wait for the host before trying again. The other waits keep in step with it. */
  timeout?: number;
}

export interface ReceiveOptions extends TransferOptions, InboxOptions {}

const USUAL_TIMEOUT = 10_000;

/** Sends files to the receiving program that is running on the host. */
export async function sendFiles(
  terminal: TerminalOrElement,
  files: Iterable<File>,
  options: TransferOptions = {},
): Promise<void> {
  const protocol = protocolOf(options);
  const list = checkFiles(files, protocol);
  await transfer(terminal, options, (session) =>
    protocol === 'kermit'
      ? new KermitSender(session, list)
      : new XmodemSender(session, list, protocol),
  );
}

/** Takes files from the sending program that is running on the host. */
export async function receiveFiles(
  terminal: TerminalOrElement,
  options: ReceiveOptions = {},
): Promise<File[]> {
  const protocol = protocolOf(options);
  let inbox!: Inbox;
  await transfer(terminal, options, (session) => {
    inbox = new Inbox(session, options);
    return protocol === 'kermit'
      ? new KermitReceiver(session, inbox)
      : new XmodemReceiver(session, inbox, protocol);
  });
  return inbox.files;
}

function protocolOf({ protocol = 'xmodem' }: TransferOptions): TransferProtocol {
  if (TRANSFER_PROTOCOLS.includes(protocol)) return protocol;
  throw new RangeError(
    `Unknown protocol "${protocol}". Valid protocols: ${TRANSFER_PROTOCOLS.join(', ')}.`,
  );
}

function checkFiles(files: Iterable<File>, protocol: TransferProtocol): File[] {
  const list = Symbol.iterator in Object(files) ? [...files] : [];
  const isFile = (file: File): boolean => 'arrayBuffer' in Object(file) && !!file.name;
  if (!list.length || !list.every(isFile))
    throw new TypeError('Expected an array of one or more File objects, each with a name.');
  if (list.length > 1 && protocol.startsWith('xmodem'))
    throw new RangeError('XMODEM sends one file at a time. For a batch, use ymodem or kermit.');
  const large = list.find(({ size }) => size > FILE_LIMIT);
  if (large) throw tooLarge(large.name);
  return list;
}

async function transfer(
  given: TerminalOrElement,
  { protocol, signal, onProgress, timeout = USUAL_TIMEOUT }: TransferOptions,
  join: (session: Session) => Party,
): Promise<void> {
  if (!(Number.isFinite(timeout) && timeout > 0))
    throw new RangeError(`The timeout must be a number of milliseconds above 0, not ${timeout}.`);
  const terminal = terminalOf(given);
  signal?.throwIfAborted();
  // The loan is not given the signal, since a cancel needs the line.
  const loan = await borrowLine(terminal, { dataBits: protocol === 'kermit' ? 7 : 8 });
  const wire = new Wire(loan, signal);
  const { previous, dataBits } = loan;
  const characterTime = timeOfCharacter(terminal.lineFormat, 'transmit');
  const session = new Session({ wire, previous, dataBits, characterTime, timeout }, onProgress);
  const party = join(session);
  try {
    await party.run();
  } catch (error) {
    wire.signal = undefined;
    await callOff(session, party, error).catch(ignore);
    throw error;
  } finally {
    // A read that has been answered may not have delivered its bytes yet.
    await nextTask();
    await loan.release(wire.unread);
  }
}

/** Tells the host, unless it knows, and lets the packets that are on their way go by. */
async function callOff({ wire, gap, pause }: Session, party: Party, error: unknown): Promise<void> {
  const isKnown = error instanceof TransferError && ['cancelled', 'refused'].includes(error.reason);
  if (!isKnown) await wire.write(party.cancellation(reasonOf(error)), gap);
  const deadline = performance.now() + 3 * gap;
  const patience = { timeout: 3 * pause, gap: 3 * pause };
  do await wire.seek(party.parse, patience);
  while (performance.now() < deadline && !(await wire.isQuiet(pause)));
}
