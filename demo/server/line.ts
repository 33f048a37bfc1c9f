// The page's end of a bridge. With the subprotocol `tty` it speaks as ttyd does, which carries the
// terminal's size beside its bytes. Otherwise a message is just bytes.
import type { Readable, Writable } from 'node:stream';
import type { WebSocket } from 'ws';

export interface Size {
  rows: number;
  columns: number;
}

const LARGEST_SIZE = 255;
const SEND_BUFFER_LIMIT = 1 << 16;
const PING_MILLISECONDS = 500;
/** The first byte of each of ttyd's messages. The first message of all is bare JSON. */
const [DATA, RESIZE, PAUSE, RESUME, HELLO] = Buffer.from('0123{');

export function isSize({ rows, columns }: Size): boolean {
  return [rows, columns].every(
    (size) => Number.isInteger(size) && size >= 1 && size <= LARGEST_SIZE,
  );
}

function sizeIn(json: Buffer): Size | undefined {
  try {
    const size = JSON.parse(`${json}`) as Size;
    return isSize(size) ? size : undefined;
  } catch {
    return undefined;
  }
}

/** Joins a host to the page, and holds either back while the other is behind. */
export function join(
  socket: WebSocket,
  { input, output }: { input: Writable; output: Readable },
  resize?: (size: Size) => void,
): void {
  const isFramed = socket.protocol === 'tty';
  let isAskedToPause = false;
  const regulate = (): void => {
    const isBehind = isAskedToPause || socket.bufferedAmount >= SEND_BUFFER_LIMIT;
    if (isBehind && socket.readyState === socket.OPEN) output.pause();
    else output.resume();
  };
  const take = (data: Buffer): void => {
    if (input.writable && !input.write(data)) socket.pause();
  };
  const takeFramed = (message: Buffer): void => {
    const [kind] = message;
    if (kind === DATA) {
      take(message.subarray(1));
    } else if (kind === PAUSE || kind === RESUME) {
      isAskedToPause = kind === PAUSE;
      regulate();
    } else if (kind === RESIZE || kind === HELLO) {
      const size = sizeIn(message.subarray(kind === RESIZE ? 1 : 0));
      if (size && input.writable) resize?.(size);
    }
  };

  output.on('data', (data: Buffer) => {
    socket.send(isFramed ? Buffer.concat([Buffer.of(DATA), data]) : data, regulate);
    regulate();
  });
  socket.on('message', isFramed ? takeFramed : take);
  for (const event of ['drain', 'close']) input.on(event, () => socket.resume());
  // A paused socket learns that the page has gone only by writing to it.
  const pinging = setInterval(() => socket.isPaused && socket.ping(), PING_MILLISECONDS);
  socket.on('close', () => clearInterval(pinging));
}
