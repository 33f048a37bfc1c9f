// One measurement of bench/limits.js. It runs in a page, or in a Node process of its own.
import { Terminal } from 'vdt-terminal/headless';
import { connect, paste, Replay } from 'vdt-terminal/transports';

/**
 * Plays a recording at full speed, or pastes a text, and times the longest wait of a timer meanwhile.
 * @param {{ url: string, timing?: string, isPaste?: boolean }} job
 * @param {() => number} clock Milliseconds.
 */
export async function measure({ url, timing, isPaste }, clock = () => performance.now()) {
  const terminal = new Terminal();
  const text = isPaste ? await (await fetch(url)).text() : '';
  const start = clock();
  let last = start;
  let stall = 0;
  const look = () => {
    const now = clock();
    stall = Math.max(stall, now - last);
    last = now;
  };
  const watch = setInterval(look, 1);
  if (isPaste) {
    const host = { readable: new ReadableStream(), writable: new WritableStream() };
    const connection = connect(terminal, host);
    await paste(terminal, text);
    await connection.close();
  } else {
    const replay = new Replay(new URL(url), { timing: timing ? new URL(timing) : undefined });
    await replay.opened;
    replay.progress = 1;
    await connect(terminal, replay).closed;
  }
  look();
  clearInterval(watch);
  return { seconds: (last - start) / 1000, stall };
}
