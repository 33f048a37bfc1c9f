// What a key means in a chord, on any layout. It is the key's own character where that makes sense,
// and otherwise what a US keyboard has in that place.

/**
 * The punctuation that Latin layouts (AZERTY, Dvorak, Colemak, BÉPO) have where QWERTY has letters.
 * They have those letters elsewhere, as Greek, Hebrew and the like do not.
 */
const LATIN_PUNCTUATION: Record<string, string | undefined> = {
  KeyQ: `'"`,
  KeyW: ',<',
  KeyE: '.>',
  KeyP: ';:',
  KeyG: ',',
  KeyZ: ';:',
  KeyV: '.',
  KeyN: "'",
  KeyM: ',?',
};

/** The other places that give a control code, without and with Shift. */
const PLAIN_PLACES: Record<string, string | undefined> = {
  BracketLeft: '[',
  Backslash: '\\',
  BracketRight: ']',
  Slash: '_',
};
const SHIFTED_PLACES: Record<string, string | undefined> = { Digit2: '@', Digit6: '^', Minus: '_' };

/** The Latin letter, in lower case, that a key stands for. */
export function letterOf(event: KeyboardEvent): string | undefined {
  const { key, code } = event;
  if (/^[a-z]$/i.test(key)) return key.toLowerCase();
  // A name is a key that has been remapped. AltGr has been used to choose a character.
  if (isName(key) || event.getModifierState('AltGraph')) return;
  if (/^Key[A-Z]$/.test(code) && !LATIN_PUNCTUATION[code]?.includes(key))
    return code[3].toLowerCase();
}

/** The character that a key stands for with Ctrl: one that has a control code, or a digit. */
export function controlCharacterOf(event: KeyboardEvent): string | undefined {
  const { key, code, shiftKey } = event;
  if (/^[a-z]$/i.test(key)) return key;
  const letter = letterOf(event);
  if (letter || isName(key)) return letter;
  if (/^[@[\\\]^_ \d]$/.test(key)) return key;
  if (key === '/') return '_';
  if (shiftKey) return SHIFTED_PLACES[code];
  // These zoom the page, wherever they are.
  if (/^[-+=]$/.test(key)) return;
  return key > '~' && code.startsWith('Digit') ? code[5] : PLAIN_PLACES[code];
}

/** Whether `key` names a function. A character can be long too: one Arabic key gives two letters. */
export function isName(key: string): boolean {
  return /^[A-Z][A-Za-z\d]+$/.test(key) && key !== 'Dead' && key !== 'Unidentified';
}

/** What a US keyboard has above and below on its punctuation keys. */
const US_SHIFTED = '~_+{}|:"<>?';
const US_UNSHIFTED = "`-=[]\\;',./";

/** The character that a key would have given without Shift, as far as an event can tell. */
export function unshiftedOf({ key, code }: KeyboardEvent): string {
  if (/^Digit\d$/.test(code)) return code[5];
  return US_UNSHIFTED[US_SHIFTED.indexOf(key)] ?? key.toLowerCase();
}
