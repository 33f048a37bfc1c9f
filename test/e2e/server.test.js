// The demo server: its guards, since it hands out a shell, and its bridges.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import { test } from 'node:test';
import { WebSocket } from 'ws';
import { scratchFolder, skipWithout, startDemo, until } from '../support/browser.js';

async function statusOf(url, path, options = {}) {
  const [response] = await once(
    request({ host: url.hostname, port: url.port, path, ...options }).end(),
    'response',
  );
  response.resume();
  return response.statusCode;
}

/** Resolves to the open socket, with its output in `text`, or to the status that refused it. */
function dial(url, query = url.search, options = { origin: url.origin }) {
  const socket = Object.assign(new WebSocket(`ws://${url.host}/host${query}`, options), {
    text: '',
  });
  socket.on('message', (data) => (socket.text += data.toString('latin1')));
  return new Promise((resolve) => {
    socket.on('open', () => resolve(socket));
    socket.on('unexpected-response', (_, response) => resolve(response.resume().statusCode));
  });
}

const isRunning = (pid) => spawnSync('kill', ['-0', pid], { shell: true }).status === 0;

test(
  'it listens on loopback only',
  { skip: !existsSync('/proc/net/tcp') && 'needs /proc' },
  async (t) => {
    const { url } = await startDemo(t);
    const port = (+url.port).toString(16).toUpperCase().padStart(4, '0');
    const sockets = ['tcp', 'tcp6'].flatMap((name) =>
      existsSync(`/proc/net/${name}`) ? readFileSync(`/proc/net/${name}`, 'utf8').split('\n') : [],
    );
    const listening = sockets
      .map((line) => line.trim().split(/\s+/))
      .filter(([, local, , state]) => state === '0A' && local.endsWith(port));
    assert.deepEqual(
      listening.map(([, local]) => local),
      [`0100007F:${port}`],
    );
  },
);

test('each start has a token of its own', async (t) => {
  const [first, second] = await Promise.all([startDemo(t), startDemo(t)]);
  assert.ok(first.url.searchParams.get('token').length >= 32);
  assert.equal(await statusOf(first.url, `/${first.url.search}`), 200);
  assert.equal(await statusOf(first.url, `/${second.url.search}`), 403);
  assert.equal(await dial(first.url, second.url.search), 403);
});

test('nothing starts without the token, our Origin and our Host', async (t) => {
  const mark = join(scratchFolder(t), 'started');
  const { url } = await startDemo(t, ['--', 'touch', mark]);
  const { origin, search } = url;
  const elsewhere = `example.test:${url.port}`;
  for (const path of ['/', '/?token=', '/host.json'])
    assert.equal(await statusOf(url, path), 403, path);
  assert.equal(await statusOf(url, `/${search}`, { headers: { host: elsewhere } }), 403);
  assert.equal(await dial(url, ''), 403);
  assert.equal(await dial(url, search.slice(0, -1)), 403);
  assert.equal(await dial(url, search, {}), 403);
  for (const other of ['http://example.test', 'null', 'http://127.0.0.1:1'])
    assert.equal(await dial(url, search, { origin: other }), 403);
  assert.equal(
    await dial(url, search, { origin: `http://${elsewhere}`, headers: { host: elsewhere } }),
    403,
  );
  assert.equal(existsSync(mark), false);
  await dial(url, search, { origin });
  await until(() => existsSync(mark));
});

test('it answers through a forwarded port', async (t) => {
  const { url } = await startDemo(t, ['--', 'echo', 'through']);
  const forwarder = createServer((near) => {
    const far = connect(url.port, url.hostname);
    for (const end of [near, far]) end.on('error', () => end.destroy());
    near.pipe(far).pipe(near);
  });
  await once(forwarder.listen(0, '127.0.0.1'), 'listening');
  t.after(() => forwarder.close());
  const forwarded = Object.assign(new URL(url), { port: forwarder.address().port });
  assert.equal(await statusOf(forwarded, `/${url.search}`), 200);
  const socket = await dial(forwarded);
  await once(socket, 'close');
  assert.equal(socket.text, 'through\r\n');
});

test('it answers a browser on port 80, which names no port', async (t) => {
  const { url } = await startDemo(t, ['--', 'true']);
  const headers = { host: 'localhost' };
  assert.equal(await statusOf(url, `/${url.search}`, { headers }), 200);
  assert.ok((await dial(url, url.search, { origin: 'http://localhost', headers })).url);
});

test('a refusal names its cause', async (t) => {
  const { url } = await startDemo(t);
  for (const [path, host, cause] of [
    ['/', url.host, /token/],
    [`/${url.search}`, 'localhost.example.test', /^[^]*only to the names localhost(?![^]*token)/],
  ]) {
    const options = { host: url.hostname, port: url.port, path, headers: { host } };
    const [response] = await once(request(options).end(), 'response');
    assert.equal(response.statusCode, 403);
    assert.match((await response.toArray()).join(''), cause);
  }
});

test('it serves nothing outside the site', async (t) => {
  const { url } = await startDemo(t);
  assert.equal(await statusOf(url, '/style.css'), 200);
  for (const path of [
    '/package.json',
    '/../../package.json',
    '/%2e%2e/roms.ts',
    '/..%2froms.ts',
    '/../demo/server/main.js',
    '//',
    '/%',
    '/\\..\\roms.ts',
  ]) {
    assert.equal(await statusOf(url, path + url.search), 404, path);
  }
  assert.equal(await statusOf(url, '/style.css', { method: 'PUT' }), 404);
});

