// The client's half of ttyd's protocol, from src/protocol.c of https://github.com/tsl0922/ttyd.
// A message is one WebSocket frame, and its first byte says what it is.
import type { Terminal } from '../../terminal/terminal.js';
import { terminalOf, type TerminalOrElement } from '../../terminal/terminal-of.js';
import { webSocket } from '../sources/channel.js';
import { layer } from './layer.js';
import { page } from '../timing.js';
import { ignore, type Transport } from '../transport.js';

export interface TtydOptions {
  /** For a ttyd that has `--credential`: `user:password` in base 64. */
  token?: string | PromiseLike<string>;
}

/** The server's other messages are its window title and xterm.js's options. */
const enum Prefix {
  Data = '0',
  Resize = '1',
  Pause = '2',
  Resume = '3',
}

/** The server is asked to pause when this many bytes wait to be shown, until none do. */
const PAUSE_LIMIT = 1 << 16;
const DATA = Prefix.Data.charCodeAt(0);
const encoder = new TextEncoder();

/** Speaks ttyd's protocol over a WebSocket that has the subprotocol `tty`. */
export function ttyd(
  inner: Transport,
  target: TerminalOrElement,
  { token = '' }: TtydOptions = {},
): Transport {
  const terminal = terminalOf(target);
  return layer(inner, terminal, (send) => {
    const say = (text: string): Promise<void> => send(encoder.encode(text));
    const size = (): object => ({ columns: terminal.columns, rows: terminal.hostRows });
    /** Unset until the hello, which starts the program and must come first. */
    let reportedSize: string | undefined;
    let isPaused = false;

    const opened = Promise.all([token, inner.opened]).then(([AuthToken]) => {
      reportedSize = JSON.stringify(size());
      return say(JSON.stringify({ AuthToken, ...size() }));
    });

    inner.watchQueue?.((queued) => {
      if (!reportedSize || (isPaused ? queued > 0 : queued < PAUSE_LIMIT)) return;
      isPaused = !isPaused;
      say(isPaused ? Prefix.Pause : Prefix.Resume).catch(ignore);
    });

    return {
      opened,
      decode: (message) => message.subarray(message[0] === DATA ? 1 : message.length),
      async write(bytes) {
        const message = new Uint8Array(bytes.length + 1).fill(DATA, 0, 1);
        message.set(bytes, 1);
        await opened;
        await send(message);
      },
      answer() {
        const present = JSON.stringify(size());
        if (!reportedSize || present === reportedSize) return;
        reportedSize = present;
        return say(Prefix.Resize + present);
      },
    };
  });
}

/** Connects to ttyd's socket, given its URL or that of ttyd's page. */
export function dialTtyd(address: URL, terminal: Terminal, options: TtydOptions): Transport {
  const url = new URL(address.href.replace(/^http/, 'ws'));
  url.pathname = url.pathname.replace(/(\/ws|\/)?$/, '/ws');
  url.hash = '';
  return ttyd(webSocket(url, 'tty'), terminal, { token: options.token ?? findToken(url) });
}

/** It is in the URL's user and password, or a page of ttyd's own origin can ask for it. */
async function findToken({ username, password, href }: URL): Promise<string> {
  if (username) {
    const toByte = (_: string, hex: string): string => String.fromCharCode(parseInt(hex, 16));
    return btoa(`${username}:${password}`.replace(/%([\da-f]{2})/gi, toByte));
  }
  const url = new URL('token', href.replace(/^ws/, 'http'));
  if (!page()?.baseURI.startsWith(`${url.origin}/`)) return '';
  try {
    return ((await (await fetch(url)).json()) as { token?: string }).token ?? '';
  } catch {
    // If one is needed, the server will say so.
    return '';
  }
}
