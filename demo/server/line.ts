// The page's end of a bridge. With the subprotocol `tty` it speaks as ttyd does, which carries the
// terminal's size beside its bytes. Otherwise a message is just bytes.
import type { WebSocket } from 'ws';
import type { Host, Size } from './host.js';
import { Prefix } from './messages.js';

const LARGEST_SIZE = 255;
const SEND_BUFFER_LIMIT = 1 << 16;
const PING_MILLISECONDS = 500;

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

/**
 * Joins a host to the page, and holds either back while the other is behind. They part when the
 * socket closes, or at a call of the function that this returns.
 */
export function join(socket: WebSocket, host: Host): () => void {
  const { input, output } = host;
  const isFramed = socket.protocol === 'tty';
  let isAskedToPause = false;
  let hasLeft = false;
  const regulate = (): void => {
    if (hasLeft) return;
    const isBehind = isAskedToPause || socket.bufferedAmount >= SEND_BUFFER_LIMIT;
    if (isBehind && socket.readyState === socket.OPEN) output.pause();
    else output.resume();
  };
  const give = (data: Buffer): void => {
    socket.send(isFramed ? Buffer.concat([Buffer.from(Prefix.Data), data]) : data, regulate);
    regulate();
  };
  const take = (data: Buffer): void => {
    if (input.writable && !input.write(data)) socket.pause();
  };
  const takeFramed = (message: Buffer): void => {
    const kind = message.toString('latin1', 0, 1);
    if (kind === Prefix.Data) {
      take(message.subarray(1));
    } else if (kind === Prefix.Pause || kind === Prefix.Resume) {
      isAskedToPause = kind === Prefix.Pause;
      regulate();
    } else if (kind === Prefix.Resize || kind === Prefix.Hello) {
      const size = sizeIn(message.subarray(kind === Prefix.Resize ? 1 : 0));
      if (size) host.follow?.({ rows: size.rows, columns: size.columns });
    } else if (kind === Prefix.Break) {
      host.sendBreak?.();
    } else if (kind === Prefix.Lend || kind === Prefix.GiveBack) {
      host.followLoan?.(kind === Prefix.Lend);
    }
  };
  const listen = (): void => socket.resume();
  const subscribe = (method: 'on' | 'off'): void => {
    output[method]('data', give);
    socket[method]('message', isFramed ? takeFramed : take);
    for (const event of ['drain', 'close']) input[method](event, listen);
  };
  // A paused socket learns that the page has gone only by writing to it.
  const pinging = setInterval(() => socket.isPaused && socket.ping(), PING_MILLISECONDS);
  const leave = (): void => {
    if (hasLeft) return;
    hasLeft = true;
    clearInterval(pinging);
    subscribe('off');
    host.followLoan?.(false);
    output.resume();
    listen();
  };
  subscribe('on');
  socket.on('close', leave);
  return leave;
}
