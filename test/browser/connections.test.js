import { executeServerCommand } from '@web/test-runner-commands';
import { expect } from 'chai';
import 'under-test';
import {
  afterTest,
  fixture,
  heard,
  keys,
  mount,
  next,
  row,
  sleep,
  toBytes,
  toText,
  type,
  until,
  warnings,
} from './support/page.js';

const sockets = () => executeServerCommand('sockets');
const { url } = await sockets();
const shows = (element, text) => until(() => expect(row(element)).to.equal(text));
const hasOpen = (...paths) => until(async () => expect((await sockets()).open).to.eql(paths));

describe('streams', () => {
  it('carry both directions, before the element is in a page', async () => {
    const element = document.createElement('vdt-terminal');
    const reader = element.readable.getReader();
    await new Blob(['from the host']).stream().pipeTo(element.writable);
    element.type('k');
    expect([row(element), toText((await reader.read()).value)]).to.eql(['from the host', 'k']);
  });

  it('are replaced when they end', async () => {
    const element = mount();
    for (const text of ['one ', 'two']) await new Blob([text]).stream().pipeTo(element.writable);
    expect(row(element)).to.equal('one two');
  });

  it('include the auxiliary port', async () => {
    const element = mount('model="regent-25"');
    const reader = element.aux.readable.getReader();
    element.write('\x12print');
    expect(toText((await reader.read()).value)).to.equal('print');
  });
});

describe('connect', () => {
  it('keeps the present connection when its arguments are refused', async () => {
    const element = mount();
    const { port1, port2 } = new MessageChannel();
    const connection = element.connect(port1);
    expect(() => element.connect({})).to.throw(/Can connect only/);
    expect(() => element.connect(port1, { protocol: 'ssh' })).to.throw(/Unknown protocol/);
    expect(() => element.connect(port1, { port: 'third' })).to.throw(/third/);
    port2.postMessage(toBytes('still here'));
    await shows(element, 'still here');
    expect(element.connection).to.equal(connection);
  });

  /** Checks both directions, and then that `disconnect` ends both. */
  async function converse(source, far, send) {
    const element = mount();
    let received = '';
    far.onmessage = ({ data }) => (received += toText(new Uint8Array(data)));
    element.connect(source);
    await next(element, 'open');
    send(toBytes('login:'));
    await type('ada');
    await shows(element, 'login:');
    await until(() => expect(received).to.equal('ada'));
    element.disconnect();
    expect((await next(element, 'close')).detail.reason).to.equal('disconnected');
    send(toBytes('late'));
    await type('late');
    await sleep(50);
    expect([row(element), received, element.connection]).to.eql(['login:', 'ada', undefined]);
  }

  it('takes a MessagePort', async () => {
    const { port1, port2 } = new MessageChannel();
    await converse(port1, port2, (bytes) => port2.postMessage(bytes));
  });

  it('takes an RTCDataChannel', async () => {
    const peers = [0, 1].map(() => new RTCPeerConnection({ iceServers: [] }));
    afterTest(() => peers.forEach((peer) => peer.close()));
    const [near, far] = peers.map((peer) =>
      peer.createDataChannel('tty', { negotiated: true, id: 0 }),
    );
    far.binaryType = 'arraybuffer';
    for (const [from, to] of [peers, peers.toReversed()]) {
      await from.setLocalDescription();
      await until(() => from.localDescription.sdp.includes('a=candidate'));
      await to.setRemoteDescription(from.localDescription);
    }
    await until(() => far.readyState === 'open');
    await converse(near, far, (bytes) => far.send(bytes));
    expect(near.readyState).to.equal('open');
  });

  it('takes a WebSocket, and leaves it open', async () => {
    const element = mount();
    const socket = new WebSocket(`${url}/mine`);
    afterTest(() => socket.close());
    element.connect(socket);
    await shows(element, '/mine>');
    element.disconnect();
    await next(element, 'close');
    expect(socket.readyState).to.equal(WebSocket.OPEN);
  });

  it('takes a pair of streams', async () => {
    const element = mount();
    element.connect(new TransformStream());
    await type('loop');
    await shows(element, 'loop');
  });

  it('is not undone by a removal that came before it', async () => {
    const element = mount();
    element.connect(new TransformStream());
    element.remove();
    const connection = element.connect(new TransformStream());
    await sleep(20);
    expect(connection.state).to.equal('open');
  });

  it('refuses what is no transport', () => {
    expect(() => mount().connect({})).to.throw(TypeError, 'WebSocket');
  });
});

describe('paste', () => {
  it('refuses at once what is past the limit, and says so', async () => {
    const element = mount('paste-delay="60000"');
    const [, errors] = [warnings(), heard(element, 'error')];
    element.paste('slow');
    const refusal = await element.paste('x'.repeat((16 << 20) + 1)).catch((error) => error);
    expect([refusal.message.includes('16 MB'), errors]).to.eql([true, [refusal]]);
  });

  it('sends the next host nothing that was pasted for the last', async () => {
    const element = mount('paste-delay="60000"');
    element.connect(new TransformStream());
    const pastes = [element.paste('first'), element.paste('second')];
    await shows(element, 'f');
    element.connect(new TransformStream());
    expect((await Promise.all(pastes)).map(({ sent }) => sent)).to.eql([1, 0]);
  });
});

