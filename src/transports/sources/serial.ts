// Web Serial: https://wicg.github.io/serial/
import { models } from '../../models/catalogue.js';
import { withParity } from '../../models/line-format.js';
import type { LineErrorKind } from '../../terminal/terminal.js';
import { terminalOf, type TerminalOrElement } from '../../terminal/terminal-of.js';
import { characterTime } from '../pacer.js';
import { portOf, type PortName } from '../connection/port.js';
import { sleep } from '../timing.js';
import { ignore, reasonOf, type Ending, type Transport } from '../transport.js';

/** The part of `SerialPort` that is used. */
export interface SerialDevice {
  readonly readable: ReadableStream<Uint8Array> | null;
  readonly writable: WritableStream<Uint8Array> | null;
  readonly connected?: boolean;
  getInfo?(): { usbVendorId?: number; usbProductId?: number };
  open(options: PortOptions): Promise<void>;
  close(): Promise<void>;
  setSignals(signals: {
    dataTerminalReady?: boolean;
    requestToSend?: boolean;
    break?: boolean;
  }): Promise<void>;
  getSignals(): Promise<{
    dataCarrierDetect: boolean;
    clearToSend?: boolean;
    dataSetReady?: boolean;
  }>;
}

export interface SerialOptions {
  /** `aux` connects a peripheral instead of the host. */
  port?: PortName;
  /** Replaces the terminal's rate, for a board faster than any of these terminals. */
  baudRate?: number;
  /** `hardware` is RTS/CTS. The default, `none`, suits a three-wire cable. */
  flowControl?: 'none' | 'hardware';
}

interface PortOptions extends Omit<SerialOptions, 'port'> {
  baudRate: number;
  dataBits?: 7 | 8;
  stopBits?: 1 | 2;
  parity?: 'none' | 'even' | 'odd';
  bufferSize?: number;
}

/** These leave the port open, with a new `readable`. */
const LINE_ERRORS: Record<string, LineErrorKind | undefined> = {
  ParityError: 'parity',
  FramingError: 'framing',
  BufferOverrunError: 'overrun',
  BreakError: 'break',
};
const POLL_MILLISECONDS = 250;

/** A cable that shows no modem signal for this long after RTS has only three wires. */
const THREE_WIRES_MILLISECONDS = 2000;
const CTS_POLL_MILLISECONDS = 10;
/** Reopening loses what arrives meanwhile, so after a transfer it waits this long for the prompt. */
const PROMPT_MILLISECONDS = 250;

/** Opening, closing and writing take turns on a port, from one connection to the next too. */
const TURN: unique symbol = Symbol.for('vdt-terminal serial turn');

/**
 * Opens a port to suit the terminal, and keeps it so. A port that is already open is used as it is,
 * and left open.
 */
