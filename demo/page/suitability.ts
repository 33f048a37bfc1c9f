// When a host's output is reason enough to change the model. It needs no page.
import { detectModel } from 'vdt-terminal/detect';
import { models, type ModelId, type Terminal } from 'vdt-terminal/headless';
import { ENTRIES } from '../generated/hosts.js';
import { toBytes } from '../host/session.js';

/** The other model must understand this much, and the present one at most this share of that. */
const LEAST_SCORE = 0.8;
const MOST_SHARE = 0.7;
const FEWEST_ADDRESSES = 3;

// A character of these patterns is a byte.
const UTF_8 = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g;
const ANSI = /\x1b(\[[0-?]*[ -/]*[@-~]|\][^\x07\x1b]*(\x07|\x1b\\)|\([0B])/g;
const ANSI_ADDRESS = /\x1b\[\d+;\d+[Hf]/g;

const countOf = (pattern: RegExp, text: string): number => text.match(pattern)?.length ?? 0;
const textOf = (bytes: Uint8Array): string =>
  Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');

/** The terminal's own model, and any whose commands its switches have made it take. */
function modelsSpokenBy({ model, terminfo }: Terminal): ModelId[] {
  if (terminfo === models[model].terminfo) return [model];
  const alike = Object.values(models).filter(
    (other) => ENTRIES[other.terminfo].cup === ENTRIES[terminfo].cup,
  );
  return [model, ...alike.map(({ id }) => id)];
}

/** Whether the text has cursor addresses in this model's form. A few stray codes prove nothing. */
function isAddressedFor(id: ModelId, text: string): boolean {
  const [opening] = `${ENTRIES[models[id].terminfo].cup}`.split('%');
  const withoutBit7 = textOf(toBytes(opening).map((byte) => byte & 0x7f));
  return [opening, withoutBit7].some((form) => text.split(form).length > FEWEST_ADDRESSES);
}

/** A model that would show this output far better than the terminal does, if there is one. */
export function betterModel(terminal: Terminal, output: Uint8Array): ModelId | undefined {
  let text = textOf(output).replace(UTF_8, '?');
  // Colours and progress bars are swallowed, and little is lost. A whole screen is another matter.
  if (terminal.settings.modernHost && countOf(ANSI_ADDRESS, text) < FEWEST_ADDRESSES)
    text = text.replace(ANSI, '');
  const candidates = Object.values(models).filter(({ id }) => isAddressedFor(id, text));
  const ranking = candidates.length ? detectModel(toBytes(text)) : [];
  const [best] = ranking;
  const spoken = modelsSpokenBy(terminal);
  const own = ranking.find(({ model }) => spoken.includes(model));
  if (!own || best.score < LEAST_SCORE || !candidates.includes(models[best.model])) return;
  // Addresses that are all foreign settle it, however many plain moves both models understand.
  const share = isAddressedFor(own.model, text) ? MOST_SHARE : 1;
  return own.score < best.score * share ? best.model : undefined;
}

/** The best model for a recording, or the first of `preferred` that does as well. */
export function modelForRecording(
  output: Uint8Array,
  preferred: ModelId[],
): { model: ModelId; modernHost: boolean } {
  const text = textOf(output);
  const withoutUtf8 = text.replace(UTF_8, '?');
  // Graphics and parity bits can look like UTF-8 here and there, but not throughout.
  const isUtf8 = withoutUtf8 !== text && !/[\x80-\xff]/.test(withoutUtf8.slice(0, -3));
  const ranking = detectModel(isUtf8 ? toBytes(withoutUtf8) : output);
  const best = ranking.filter(({ score }) => score === ranking[0].score).map(({ model }) => model);
  const model = preferred.find((id) => !best.length || best.includes(id)) ?? best[0];
  return { model, modernHost: isUtf8 || countOf(ANSI, text) > 0 };
}
