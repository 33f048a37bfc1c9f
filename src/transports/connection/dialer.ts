import type { Terminal } from '../../terminal/terminal.js';
import { channel, ownedChannel, webSocket, type Channel } from '../sources/channel.js';
import { Replay, type ReplayOptions } from '../recordings/replay.js';
import { replugger } from '../sources/usb-replug.js';
import { serial, type SerialDevice, type SerialOptions } from '../sources/serial.js';
import { telnet } from '../protocols/telnet.js';
import { page } from '../timing.js';
import { ignore, wrap, type Transport } from '../transport.js';
import { dialTtyd, ttyd, type TtydOptions } from '../protocols/ttyd.js';

type Endpoint = Transport | Channel | SerialDevice | string | URL;

/**
 * Whatever can be connected. A function is called for each attempt, so that it can reconnect, and
 * what it returns is closed with the attempt. Its signal aborts then too.
 */
export type Source = Endpoint | ((signal: AbortSignal) => Endpoint | PromiseLike<Endpoint>);

export const PROTOCOLS = ['raw', 'telnet', 'ttyd'] as const;
export type Protocol = (typeof PROTOCOLS)[number];

export interface DialOptions extends SerialOptions, TtydOptions {
  protocol?: Protocol;
  /** Plays a recording's URL again and again. */
  loop?: boolean;
  /** The URL of the timing file, if the recording's URL is a log from `script`. */
  timing?: string | URL;
  /** Whether a raw capture's LF plays as CR LF. */
  convertEol?: ReplayOptions['convertEol'];
}

export type Dial = (signal: AbortSignal) => Transport | Promise<Transport>;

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
  if (!PROTOCOLS.includes(protocol))
    throw new RangeError(
      `Unknown protocol "${protocol}". Valid protocols: ${PROTOCOLS.join(', ')}.`,
    );

  function speak(line: Transport): Transport {
    if (protocol === 'raw') return line;
    return protocol === 'telnet' ? telnet(line, terminal) : ttyd(line, terminal, options);
  }

  function dialUrl(url: URL): Transport {
    if (protocol === 'ttyd') return dialTtyd(url, terminal, options);
    if (/^wss?:/.test(url.protocol)) return speak(webSocket(url));
    const timing = options.timing ? resolve(options.timing) : undefined;
    return speak(new Replay(url, { ...options, timing }));
  }

  function adapt(endpoint: Endpoint, isOurs = false): Transport {
    switch (kindOf(endpoint)) {
      case 'url':
        return dialUrl(resolve(endpoint as string | URL));
      case 'serial':
        return speak(serial(endpoint as SerialDevice, terminal, options));
      case 'channel':
        return speak((isOurs ? ownedChannel : channel)(endpoint as Channel));
      default:
        return speak(isOurs ? ownedStreams(endpoint as Transport) : (endpoint as Transport));
    }
  }

  const isFunction = typeof source === 'function';
  if (!isFunction && kindOf(source) !== 'serial') return () => adapt(source);
  const make = isFunction ? source : replugger(source as SerialDevice);
  return (signal) => {
    const made = make(signal);
    if (!('then' in Object(made))) return adapt(made as Endpoint, true);
    return Promise.resolve(made).then((endpoint) => adapt(endpoint, true));
  };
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
