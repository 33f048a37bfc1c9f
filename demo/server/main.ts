// npm start: serves the demo, and gives it a live host.
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Duplex } from 'node:stream';
import { WebSocketServer, type WebSocket } from 'ws';
import { prepareEnvironment } from './environment.js';
import { readSite } from './files.js';
import { hasOurHost, hasOurOrigin, hasToken, TOKEN } from './guards.js';
import type { Host, Screen } from './host.js';
import { KeptHost } from './kept-host.js';
import { isSize, join } from './line.js';
import { parseOptions, USAGE, type Options, type Target } from './options.js';
import { startProgram } from './program.js';
import { dialPlainly, dialTelnet } from './telnet.js';

function quit(message: string): never {
  console.error(message);
  process.exit(2);
}

function readOptions(): Options {
  try {
    return parseOptions(process.argv.slice(2));
  } catch (error) {
    quit(`${(error as Error).message}\n${USAGE}`);
  }
}

// Exiting removes the temporary folder, and closes each pty, which hangs up its program.
for (const signal of ['SIGHUP', 'SIGINT', 'SIGQUIT', 'SIGTERM'])
  process.on(signal, () => process.exit());

const { port, target } = readOptions();
const isShell = target.kind === 'pty' && !target.command;
const environment = prepareEnvironment('terminfo/vdt-terminal.ti', isShell);
const site = readSite('build/site');
const sockets = new WebSocketServer({ noServer: true, maxPayload: 1 << 20 });

const PRIVATE_PATHS = ['/', '/host.json'];
// The page moves here when it takes the token out of its address, so that it can be reloaded.
// It holds no secret, and without the token it has no live host.
site.set('/index.html', site.get('/')!);
site.set('/host.json', {
  type: 'application/json',
  body: JSON.stringify({
    name: nameOf(target),
    isShell,
    backspace: target.backspace,
  }),
});

function nameOf(target: Target): string {
  if (target.kind === 'telnet') return `Telnet to ${target.host}:${target.port}`;
  return target.command?.join(' ') ?? 'Live shell';
}

function urlOf(request: IncomingMessage): URL {
  const address = `http://localhost${request.url}`;
  return new URL(URL.canParse(address) ? address : 'http://localhost/invalid');
}

function refusalOf(request: IncomingMessage, url: URL): string | undefined {
  if (!hasOurHost(request))
    return 'This server answers only to the names localhost, 127.0.0.1 and [::1], on any port.\n';
  if (PRIVATE_PATHS.includes(url.pathname) && !hasToken(url))
    return 'Open the URL that the server printed, with its token.\n';
}

function serve(request: IncomingMessage, response: ServerResponse): void {
  const url = urlOf(request);
  const refusal = refusalOf(request, url);
  const file = !refusal && request.method === 'GET' ? site.get(url.pathname) : undefined;
  response.writeHead(file ? 200 : refusal ? 403 : 404, {
    'Content-Type': `${file?.type ?? 'text/plain'}; charset=utf-8`,
    'Cache-Control': 'no-store',
    'Referrer-Policy': 'no-referrer',
    'X-Content-Type-Options': 'nosniff',
    'X-Frame-Options': 'DENY',
  });
  response.end(file?.body ?? refusal ?? 'Not found.\n');
}

function screenOf({ searchParams }: URL): Screen | undefined {
  const term = searchParams.get('term') ?? environment.terms[0];
  const [rows, columns] = [+(searchParams.get('rows') ?? 24), +(searchParams.get('columns') ?? 80)];
  const screen = { term, rows, columns };
  return isSize(screen) && environment.terms.includes(term) ? screen : undefined;
}

function startHost(screen: Screen): Host {
  if (target.kind === 'telnet') return dialTelnet(target, screen);
  return startProgram(target, screen, environment.variables);
}

function giveOwnHost(socket: WebSocket, screen: Screen): void {
  const host = target.kind === 'telnet' ? dialPlainly(target) : startHost(screen);
  join(socket, host);
  void host.ended.then((farewell) => socket.close(...farewell));
  socket.on('close', () => host.hangUp());
}

/** There is only one, since two simulators must not share a disk. */
let kept: KeptHost | undefined;

/** A new terminal gets the program anew, for its TERM. A telnet host may never take a second call. */
function admitToKeptHost(socket: WebSocket, screen: Screen, { searchParams }: URL): void {
  if (searchParams.has('afresh')) kept?.[target.kind === 'telnet' ? 'forget' : 'hangUp']();
  if (!kept || kept.hasEnded) kept = new KeptHost(startHost(screen));
  const [, id, offset] = /^(.+):(\d+)$/.exec(searchParams.get('seen') ?? '') ?? [];
  kept.admit(socket, screen, id ? { id, offset: +offset } : undefined);
}

function upgrade(request: IncomingMessage, stream: Duplex, head: Buffer): void {
  const url = urlOf(request);
  const isAllowed = hasOurHost(request) && hasOurOrigin(request) && hasToken(url);
  const screen = url.pathname === '/host' && screenOf(url);
  stream.on('error', () => stream.destroy());
  if (!isAllowed || !screen) {
    return void stream.end(
      `HTTP/1.1 ${isAllowed ? '400 Bad Request' : '403 Forbidden'}\r\nConnection: close\r\n\r\n`,
    );
  }
  sockets.handleUpgrade(request, stream, head, (socket) => {
    socket.on('error', () => socket.terminate());
    if (url.searchParams.has('keep')) admitToKeptHost(socket, screen, url);
    else giveOwnHost(socket, screen);
  });
}

const server = createServer(serve).on('upgrade', upgrade);
server.on('error', (error) => quit(`Cannot listen: ${error.message}`));
server.listen(port, '127.0.0.1', () => {
  console.log(`Open http://127.0.0.1:${(server.address() as AddressInfo).port}/?token=${TOKEN}`);
});
