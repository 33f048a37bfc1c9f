import { terminalOf, type TerminalOrElement } from '../../terminal/terminal-of.js';
import { layer } from './layer.js';
import { pacedTime } from '../pacer.js';
import { TelnetCodec } from './telnet-codec.js';
import { Cue, steadySleep } from '../timing.js';
import { ignore, type Transport } from '../transport.js';

/** On a paced line, an LF that goes with a CR comes within two characters and these milliseconds. */
const LF_GRACE = 40;
/** Milliseconds to wait for a host that may never answer a request. */
const PATIENCE = 2000;

/** Speaks telnet over another transport. */
export function telnet(inner: Transport, target: TerminalOrElement): Transport {
  const terminal = terminalOf(target);
  const codec = new TelnetCodec(terminal);
  const settled = new Cue();
  const released = new AbortController();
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
      decode(chunk, text) {
        // Text that has grown was encoded as UTF-8, which has spoiled any command in it.
        const data =
          text && text.length < chunk.length ? codec.decodeText(text) : codec.decode(chunk);
        if (!codec.awaitsAnswer) settled.give();
        return data;
      },
      async write(bytes) {
        const time = pacedTime(terminal, 'transmit');
        awaitingLf?.abort();
        await sendAny(codec.encode(bytes, time > 0));
        if (codec.isAfterCr) endCrAfter(2 * time + LF_GRACE).catch(ignore);
      },
      answer: () => sendAny(codec.takeReplies()),
      async followLoan() {
        if (terminal.borrower) codec.beginBinary();
        else codec.endBinary();
        await sendAny(codec.takeReplies());
        if (terminal.borrower && codec.awaitsAnswer) await settled.wait(released.signal, PATIENCE);
      },
      sendBreak: () => send(codec.encodeBreak()),
      release() {
        awaitingLf?.abort();
        released.abort();
      },
    };
  });
}
