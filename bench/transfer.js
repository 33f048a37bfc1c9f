// File transfers against lrzsz and C-Kermit: how much of a 115200-baud line they use, and their memory.
import { execFile, spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import pty from '@lydell/node-pty';
import { Terminal } from 'vdt-terminal/headless';
import { receiveFiles, sendFiles } from 'vdt-terminal/transfer';
import { findProgram } from '../scripts/chromium.js';
import { printTable } from './measure.js';

/** @typedef {import('vdt-terminal/transfer').TransferProtocol} Protocol */

const MB = 1 << 20;
const BYTES_A_SECOND = 115200 / 10;
const SIZE = 128 << 10;
/** @type {[Protocol, string, string][]} */
const HOSTS = [
  ['xmodem', 'rx -c file', 'sx file'],
  ['xmodem-1k', 'rx -c file', 'sx -k file'],
  ['ymodem', 'rb', 'sb -k file'],
  ['kermit', 'kermit -Y -i -r', 'kermit -Y -i -s file'],
];

/**
 * One direction of a cable: bytes arrive when their last bit would have. A timer is late by up to a
 * millisecond, which counts against the transfer.
 * @param {(bytes: Uint8Array) => void} deliver
 */
function cable(deliver) {
  let free = 0;
  let last = Promise.resolve();
  return (/** @type {Uint8Array} */ bytes) => {
    const due = (free = Math.max(free, performance.now()) + (1000 * bytes.length) / BYTES_A_SECOND);
    last = last.then(async () => {
      if (due - performance.now() > 1) await sleep(due - performance.now());
      while (performance.now() < due) await new Promise(setImmediate);
      deliver(bytes);
    });
  };
}

/**
 * Runs a command at the far end of the cable, and resolves when it ends.
 * @param {Terminal} terminal
 * @param {string} command
 * @param {string} cwd
 */
function startHost(terminal, command, cwd) {
  const [program, ...args] = command.split(' ');
  const show = cable((bytes) => terminal.write(bytes));
  /** @param {(bytes: Buffer) => unknown} write */
  const listen = (write) => {
    const send = cable((bytes) => write(Buffer.from(bytes)));
    terminal.addEventListener('data', ({ detail }) => send(detail));
  };
  if (program === 'kermit') {
    const child = pty.spawn(program, args, { cwd, encoding: null });
    child.onData((bytes) => show(Buffer.from(bytes)));
    listen((bytes) => child.write(/** @type {never} */ (bytes)));
    return new Promise((resolve) => child.onExit(resolve));
  }
  const child = spawn(program, args, { cwd, stdio: ['pipe', 'pipe', 'ignore'] });
  child.stdout.on('data', show);
  listen((bytes) => child.stdin.write(bytes));
  return new Promise((resolve) => child.on('close', resolve));
}

/**
 * The file's bytes as a percentage of what the line could carry: while data moves, and over the
 * whole call, in which the host's programs sleep for a second or so.
 * @param {Protocol} protocol
 * @param {string} command
 * @param {boolean} isSending
 */
async function useOfLine(protocol, command, isSending) {
  const folder = mkdtempSync(join(tmpdir(), 'vdt-bench-'));
  const bytes = randomBytes(SIZE);
  if (!isSending) writeFileSync(join(folder, 'file'), bytes);
  const terminal = new Terminal();
  const ended = startHost(terminal, command, folder);
  /** @type {{ done: number, time: number }[]} */
  const marks = [];
  const onProgress = (/** @type {number} */ done) => {
    if (done) marks.push({ done, time: performance.now() });
  };
  const start = performance.now();
  const files = await (isSending
    ? sendFiles(terminal, [new File([bytes], 'file')], { protocol, onProgress })
    : receiveFiles(terminal, { protocol, onProgress }));
  const whole = performance.now() - start;
  await ended;
  const copy = files
    ? Buffer.from(await files[0].arrayBuffer())
    : readFileSync(join(folder, 'file'));
  rmSync(folder, { recursive: true });
  if (!copy.equals(bytes)) throw new Error(`${protocol} damaged the file.`);
  const [first, last] = [marks[0], marks[marks.length - 1]];
  return [(last.done - first.done) / (last.time - first.time), SIZE / whole].map(
    (rate) => (100 * 1000 * rate) / BYTES_A_SECOND,
  );
}

/** @type {[Protocol, number][]} */
const MEMORY_CASES = [
  ['ymodem', 32],
  ['kermit', 32],
  ['ymodem', 256],
];

/** Both ends run in a process of their own, which reads the file from the disk. */
const MEMORY_JOB = `
  import { openAsBlob } from 'node:fs';
  import { Terminal } from 'vdt-terminal/headless';
  import { receiveFiles, sendFiles } from 'vdt-terminal/transfer';
  const [protocol, path] = process.argv.slice(1);
  const [sender, receiver] = [new Terminal(), new Terminal()];
  sender.addEventListener('data', ({ detail }) => receiver.write(detail));
  receiver.addEventListener('data', ({ detail }) => sender.write(detail));
  const file = new File([await openAsBlob(path)], 'file');
  const before = process.memoryUsage.rss();
  let peak = before;
  const watch = setInterval(() => (peak = Math.max(peak, process.memoryUsage.rss())), 5);
  const start = performance.now();
  await Promise.all([sendFiles(sender, [file], { protocol }), receiveFiles(receiver, { protocol })]);
  clearInterval(watch);
  const memory = Math.max(peak, process.memoryUsage.rss()) - before;
  console.log(JSON.stringify({ memory, seconds: (performance.now() - start) / 1000 }));`;

async function transferMemory() {
  const folder = mkdtempSync(join(tmpdir(), 'vdt-bench-'));
  const path = join(folder, 'file');
  const rows = [];
  for (const [protocol, size] of MEMORY_CASES) {
    writeFileSync(path, randomBytes(size * MB));
    const args = ['--input-type=module', '-e', MEMORY_JOB, protocol, path];
    const { stdout } = await promisify(execFile)(process.execPath, args);
    const { memory, seconds } = JSON.parse(stdout);
    rows.push([protocol, `${size}`, memory / MB, size / seconds]);
  }
  rmSync(folder, { recursive: true });
  printTable(
    'Memory of a transfer, both ends',
    ['Protocol', 'File, MB', 'Memory, MB', 'MB/s'],
    rows,
  );
}

async function transferSpeed() {
  if (!findProgram('sx') || !findProgram('kermit'))
    return console.log('\nThe speed of transfers needs lrzsz and ckermit.');
  const rows = await Promise.all(
    HOSTS.map(async ([protocol, receiver, sender]) => [
      protocol,
      ...(await useOfLine(protocol, receiver, true)),
      ...(await useOfLine(protocol, sender, false)),
    ]),
  );
  const headings = ['Protocol', 'Sending, %', 'Whole call, %', 'Receiving, %', 'Whole call, %'];
  printTable('Use of a 115200-baud line by 128 KB of random bytes', headings, rows);
}

export const suites = { 'transfer-speed': transferSpeed, 'transfer-memory': transferMemory };
