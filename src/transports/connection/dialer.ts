// Turns whatever a page gives `connect` into a transport.
import { whenReady } from '../../on-demand.js';
import type { Terminal } from '../../terminal/terminal.js';
import type { TtydOptions } from '../protocols/ttyd.js';
import type { ReplayOptions } from '../recordings/replay.js';
import { channel, ownedChannel, webSocket, type Channel } from '../sources/channel.js';
import type { SerialDevice, SerialOptions } from '../sources/serial.js';
import { page } from '../timing.js';
import { ignore, wrap, type Transport } from '../transport.js';
import { extras } from './extras.js';

type Endpoint = Transport | Channel | SerialDevice | string | URL;

/**
 * Whatever can be connected. A function is called for each attempt, so that it can reconnect, and
 * what it returns is closed with the attempt. Its signal aborts then too.
 */
export type Source = Endpoint | ((signal: AbortSignal) => Endpoint | PromiseLike<Endpoint>);

export const PROTOCOLS = ['raw', 'telnet', 'ttyd'] as const;
/** Speaks a protocol over a transport, as `telnet` does. `layer` helps to write one. */
export type ProtocolWrapper = (inner: Transport, terminal: Terminal) => Transport;
export type Protocol = (typeof PROTOCOLS)[number] | ProtocolWrapper;

export interface DialOptions extends SerialOptions, TtydOptions {
  protocol?: Protocol;
  /** Plays a recording's URL again and again. */
  loop?: boolean;
  /** The URL of the timing file, if the recording's URL is a log from `script`. */
  timing?: string | URL;
  /** Whether a raw capture's LF plays as CR LF. */
  convertEol?: ReplayOptions['convertEol'];
}

type Dialled = Transport | Promise<Transport>;
export type Dial = (signal: AbortSignal) => Dialled;

type Kind = 'function' | 'url' | 'serial' | 'streams' | 'channel';

function kindOf(source: Source): Kind {
  const has = (name: string): boolean => name in Object(source);
  if (typeof source === 'function') return 'function';
  if (typeof source === 'string' || source instanceof URL) return 'url';
  if (has('getSignals')) return 'serial';
  if (has('readable') && has('writable')) return 'streams';
  if (has('addEventListener') && (has('send') || has('postMessage'))) return 'channel';
  throw new TypeError(
    'Can connect only to a URL, WebSocket, SerialPort, MessagePort, RTCDataChannel or { readable, writable }.',
  );
}

export function canRedial(source: Source): boolean {
  return ['function', 'url', 'serial'].includes(kindOf(source));
}

/** Returns a function that makes the source's transport, or throws if the arguments are bad. */
export function dialer(source: Source, terminal: Terminal, options: DialOptions): Dial {
  const { protocol = 'raw' } = options;
  if (typeof protocol !== 'function' && !PROTOCOLS.includes(protocol))
    throw new RangeError(
      `Unknown protocol "${protocol}". Valid protocols: ${PROTOCOLS.join(', ')}.`,
    );

  function addProtocol(line: Transport): Dialled {
    if (typeof protocol === 'function') return protocol(line, terminal);
    if (protocol === 'raw') return line;
    if (protocol === 'telnet')
      return whenReady(extras.telnet(), ({ telnet }) => telnet(line, terminal));
    return whenReady(extras.ttyd(), ({ ttyd }) => ttyd(line, terminal, options));
  }

  /** The line is let go if its protocol throws, or cannot be fetched. */
  function speak(line: Transport): Dialled {
    const giveUp = (error: unknown): never => {
      line.release?.();
      throw error;
    };
    try {
      const dialled = addProtocol(line);
      return dialled instanceof Promise ? dialled.catch(giveUp) : dialled;
    } catch (error) {
      return giveUp(error);
    }
  }

  function dialUrl(url: URL): Dialled {
    if (protocol === 'ttyd')
      return whenReady(extras.ttyd(), ({ dialTtyd }) => dialTtyd(url, terminal, options));
    if (/^wss?:/.test(url.protocol)) return speak(webSocket(url));
    const timing = options.timing ? resolve(options.timing) : undefined;
    return whenReady(extras.replay(), ({ Replay }) =>
      speak(new Replay(url, { ...options, timing })),
    );
  }

  function adapt(endpoint: Endpoint, isOurs = false): Dialled {
    switch (kindOf(endpoint)) {
      case 'url':
        return dialUrl(resolve(endpoint as string | URL));
      case 'serial':
        return whenReady(extras.serial(), ({ serial }) =>
          speak(serial(endpoint as SerialDevice, terminal, options)),
        );
      case 'channel':
        return speak((isOurs ? ownedChannel : channel)(endpoint as Channel));
      default:
        return speak(isOurs ? ownedStreams(endpoint as Transport) : (endpoint as Transport));
    }
  }

  if (typeof source === 'function')
    return (signal) => whenReady(source(signal), (made) => adapt(made, true));
  if (kindOf(source) !== 'serial') return () => adapt(source);
  let findPort: (() => SerialDevice | Promise<SerialDevice>) | undefined;
  return () =>
    whenReady(extras.serial(), ({ replugger }) => {
      findPort ??= replugger(source as SerialDevice);
      return whenReady(findPort(), adapt);
    });
}

function resolve(url: string | URL): URL {
  return new URL(url, page()?.baseURI);
}

/** A bare pair of streams has no way of its own to be closed. */
function ownedStreams(pair: Transport): Transport {
  if (pair.release) return pair;
  const release = (): void => {
    // Neither is waited for: a write that the host never takes would hold them up for ever.
    pair.readable.cancel().catch(ignore);
    pair.writable.close().catch(ignore);
  };
  return wrap(pair, { readable: pair.readable, writable: pair.writable, release });
}
