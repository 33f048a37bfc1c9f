// Runs in the test runner: what the tests need a server for.
import { once } from 'node:events';
import { WebSocketServer } from 'ws';

/** Serves /guest, a page with the Content-Security-Policy header that its query asks for. */
export function guestPage(context, next) {
  if (context.path !== '/guest') return next();
  context.set('Content-Security-Policy', context.query.policy);
  context.type = 'html';
  context.body = `<!doctype html><html lang="en"><title>Guest</title>
    <vdt-terminal id="guest" duplex="half" crt visual-bell></vdt-terminal>
    <vdt-keyboard for="guest"></vdt-keyboard><vdt-setup for="guest"></vdt-setup>
    <script type="module" src="/test/browser/support/guest.js"></script></html>`;
}

/** Serves /page, whose markup is in its query, as is each script that it asks for at /script.js. */
export function echoedPage(context, next) {
  if (context.path !== '/page' && context.path !== '/script.js') return next();
  context.type = context.path === '/page' ? 'html' : 'js';
  context.body = context.query.text;
}

/**
 * A host on loopback. It greets each socket with its path, echoes in capitals, and hangs up at
 * Ctrl+D. The `sockets` command gives its URL, and the paths of the sockets that are open.
 */
export function socketHost() {
  let server;
  return {
    name: 'socket-host',
    async serverStart() {
      server = new WebSocketServer({ host: '127.0.0.1', port: 0 });
      server.on('connection', (socket, { url }) => {
        socket.path = url;
        // For ttyd's subprotocol, the output is the hello.
        if (socket.protocol === 'tty')
          return socket.once('message', (hello) => socket.send(Buffer.from(`0${hello}`)));
        // IAC DO ECHO is for a telnet client to take out.
        if (url === '/telnet') socket.send(Buffer.of(255, 253, 1));
        socket.send(Buffer.from(`${url}>`));
        socket.on('message', (bytes) => {
          if (bytes.includes(4)) socket.close(4000, 'logged out');
          else if (bytes[0] !== 255) socket.send(Buffer.from(`${bytes}`.toUpperCase()));
        });
      });
      await once(server, 'listening');
    },
    serverStop() {
      for (const socket of server.clients) socket.terminate();
      server.close();
    },
    executeCommand: ({ command }) =>
      command === 'sockets'
        ? {
            url: `ws://127.0.0.1:${server.address().port}`,
            open: [...server.clients].map(({ path }) => path),
          }
        : undefined,
  };
}