export function serial(
  port: SerialDevice & { [TURN]?: Promise<unknown> },
  target: TerminalOrElement,
  { port: portName, baudRate, flowControl = 'none' }: SerialOptions = {},
): Transport {
  const terminal = terminalOf(target);
  const isMain = portName !== 'aux';
  const stop = new AbortController();
  const { signal } = stop;
  let isOurs: boolean | undefined;
  let format: PortOptions | undefined;
  let reader: ReadableStreamDefaultReader<Uint8Array> | undefined;
  let ending: Ending | undefined;
  let hasCarrier: boolean | undefined;
  /** Unknown until a signal has been seen, or waited for in vain. */
  let hasModemSignals: boolean | undefined;

  function inTurn(action: () => Promise<unknown>): Promise<unknown> {
    const result = Promise.resolve(port[TURN]).then(action);
    port[TURN] = result.catch(ignore);
    return result;
  }

  /** The port does even and odd parity. Mark and space are the eighth data bit, from the terminal. */
  function wantedFormat(): PortOptions {
    const { receiveBaud, auxBaud, dataBits, parity, transmitStopBits } = terminal.lineFormat;
    const needsEight = isMain && terminal.borrower?.dataBits === 8;
    const isComputed = dataBits === 7 && !needsEight && (parity === 'even' || parity === 'odd');
    return {
      baudRate: baudRate ?? Math.round(isMain ? receiveBaud : auxBaud),
      dataBits: isComputed ? 7 : 8,
      parity: isComputed ? parity : 'none',
      stopBits: transmitStopBits,
      flowControl,
      bufferSize: 4096,
    };
  }

  /** In half duplex the terminal turns the line round with RTS, unless the port has that job. */
  const drivesRts = flowControl !== 'hardware';
  const turnsLine = (): boolean => isMain && drivesRts && terminal.settings.duplex === 'half';
  const setSignals: SerialDevice['setSignals'] = (signals) =>
    port.setSignals(signals).catch(ignore);

  async function open(): Promise<void> {
    const wanted = wantedFormat();
    if (signal.aborted || !(isOurs ??= !port.readable)) return;
    if (JSON.stringify(wanted) !== JSON.stringify(format)) {
      await close();
      await port.open(wanted);
      format = wanted;
    }
    await setSignals({
      dataTerminalReady: true,
      ...(drivesRts && { requestToSend: !turnsLine() || terminal.requestToSend }),
    });
  }

  async function close(): Promise<void> {
    dropReader();
    if (!format) return;
    format = undefined;
    // Closing a port discards what it has not sent.
    await withWriter((writer) => writer.close()).catch(ignore);
    await port.close().catch(ignore);
  }

  function dropReader(): void {
    reader?.releaseLock();
    reader = undefined;
  }

  async function read(): Promise<Uint8Array | undefined> {
    for (;;) {
      for (let waited; !reader && waited !== opening;) await (waited = opening);
      if (signal.aborted || !port.readable) return;
      const own = (reader ??= port.readable.getReader());
      try {
        const { value } = await own.read();
        return value && (format?.dataBits === 7 ? value.map(restoreParity) : value);
      } catch (error) {
        // Reopening takes the reader away.
        if (own !== reader) continue;
        dropReader();
        const kind = LINE_ERRORS[(error as Error).name];
        if (!kind) return fail(error);
        if (isMain && !terminal.borrower) terminal.lineError(kind);
      }
    }
  }

  /** The port has checked the bit and removed it. A terminal that checks too must find it right. */
  function restoreParity(byte: number): number {
    return withParity(byte, format!.parity === 'odd' ? 'odd' : 'even');
  }

  async function withWriter(
    action: (writer: WritableStreamDefaultWriter<Uint8Array>) => Promise<void>,
  ): Promise<void> {
    if (signal.aborted) return;
    const writer = port.writable!.getWriter();
    // Hardware flow control can hold a write, or a flush, for ever.
    const abort = (): unknown => writer.abort().catch(ignore);
    signal.addEventListener('abort', abort);
    try {
      await action(writer);
    } finally {
      signal.removeEventListener('abort', abort);
      writer.releaseLock();
    }
  }

  async function write(bytes: Uint8Array): Promise<void> {
    if (turnsLine()) await takeLine();
    await withWriter((writer) =>
      writer.write(format?.dataBits === 7 ? bytes.map((byte) => byte & 0x7f) : bytes),
    );
    if (!turnsLine() || terminal.requestToSend) return;
    await sleep((bytes.length + 1) * characterTime(terminal, 'transmit'), signal);
    await setSignals({ requestToSend: false });
  }

  /** Esprit II 5.1.8, Regent 200 section 7: raise RTS, and wait for CTS. */
  async function takeLine(): Promise<void> {
    await setSignals({ requestToSend: true });
    const deadline = performance.now() + THREE_WIRES_MILLISECONDS;
    while (hasModemSignals !== false && !signal.aborted && turnsLine()) {
      if ((await getSignals())?.clearToSend !== false) return;
      if (performance.now() >= deadline) hasModemSignals ??= false;
      await sleep(CTS_POLL_MILLISECONDS, signal);
    }
  }

  async function getSignals(): Promise<Awaited<ReturnType<SerialDevice['getSignals']>> | void> {
    const signals = await port.getSignals().catch(ignore);
    if (signals?.clearToSend || signals?.dataSetReady || signals?.dataCarrierDetect)
      hasModemSignals = true;
    return signals;
  }

  async function watchCarrier(): Promise<void> {
    for (; !signal.aborted; await sleep(POLL_MILLISECONDS, signal)) {
      const signals = await getSignals();
      if (signals && !signal.aborted) setCarrier(signals.dataCarrierDetect);
    }
  }

  async function followLoan(): Promise<unknown> {
    if (!isOurs || JSON.stringify(wantedFormat()) === JSON.stringify(format)) return;
    if (!terminal.borrower) await sleep(PROMPT_MILLISECONDS, signal);
    return reopen();
  }

  function setCarrier(isPresent: boolean): void {
    if (isPresent === hasCarrier) return;
    hasCarrier = isPresent;
    portOf(terminal).holdReady(stop, isPresent);
  }

  function fail(error: unknown): undefined {
    ending = { reason: reasonOf(error), failed: true };
  }

  const opened = inTurn(open);
  /** The latest opening. Reading waits for it, but not for writes, which may be held up. */
  let opening: Promise<unknown> = opened.then(() => void (isMain && watchCarrier()), fail);
  const reopen = (): unknown => (opening = inTurn(open).catch(fail));
  terminal.addEventListener('settings', reopen);

  return {
    readable: new ReadableStream(
      {
        async pull(controller) {
          const bytes = await read();
          if (bytes) return controller.enqueue(bytes);
          ending ??= { reason: 'the serial port was closed or unplugged' };
          controller.close();
        },
      },
      // Reading no further ahead than asked keeps error characters in their place among the data.
      { highWaterMark: 0 },
    ),
    writable: new WritableStream({ write: (bytes) => inTurn(() => write(bytes)) as Promise<void> }),
    opened,
    hasCarrierSignal: isMain,
    followLoan,
    get ending() {
      return ending;
    },
    sendBreak: () =>
      inTurn(async () => {
        await setSignals({ break: true });
        await sleep(models[terminal.model].breakMilliseconds, signal);
        await setSignals({ break: false });
      }),
    release() {
      stop.abort();
      terminal.removeEventListener('settings', reopen);
      dropReader();
      if (hasCarrier) setCarrier(false);
      return inTurn(close);
    },
  };
}
