import type { Terminal } from '../../terminal/terminal.js';
import { layer } from './layer.js';
import { pacedTime } from '../pacer.js';
import { TelnetCodec } from './telnet-codec.js';
import { steadySleep } from '../timing.js';
import { ignore, type Transport } from '../transport.js';

/** On a paced line, an LF that goes with a CR comes within two characters and these milliseconds. */
const LF_GRACE = 40;

/** Speaks telnet over another transport. */
export function telnet(inner: Transport, terminal: Terminal): Transport {
  const codec = new TelnetCodec(terminal);
  let awaitingLf: AbortController | undefined;

  return layer(inner, terminal, (send) => {
    const sendAny = (bytes: Uint8Array<ArrayBuffer>): Promise<void> | undefined =>
      bytes.length ? send(bytes) : undefined;

    async function endCrAfter(milliseconds: number): Promise<void> {
      const { signal } = (awaitingLf = new AbortController());
      await steadySleep(milliseconds, signal);
      if (!signal.aborted) await sendAny(codec.encode([]));
    }

    return {
      decode: (chunk) => codec.decode(chunk),
      async write(bytes) {
        const time = pacedTime(terminal, 'transmit');
        awaitingLf?.abort();
        await sendAny(codec.encode(bytes, time > 0));
        if (codec.isAfterCr) endCrAfter(2 * time + LF_GRACE).catch(ignore);
      },
      answer: () => sendAny(codec.takeReplies()),
      sendBreak: () => send(codec.encodeBreak()),
      release: () => awaitingLf?.abort(),
    };
  });
}
