// The program for any terminal: its card, with a sign that shows what is typed.
import { Card } from './card.js';
import { chars, isPrintable, type Session } from './session.js';

const ADVICE = [
  '',
  'Type, and the host draws your words in the dots of this very font.',
  'Press an arrow or a function key to see the code that it sends.',
];
const PROMPT = 'Your name: ';
const LONGEST_TEXT = 28;
const REPORT_WIDTH = 32;
const NAMES: Record<string, string | undefined> = { '\x1b': 'ESC', '\x7f': 'DEL', '~': 'tilde' };

function nameOf(code: string): string {
  return NAMES[code] ?? (isPrintable(code) ? code : `^${chars(code.charCodeAt(0) + 0x40)}`);
}

export async function tour(session: Session): Promise<never> {
  const card = new Card(session.terminal);
  if (!card.hasSign) return echo(session, card);
  let text = '';
  session.send(card.draw(ADVICE), card.onLastRow(PROMPT));
  for (;;) {
    // Plain typing, an erasure, or else the whole of a special key's code.
    const [key, typed] = await session.read(/^(?:([ -}]+)|[\b\x7f\r]|[^]+)/);
    if (typed) text = (text + typed).slice(0, LONGEST_TEXT);
    else if (key === '\b' || key === '\x7f') text = text.slice(0, -1);
    else if (key === '\r') text = '';
    const report = typed ? '' : `That key sent ${[...key].map(nameOf).join(' ')}`;
    const fitted = report.padEnd(REPORT_WIDTH).slice(0, REPORT_WIDTH);
    session.send(
      card.sign(text),
      card.onLastRow(`${PROMPT}${text.padEnd(LONGEST_TEXT)}  ${fitted}`),
      card.onLastRow(PROMPT + text),
    );
  }
}

/** A small screen has no room for the sign. */
async function echo(session: Session, card: Card): Promise<never> {
  const { settings } = session.terminal;
  const echoes = settings.duplex === 'full' && !settings.selfEcho;
  session.send(card.draw(['The host echoes every key, so the arrows move the cursor. Type away.']));
  for (;;) {
    const [key] = await session.read(/^[^]/);
    session.send((echoes ? key : '') + (key === '\r' && !settings.autoLineFeed ? '\n' : ''));
  }
}
