// Runs by itself in the page, and posts its figures. Each contender has its own loop, as a page would.
import { init, Terminal as Ghostty } from 'ghostty-web';
import { WTerm } from '@wterm/dom';
import { Terminal as Xterm } from '@xterm/xterm/lib/xterm.mjs';
import '../../dist/vdt-terminal.min.js';

const { models, sizes, rounds } = await (await fetch('/plan')).json();
const text = new Uint8Array(await (await fetch('/text')).arrayBuffer());
const box = () => document.body.appendChild(document.createElement('div'));
const nextFrame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
const socketUrl = `ws://${location.host}/`;

/** Resolves when the host has sent all its messages, and closed. */
function listen(write) {
  const socket = Object.assign(new WebSocket(socketUrl), { binaryType: 'arraybuffer' });
  socket.onmessage = ({ data }) => write(new Uint8Array(data));
  return new Promise((resolve) => (socket.onclose = resolve));
}

function element(model) {
  const terminal = Object.assign(document.createElement('vdt-terminal'), { model });
  terminal.addEventListener('data', () => {});
  box().append(terminal);
  return {
    node: terminal,
    feed(chunks) {
      for (const chunk of chunks) terminal.write(chunk);
    },
    listen: () => terminal.connect(socketUrl).closed,
    lastLine: () => terminal.lines()[22],
  };
}

function xterm() {
  const terminal = new Xterm({ cols: 80, rows: 24, scrollback: 0 });
  terminal.open(box());
  terminal.onData(() => {});
  const parsed = () => new Promise((resolve) => terminal.write('', resolve));
  return {
    node: terminal.element,
    feed(chunks) {
      for (const chunk of chunks) terminal.write(chunk);
      return parsed();
    },
    listen: () => listen((bytes) => terminal.write(bytes)).then(parsed),
  };
}

async function ghostty() {
  await init();
  const terminal = new Ghostty({ cols: 80, rows: 24, scrollback: 0 });
  terminal.open(box());
  terminal.onData(() => {});
  return {
    node: terminal.element,
    feed(chunks) {
      for (const chunk of chunks) terminal.write(chunk);
    },
    listen: () => listen((bytes) => terminal.write(bytes)),
  };
}

async function wterm() {
  const node = box();
  const terminal = new WTerm(node, { cols: 80, rows: 24, autoResize: false });
  terminal.onData = () => {};
  await terminal.init();
  return {
    node,
    feed(chunks) {
      for (const chunk of chunks) terminal.write(chunk);
    },
    listen: () => listen((bytes) => terminal.write(bytes)),
  };
}

const contenders = {
  ...Object.fromEntries(models.map((model) => [model, element(model)])),
  '@xterm/xterm': xterm(),
  'ghostty-web': await ghostty(),
  '@wterm/dom': await wterm(),
};

/** Nanoseconds to a byte, for each round. Each contender is in view for its turn. */
async function race(entrants, bytes, run) {
  const times = {};
  for (let round = -1; round < rounds; round++) {
    for (const [name, contender] of Object.entries(entrants)) {
      contender.node?.scrollIntoView();
      await nextFrame();
      await nextFrame();
      const start = performance.now();
      await run(contender);
      if (round >= 0) (times[name] ??= []).push((1e6 * (performance.now() - start)) / bytes);
    }
  }
  return times;
}

const results = [];
for (const { size, bytes, isSocket } of sizes) {
  if (isSocket) {
    const entrants = { ...contenders, 'No terminal': { listen: () => listen(() => {}) } };
    results.push(await race(entrants, bytes, (contender) => contender.listen()));
    continue;
  }
  const chunks = Array.from({ length: bytes / size }, (_, index) =>
    text.subarray(index * size, (index + 1) * size),
  );
  results.push(await race(contenders, bytes, (contender) => contender.feed(chunks)));
}
const lastLines = models.map((model) => contenders[model].lastLine().trimEnd());
const ours = Object.fromEntries(models.map((model) => [model, contenders[model]]));
const flood = Array(500).fill(new Uint8Array(4096).fill(7));
const bells = await race(ours, 500 * 4096, (contender) => contender.feed(flood));
await fetch('/results', { method: 'POST', body: JSON.stringify({ results, lastLines, bells }) });
