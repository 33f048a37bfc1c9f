// An auxiliary port carries the terminal's own commands along with the text. Each family's have
// their own lengths, which this learns by trying them on a spare terminal.
import type { Settings } from '../../models/types.js';
import { Terminal } from '../../terminal/terminal.js';

const ESC = '\x1b';
/** The one character of text that leads in commands, on some terminals. */
const TILDE = '~';
const FILLER = '0';
const MOST_ARGUMENTS = 6;
/** CR, EM or ST ends any family's string of text. To some, ST is a command with an argument. */
const STRING_ENDS = `\r\x19${ESC}\\ `;
/** These would keep commands from the spare terminal, or cost it memory. */
const LEFT_OUT = ['local', 'monitor', 'parityCheck', 'scrollback'];

/** What is left of a sequence: so many more codes, or all up to its end. */
type Rest = number | 'command' | 'parameters' | 'string';

export class Escapes {
  readonly #terminal: Terminal;
  /** By how a sequence begins. */
  readonly #known = new Map<string, Rest>();
  #knownFor = '';
  #leadIn = ESC;
  #rest: Rest = 0;

  constructor(terminal: Terminal) {
    this.#terminal = terminal;
  }

  /** Whether the next character on the port belongs to an escape sequence. */
  swallows(character: string): boolean {
    const rest = this.#rest;
    if (rest === 'command') {
      this.#rest = character === ESC ? 'command' : this.#restAfter(character);
    } else if (typeof rest === 'number' && rest > 0) {
      this.#rest = rest - 1;
    } else if (rest && character >= ' ') {
      if (rest === 'parameters' && character >= '@') this.#rest = 0;
    } else {
      // A control code ends a sequence that has no fixed length, so that one cannot eat a report.
      const leadsIn = character === ESC || (character === TILDE && this.#probe(TILDE) !== 0);
      this.#leadIn = character;
      this.#rest = leadsIn ? 'command' : 0;
      return leadsIn;
    }
    return true;
  }

  /** ANSI's may be meant for the printer itself, whatever the terminal is. */
  #restAfter(command: string): Rest {
    if (this.#leadIn === ESC && command === '[') return 'parameters';
    if (this.#leadIn === ESC && command === ']') return 'string';
    return this.#probe(this.#leadIn + command);
  }

  #probe(start: string): Rest {
    const { model, terminfo, settings } = this.#terminal;
    const dialect = `${model} ${terminfo} ${settings.modernHost}`;
    if (dialect !== this.#knownFor) this.#known.clear();
    this.#knownFor = dialect;
    if (!this.#known.has(start)) this.#known.set(start, measure(this.#spare(), start));
    return this.#known.get(start)!;
  }

  #spare(): Terminal {
    const { model, settings } = this.#terminal;
    const kept = Object.entries(settings).filter(([name]) => !LEFT_OUT.includes(name));
    const spare = new Terminal({ model, settings: Object.fromEntries(kept) as Settings });
    spare.ticking = false;
    return spare;
  }
}

/** Counts the characters that the terminal takes before it shows one. */
function measure(spare: Terminal, start: string): Rest {
  const shows = (before: string): boolean => {
    spare.write(before + FILLER);
    return spare.lines().some((line) => line.includes(FILLER));
  };
  spare.write(start);
  for (let count = 0; count <= MOST_ARGUMENTS; count++) if (shows('')) return count;
  // Otherwise the command has turned the screen off, and takes nothing.
  return shows(STRING_ENDS) ? 'string' : 0;
}