describe('src', () => {
  it('plays a recording', async () => {
    const element = mount('src="/test/browser/support/session.cast"');
    const { detail } = await next(element, 'close');
    expect([row(element), row(element, 1)]).to.eql(['first', 'second']);
    expect(detail.reason).to.equal('the recording ended');
  });

  it('reports a recording that is damaged', async () => {
    const element = mount('src="data:application/json,{%22version%22:9}"');
    expect((await next(element, 'error')).detail.message).to.include('recording');
  });

  it('reports what is no URL, once', async () => {
    const element = mount();
    const [, errors] = [warnings(), heard(element, 'error')];
    for (const change of [{ src: 'ws://' }, { muted: true }])
      await Object.assign(element, change).updateComplete;
    expect(errors).to.have.length(1);
    expect(errors[0].message).to.include('URL');
  });

  it('talks to a WebSocket, keeps type-ahead, and says why it closed', async () => {
    const element = mount(`src="${url}/a"`);
    element.type('early');
    await type(' late');
    await shows(element, '/a>EARLY LATE');
    const closes = heard(element, 'close');
    await keys('Control+d');
    await until(() => closes.length);
    expect(closes[0]).to.eql({ code: 4000, reason: 'logged out', reconnecting: false });
  });

  it('speaks telnet on request', async () => {
    await shows(mount(`src="${url}/telnet" protocol="telnet"`), '/telnet>');
  });

  it('reconnects on request', async () => {
    const element = mount(`src="${url}/a" reconnect`);
    await shows(element, '/a>');
    await keys('Control+d');
    await shows(element, '/a>/a>');
  });

  it('stays disconnected when only how to connect changes', async () => {
    const element = mount(`src="${url}/a" reconnect`);
    await shows(element, '/a>');
    element.disconnect();
    for (const change of [{ reconnect: false }, { protocol: 'telnet' }, { loop: true }]) {
      await Object.assign(element, change).updateComplete;
      expect(element.connection).to.equal(undefined);
    }
  });

  it('keeps its session when reconnect changes, and obeys the new value', async () => {
    const element = mount(`src="${url}/a" reconnect`);
    await shows(element, '/a>');
    const { connection } = element;
    await Object.assign(element, { reconnect: false }).updateComplete;
    expect([element.connection, connection.state]).to.eql([connection, 'open']);
    element.type('\x04');
    await connection.closed;
    element.reconnect = true;
    await shows(element, '/a>/a>');
  });

  it('closes the old connection before it opens the new', async () => {
    const element = mount(`src="${url}/a"`);
    await shows(element, '/a>');
    const events = [];
    for (const name of ['open', 'close']) element.addEventListener(name, () => events.push(name));
    element.connect(new TransformStream());
    await until(() => expect(events).to.eql(['close', 'open']));
  });

  it("speaks ttyd's protocol on request", async () => {
    const element = mount(`src="${url}" protocol="ttyd"`);
    await shows(element, '{"AuthToken":"","columns":80,"rows":24}');
  });

  it('loops a recording until loop is removed', async () => {
    const element = mount('src="data:,again" loop');
    const [received, closes] = [heard(element.terminal, 'receive'), heard(element, 'close')];
    await until(() => received.length > 1);
    expect([row(element), closes]).to.eql(['again', []]);
    element.removeAttribute('loop');
    await until(() => closes.length);
  });

  it('gives a capture the returns that it lacks, unless convert-eol is off', async () => {
    const element = mount('src="data:,one%0Atwo"');
    await next(element, 'close');
    expect(row(element, 1)).to.equal('two');
    element.terminal.reset();
    element.setAttribute('convert-eol', 'off');
    await until(() => expect(row(element, 1)).to.equal('   two'));
  });

  it("plays a gzipped log with script's timing file", async () => {
    const packed = new Blob(['one two']).stream().pipeThrough(new CompressionStream('gzip'));
    const log = URL.createObjectURL(await new Response(packed).blob());
    const element = mount(`src="${log}" timing="data:,0.010000%203"`);
    await next(element, 'close');
    expect(row(element)).to.equal('one');
  });

  it('is live', async () => {
    const element = mount(`src="${url}/a"`);
    await shows(element, '/a>');
    element.src = `${url}/b`;
    await shows(element, '/a>/b>');
    await hasOpen('/b');
    element.removeAttribute('src');
    await hasOpen();
  });

  it('keeps its screen and its socket through a move', async () => {
    const element = mount(`src="${url}/a"`);
    await shows(element, '/a>');
    fixture().append(element);
    await sleep(20);
    element.focus();
    await type('x');
    await shows(element, '/a>X');
  });

  it('closes on removal, and connects again on return', async () => {
    const element = mount(`src="${url}/a" reconnect`);
    await shows(element, '/a>');
    element.remove();
    await hasOpen();
    fixture().append(element);
    await shows(element, '/a>/a>');
  });
});
