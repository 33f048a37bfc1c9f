// A pty as a stream that never blocks the server and never drops a program's last output.
// node-pty's own stream does both, so this reaches past its typings to the file descriptor.
import { readSync, writeSync } from 'node:fs';
import { Writable, type Readable } from 'node:stream';
import { spawn, type IPty, type IPtyForkOptions } from '@lydell/node-pty';

interface UnixPty extends IPty {
  fd: number;
  _socket: Readable;
}

export interface Pty {
  readonly process: IPty;
  readonly input: Writable;
  readonly output: Readable;
}

const RETRY_MILLISECONDS = 5;
/** Far more than a pty holds. A background job could otherwise keep the last reads going. */
const MOST_LAST_READS = 256;

export function openPty(file: string, args: string[], options: IPtyForkOptions): Pty {
  const pty = spawn(file, args, { ...options, encoding: null }) as UnixPty;
  const output = pty._socket;
  const input = inputOf(pty.fd);
  const destroy = output.destroy.bind(output);
  // The stream is destroyed when the program ends, whatever is left to read.
  output.destroy = (error) => {
    output.destroy = destroy;
    input.destroy();
    readRest(output, pty.fd);
    return destroy(error);
  };
  return { process: pty, input, output };
}

/** libuv would spin on a full pty until the program reads, with the whole server stopped. */
function inputOf(fd: number): Writable {
  const input = new Writable({ write: (bytes: Buffer, _, done) => write(bytes, done) });
  function write(bytes: Buffer, done: () => void): void {
    if (input.destroyed) return done();
    let rest = bytes;
    try {
      rest = bytes.subarray(writeSync(fd, bytes));
    } catch (error) {
      // Any other error means that the program has gone.
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') return done();
    }
    if (rest.length) setTimeout(write, RETRY_MILLISECONDS, rest, done);
    else done();
  }
  return input;
}

/** Emits what the stream has buffered, and then what the pty still holds. */
function readRest(output: Readable, fd: number): void {
  while (output.readableLength) output.read();
  try {
    for (let count = 0; count < MOST_LAST_READS; count++) {
      const buffer = Buffer.alloc(4096);
      const length = readSync(fd, buffer);
      if (!length) return;
      output.emit('data', buffer.subarray(0, length));
    }
  } catch {
    // EAGAIN or EIO: it is empty.
  }
}
