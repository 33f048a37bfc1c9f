// sendFiles against receiveFiles, on lines of every kind, and what they do with bad arguments.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { receiveFiles, sendFiles } from 'vdt-terminal/transfer';
import { bytesOf, rig } from '../support/rig.js';
import { link, streamHost, until } from '../transports/support.js';
import {
  asReceived,
  awkwardBytes,
  bothEnds,
  contentsOf,
  fastClock,
  joined,
  noisy,
  PROTOCOLS,
  started,
  withEvenParity,
} from './support.js';

async function expectCopy(clock, ends, bytes, options) {
  const [sent, received] = await clock.finish(bothEnds(ends, [new File([bytes], 'a')], options));
  assert.ifError(received.reason ?? sent.reason);
  assert.deepEqual(await contentsOf(received.value[0]), asReceived(bytes, options.protocol));
}

for (const protocol of PROTOCOLS) {
  test(`${protocol}: every size around a block's, and enough blocks to wrap`, async (t) => {
    const clock = fastClock(t);
    for (const size of [0, 1, 127, 128, 129, 896, 897, 1024, 1025, 270_000])
      await expectCopy(clock, joined(), awkwardBytes(size), { protocol });
  });

  test(`${protocol}: a line that damages, drops and adds bytes`, async (t) => {
    const clock = fastClock(t);
    for (let seed = 1; seed <= 3; seed++) {
      let retries;
      const onProgress = (_done, _total, file) => (retries = file.retries);
      const ends = joined({ there: noisy(seed, 1500), back: noisy(-seed, 40) });
      const bytes = awkwardBytes(20_000, seed);
      const files = [new File([bytes], 'a')];
      const [, received] = await clock.finish(bothEnds(ends, files, { protocol, onProgress }));
      assert.ifError(received.reason);
      assert.deepEqual(await contentsOf(received.value[0]), asReceived(bytes, protocol));
      assert.ok(retries > 3, `${retries} retries`);
    }
  });

  for (const [end, index] of [
    ['sender', 0],
    ['receiver', 1],
  ]) {
    test(`${protocol}: the ${end} cancels, and the other end is told`, async (t) => {
      const cancel = new AbortController();
      const options = [{ protocol }, {}];
      options[index].signal = cancel.signal;
      options[index].onProgress = (done) => done > 2000 && cancel.abort();
      const ends = joined();
      const files = [new File([awkwardBytes(50_000)], 'a')];
      const results = await fastClock(t).finish(bothEnds(ends, files, ...options));
      assert.equal(results[index].reason, cancel.signal.reason);
      assert.equal(results[1 - index].reason.reason, 'cancelled');
      for (const terminal of Object.values(ends)) {
        assert.equal(terminal.isLineLent, false);
        assert.equal(terminal.lines().join('').trim(), '');
      }
    });
  }

  test(`${protocol}: a lost connection ends a transfer, and gives the line back`, async (t) => {
    const [terminal, host] = [rig('adm-3a'), streamHost()];
    link(t, terminal, host.pair);
    const transfer = started(receiveFiles(terminal, { protocol }));
    await until(() => host.heard);
    host.controller.close();
    await assert.rejects(transfer, { reason: 'disconnected', message: /connection was lost/ });
    assert.equal(terminal.isLineLent, false);
  });
}

for (const protocol of ['ymodem', 'kermit']) {
  test(`${protocol}: a batch keeps its names, and progress tells of each file`, async (t) => {
    const names = ['empty', 'Grüße #1.txt', `${'long'.repeat(40)}.bin`];
    const files = names.map((name, index) => new File([awkwardBytes(1500 * index)], name));
    const seen = [[], []];
    const [sending, receiving] = seen.map((last) => ({
      protocol,
      onProgress: (done, total, { name, index }) => (last[index] = [name, done, total]),
    }));
    const [, { value }] = await fastClock(t).finish(bothEnds(joined(), files, sending, receiving));
    const expected = files.map(({ name, size }) => [name, size, size]);
    assert.deepEqual(seen, [expected, expected]);
    assert.deepEqual(
      value.map(({ name }) => name),
      names,
    );
  });
}

test('Kermit crosses a line of seven bits and even parity', async (t) => {
  const check = (bytes) => {
    assert.deepEqual(bytes, bytes.map(withEvenParity));
    return bytes;
  };
  const ends = joined({ there: check, back: check, settings: { parity: 'even' } });
  await expectCopy(fastClock(t), ends, awkwardBytes(5000), { protocol: 'kermit' });
});

test('a transfer with an emulator that answers at once lets timers run', async () => {
  const signal = AbortSignal.timeout(1);
  const files = [new File([new Uint8Array(200_000)], 'a')];
  const [sent] = await bothEnds(joined(), files, { protocol: 'xmodem', signal, timeout: 2000 });
  assert.equal(sent.reason.name, 'TimeoutError');
});

test('bad arguments are named, and nothing is sent', async () => {
  const terminal = rig('adm-3a');
  const file = new File([bytesOf('a')], 'a');
  const mebibyte = new Blob([new Uint8Array(1 << 20)]);
  const large = new File([...Array(256).fill(mebibyte), 'x'], 'large');
  for (const [call, expected] of [
    [() => sendFiles(terminal, [file], { protocol: 'zmodem' }), /Unknown protocol "zmodem". Valid/],
    [() => sendFiles(terminal, [file, file]), /one file at a time/],
    [() => sendFiles(terminal, []), /one or more File/],
    [() => sendFiles(terminal, file), /array/],
    [() => sendFiles(terminal, ['a']), /File objects/],
    [() => sendFiles(terminal, [large]), /large is too large/],
    [() => receiveFiles(terminal, { timeout: 0 }), /timeout must be/],
    [() => receiveFiles(terminal, { signal: AbortSignal.abort() }), /AbortError/],
    [() => receiveFiles({}), /Expected a Terminal/],
  ])
    await assert.rejects(call, expected);
  assert.deepEqual([terminal.sent, terminal.isLineLent], ['', false]);
});
