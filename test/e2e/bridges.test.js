// The servers that docs/transports.md says will work.
import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { test } from 'node:test';
import { scratchFolder, skipWithout, startDemo, until } from '../support/browser.js';
import { link, terminalOf } from '../transports/support.js';

/** Says who it is talking to, and answers each line and each interrupt. */
const HOST = `#!/bin/sh
trap 'echo stopped' INT
# telnetd may start this before it has passed the size on.
while [ "$TERM $(stty size)" = 'adm3a 0 0' ]; do sleep 0.05; done
echo "ready $TERM $(stty size)"
for turn in 1 2 3 4 5 6; do read line && echo "got [$line]"; done
`;

function hostProgram(t) {
  const file = join(scratchFolder(t), 'host');
  writeFileSync(file, HOST, { mode: 0o755 });
  return file;
}

async function listen(t, onConnection) {
  const server = createServer({ pauseOnConnect: true }, onConnection);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  t.after(() => server.close());
  return server;
}

async function freePort(t) {
  const server = await listen(t);
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

function start(t, program, args, stdio = 'ignore') {
  const child = spawn(program, args, { stdio });
  t.after(() => child.kill());
}

async function websockify(t, target) {
  const port = await freePort(t);
  start(t, 'websockify', [`127.0.0.1:${port}`, `127.0.0.1:${target}`]);
  return [`ws://127.0.0.1:${port}/`];
}

async function demoBridge(t, target) {
  const { url } = await startDemo(t, ['--telnet', `127.0.0.1:${target}`]);
  return [`ws://${url.host}/host${url.search}`, { origin: url.origin }];
}

/** It reconnects, since the server may not be listening yet. */
function call(t, source, options, settings, model = 'adm-3a') {
  const terminal = terminalOf(model, settings);
  const connection = link(t, terminal, source, { reconnect: true, ...options });
  const shows = (text) =>
    until(
      () => terminal.received.includes(text),
      () => `${text} in ${JSON.stringify(terminal.received)} after ${connection.log}`,
    );
  return { terminal, connection, shows };
}

async function converse({ terminal, shows }, greeting) {
  await shows(greeting);
  terminal.type('hello\r');
  await shows('got [hello]');
}

for (const [bridge, programs] of [
  [websockify, ['websockify']],
  [demoBridge, []],
]) {
  const skip = skipWithout('telnetd', ...programs);
  test(`telnetd behind ${bridge.name}: paced keys, and Ctrl+C`, { skip }, async (t) => {
    const args = ['--no-hostinfo', '--exec-login', hostProgram(t)];
    const server = await listen(t, (socket) => {
      start(t, 'telnetd', args, [socket, socket, 'ignore']);
      socket.destroy();
    });
    const address = await bridge(t, server.address().port);
    const dial = () => new WebSocket(...address);
    const { terminal, shows } = call(t, dial, { protocol: 'telnet' }, { pace: true });
    await shows('ready adm3a 24 80\r\n');
    terminal.received = '';
    terminal.type('one\rtwo\r');
    await shows('got [two]\r\n');
    assert.deepEqual(terminal.received.match(/got .*/g), ['got [one]', 'got [two]']);
    terminal.received = '';
    terminal.type('\x03');
    await shows('stopped\r\n');
    terminal.type('three\r');
    await shows('got [three]\r\n');
    assert.match(terminal.received, /^(\^C)?stopped\r\nthree\r\ngot \[three\]\r\n$/);
  });
}

test(
  'ser2net behind websockify',
  { skip: skipWithout('ser2net', 'socat', 'websockify') },
  async (t) => {
    const device = join(scratchFolder(t), 'tty');
    start(t, 'socat', [`PTY,link=${device},rawer`, 'PIPE']);
    await until(() => existsSync(device));
    const port = await freePort(t);
    const configuration = join(scratchFolder(t), 'ser2net.yaml');
    writeFileSync(
      configuration,
      `connection: &line
  accepter: telnet,tcp,127.0.0.1,${port}
  connector: serialdev,${device},9600n81,local
  options: { banner: ready }
`,
    );
    start(t, 'ser2net', ['-n', '-u', '-c', configuration]);
    const [url] = await websockify(t, port);
    const { terminal, shows } = call(t, url, { protocol: 'telnet' });
    await shows('ready');
    terminal.type('hello');
    await shows('readyhello');
  },
);

test(
  'websocketd with --binary and a pty',
  { skip: skipWithout('websocketd', 'script') },
  async (t) => {
    const port = await freePort(t);
    const command = ['script', '-qc', hostProgram(t), '/dev/null'];
    start(t, 'websocketd', ['--address=127.0.0.1', `--port=${port}`, '--binary', ...command]);
    await converse(call(t, `ws://127.0.0.1:${port}/`), 'ready');
  },
);

const PYTHON = '/usr/bin/python3';
const TERMINADO = `import sys, terminado, tornado.ioloop, tornado.web
manager = terminado.UniqueTermManager(shell_command=["sh", "-c", "read go; exec " + sys.argv[2]])
routes = [("/websocket", terminado.TermSocket, {"term_manager": manager})]
tornado.web.Application(routes).listen(int(sys.argv[1]), "127.0.0.1")
tornado.ioloop.IOLoop.current().start()`;
const lacksTerminado = spawnSync(PYTHON, ['-c', 'import terminado']).status !== 0;

test(
  'terminado, through the adapter in the docs',
  { skip: lacksTerminado && skipWithout('python3-terminado') },
  async (t) => {
    const [, recipe] = /### Adapting[^]*?```js\n([^]*?)```/.exec(
      readFileSync('docs/transports.md', 'utf8'),
    );
    const code = recipe.replace(
      /vdt-terminal\/transports/,
      import.meta.resolve('vdt-terminal/transports'),
    );
    const { terminado } = await import(`data:text/javascript,${encodeURIComponent(code)}`);
    const port = await freePort(t);
    start(t, PYTHON, ['-c', TERMINADO, port, hostProgram(t)]);
    const session = call(
      t,
      `ws://127.0.0.1:${port}/websocket`,
      { protocol: terminado },
      { format: '16x40' },
      'adi-universal',
    );
    session.terminal.type('\r');
    await converse(session, ' 16 40');
  },
);
