// Whatever is called and whatever the hosts do, a connection's events tell one true story.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { Connection } from 'vdt-terminal/transports';
import { latin1, mockClock, settle, terminalOf } from './support.js';

const ANSWERBACK = 'R';
const EVENTS = ['open', 'error', 'close'];
/** In the letters of `World.story`: attempts that are tried again, and then the last. */
const STORY = /^(o?e?r)*o?e?c$/;

/** A socket whose far end is in our hands. */
class Socket extends EventTarget {
  readyState = 0;
  bufferedAmount = 0;
  heard = '';
  enquiries = 0;

  send(bytes) {
    assert.equal(this.readyState, 1);
    this.heard += latin1(bytes);
  }

  close() {
    this.wasClosed = true;
    this.readyState = 3;
  }

  fire(type, from, to, fields) {
    if (!from.includes(this.readyState)) return false;
    this.readyState = to;
    return this.dispatchEvent(Object.assign(new Event(type), fields));
  }
}

class World {
  terminal = terminalOf('adm-3a', { answerback: ANSWERBACK });
  connections = [];
  sockets = [];
  /** Every event of every connection, as [index, letter]. */
  story = [];
  typed = '';
  traps = {};

  get connection() {
    return this.connections.at(-1);
  }

  get socket() {
    return this.sockets.at(-1);
  }

  connect(reconnect, isAsync) {
    const index = this.connections.length;
    const dial = () => {
      this.story.push([index, 'dial', this.connections[index]?.state]);
      const socket = new Socket();
      this.sockets.push(socket);
      return isAsync ? Promise.resolve(socket) : socket;
    };
    const connection = new Connection(this.terminal, dial, { reconnect }, this.connection);
    this.connections.push(connection);
    for (const type of EVENTS) {
      connection.addEventListener(type, ({ detail }) => {
        this.story.push([index, detail?.reconnecting ? 'r' : type[0]]);
        const trap = this.traps[type];
        delete this.traps[type];
        if (trap) CALLS[trap](this);
      });
    }
  }
}

const CALLS = {
  replace: (world) => world.connect(true, false),
  replaceAsync: (world) => world.connect(true, true),
  replaceOnce: (world) => world.connect(false, false),
  close: (world) => void world.connection.close(),
  reconnectOff: (world) => (world.connection.reconnect = false),
  type(world) {
    const key = String.fromCharCode(97 + (world.typed.length % 26));
    world.typed += key;
    world.terminal.type(key);
  },
};
const HAPPENINGS = {
  open: ({ socket }) => socket.fire('open', [0], 1),
  hangUp: ({ socket }) => socket.fire('close', [0, 1], 3, { code: 1000 }),
  fail: ({ socket }) => socket.fire('close', [0, 1], 3, { code: 1006 }),
  enquire: ({ socket }) => (socket.enquiries += socket.fire('message', [1], 1, { data: '\x05' })),
  clog: ({ socket }) => (socket.bufferedAmount = socket.bufferedAmount ? 0 : 1 << 20),
};

const names = (table) => fc.constantFrom(...Object.keys(table));
const step = fc.record({
  action: fc.oneof(
    { weight: 2, arbitrary: names(CALLS) },
    { weight: 4, arbitrary: names(HAPPENINGS) },
    { weight: 3, arbitrary: fc.constantFrom('open', 'type') },
    fc.tuple(fc.constantFrom(...EVENTS), names(CALLS)),
  ),
  then: fc.constantFrom('at once', 'microtask', 'settle', 'settle', 'back-off'),
});

function checkStory({ story, connections, sockets, terminal, typed }) {
  const events = story.filter(([, letter]) => letter !== 'dial');
  const order = events.map(([index]) => index);
  assert.deepEqual(
    order,
    order.toSorted((a, b) => a - b),
    'two connections overlap',
  );
  connections.forEach((connection, index) => {
    const own = events.filter(([of]) => of === index).map(([, letter]) => letter);
    assert.match(own.join(''), STORY);
    assert.equal(connection.state, 'closed');
  });
  assert.ok(!story.some(([, , state]) => state === 'closed'), 'it dialled after it had closed');
  for (const { heard, enquiries, wasClosed } of sockets) {
    assert.ok(wasClosed, 'a socket was left open');
    assert.ok(heard.split(ANSWERBACK).length - 1 <= enquiries, "a host got another's reply");
  }
  const keys = sockets.map(({ heard }) => heard.replaceAll(ANSWERBACK, '')).join('');
  assert.match(typed, new RegExp([...keys].join('.*')), 'keys were repeated or out of order');
  assert.equal(terminal.carrier, false);
}

test('random calls and events leave every connection with a well-formed story', async (t) => {
  const clock = mockClock(t);
  const PAUSES = {
    microtask: () => undefined,
    settle,
    'back-off': () => clock.advance(clock.pending.length ? Math.max(...clock.pending) : 0),
  };
  const property = fc.asyncProperty(
    fc.array(step, { maxLength: 25, size: 'max' }),
    async (steps) => {
      const world = new World();
      world.connect(true, false);
      for (const { action, then } of steps) {
        if (Array.isArray(action)) world.traps[action[0]] = action[1];
        else (CALLS[action] ?? HAPPENINGS[action])(world);
        if (then !== 'at once') await PAUSES[then]();
        assert.equal(world.terminal.carrier, world.connection.state === 'open');
      }
      world.traps = {};
      await world.connection.close();
      await clock.advance(10);
      checkStory(world);
      assert.deepEqual(clock.pending, []);
    },
  );
  await fc.assert(property, { seed: 1977, numRuns: 400 });
});
