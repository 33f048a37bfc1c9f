// What the toolbar saves: the screen's text, and a capture of all that the host sends.
import type { Terminal } from '../../terminal/terminal.js';
import { FILE_LIMIT } from '../../transfer/inbox.js';
import { Spool } from '../../transfer/spool.js';

/** Such as screen-1982-03-01-093000.txt, in local time. */
function datedName(kind: string, extension: string): string {
  const now = new Date();
  const local = new Date(now.getTime() - 60_000 * now.getTimezoneOffset()).toISOString();
  return `${kind}-${local.slice(0, 19).replace('T', '-').replaceAll(':', '')}.${extension}`;
}

/** The scrollback and then the screen, a line to a row. */
export function screenFile(terminal: Terminal): File {
  const rows: string[] = [];
  for (let back = terminal.history.length; back > 0; back -= terminal.rows)
    rows.push(...terminal.lines(back).slice(0, back));
  rows.push(...terminal.lines());
  const text = rows.map((row) => row.trimEnd()).join('\n');
  return new File([`${text.trimEnd()}\n`], datedName('screen', 'txt'), { type: 'text/plain' });
}

export class Capture {
  readonly #spool = new Spool();
  readonly #name = datedName('capture', 'log');
  readonly #stopWatching: () => void;

  constructor(terminal: Terminal, onFull: () => void) {
    this.#stopWatching = terminal.watch({
      receive: (bytes) => {
        const { dataBits, parity } = terminal.lineFormat;
        const hasParity = dataBits === 7 && parity !== 'space' && !terminal.settings.modernHost;
        this.#spool.add(hasParity ? bytes.map((byte) => byte & 0x7f) : bytes);
        if (this.#spool.length >= FILE_LIMIT) onFull();
      },
    });
  }

  stop(): File {
    this.#stopWatching();
    return new File([this.#spool.toBlob()], this.#name);
  }
}