test('the page chooses the terminal, and never the program', async (t) => {
  const { url } = await startDemo(t, ['--', 'sh', '-c', 'echo "$TERM $(stty size)"']);
  for (const query of ['term=xterm', 'term=../adm3a', 'rows=0', 'columns=1e9'])
    assert.equal(await dial(url, `${url.search}&${query}`), 400);
  const socket = await dial(
    url,
    `${url.search}&term=adi-but-16x40&rows=16&columns=40&command=id&telnet=127.0.0.1:1`,
  );
  const [, reason] = await once(socket, 'close');
  assert.equal(socket.text, 'adi-but-16x40 16 40\r\n');
  assert.equal(`${reason}`, 'the program ended with status 0');
});

test('terminfo comes from our own entries', { skip: skipWithout('tic', 'tput') }, async (t) => {
  const { url } = await startDemo(t, ['--', 'tput', 'cup', '10', '9']);
  const socket = await dial(url, `${url.search}&term=dp8200`);
  await once(socket, 'close');
  assert.equal(socket.text, '\x89\x89\x8a');
});

for (const [name, script] of [
  ['a program', 'echo $$; exec sleep 600'],
  ['a program that ignores the hang-up', 'trap "" HUP; echo $$; exec sleep 600'],
]) {
  test(`closing the socket ends ${name}`, async (t) => {
    const { url } = await startDemo(t, ['--', 'sh', '-c', script]);
    const socket = await dial(url);
    const [pid] = await until(() => /\d+(?=\r)/.exec(socket.text));
    assert.ok(isRunning(pid));
    socket.close();
    await until(() => !isRunning(pid));
  });
}

const numbers = (count) => Array.from({ length: count }, (_, index) => index + 1);

test('a paste that the program is not reading stops nothing, and arrives whole', async (t) => {
  const folder = scratchFolder(t);
  const script = 'stty -echo; echo ready; until [ -e "$0/go" ]; do sleep 0.05; done; cat >"$0/got"';
  const { url } = await startDemo(t, ['--', 'sh', '-c', script, folder]);
  const socket = await dial(url);
  await until(() => socket.text.includes('ready'));
  const text = `${numbers(40000).join('\n')}\n`;
  socket.send(`${text}\x04`);
  // The server pings once it has had to stop reading.
  await once(socket, 'ping');
  assert.equal(await statusOf(url, '/style.css'), 200);
  writeFileSync(join(folder, 'go'), '');
  await once(socket, 'close');
  assert.ok(readFileSync(join(folder, 'got'), 'latin1') === text);
});

test('a program that is not reading a paste ends when the page goes', async (t) => {
  const { url } = await startDemo(t, ['--', 'sh', '-c', 'stty -echo; echo $$; exec sleep 600']);
  const socket = await dial(url);
  const [pid] = await until(() => /\d+(?=\r)/.exec(socket.text));
  for (let count = 0; count < 20; count++) socket.send('line\n'.repeat(6000));
  await once(socket, 'ping');
  socket.terminate();
  await until(() => !isRunning(pid));
});

test("the end of a program's output always arrives", async (t) => {
  const { url } = await startDemo(t, ['--', 'seq', '1', '2000']);
  for (let run = 0; run < 20; run++) {
    const socket = await dial(url);
    await once(socket, 'close');
    assert.ok(socket.text === `${numbers(2000).join('\r\n')}\r\n`, socket.text.slice(-20));
  }
});

for (const signal of ['SIGHUP', 'SIGINT', 'SIGQUIT', 'SIGTERM']) {
  test(`${signal} leaves no temporary folder`, async (t) => {
    const TMPDIR = scratchFolder(t);
    const { server } = await startDemo(t, [], { TMPDIR });
    assert.equal(readdirSync(TMPDIR).length, 1);
    server.kill(signal);
    await once(server, 'exit');
    assert.deepEqual(readdirSync(TMPDIR), []);
  });
}

test('--telnet reaches the port, and says why it could not', async (t) => {
  const host = createServer((stream) => stream.once('data', (data) => stream.end(`got ${data}`)));
  await once(host.listen(0, '127.0.0.1'), 'listening');
  const { url } = await startDemo(t, ['--telnet', `127.0.0.1:${host.address().port}`]);
  const socket = await dial(url);
  socket.send('hello');
  await once(socket, 'close');
  assert.equal(socket.text, 'got hello');
  await once(host.close(), 'close');
  const [, reason] = await once(await dial(url), 'close');
  assert.equal(`${reason}`, 'the telnet host: ECONNREFUSED');
});

test('bad options are explained', () => {
  for (const [args, message] of [
    [['--telnet', 'nowhere'], /HOST:PORT, not "nowhere"/],
    [['--port', '70000'], /from 0 to 65535/],
    [['--telnet', '127.0.0.1:23', '--', 'sh'], /not both/],
    [['--shell'], /Unknown option '--shell'/],
  ]) {
    const { status, stderr } = spawnSync(process.execPath, ['build/demo/server/main.js', ...args], {
      encoding: 'utf8',
    });
    assert.equal(status, 2);
    assert.match(stderr, message);
  }
});
