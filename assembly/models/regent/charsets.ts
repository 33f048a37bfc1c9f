// The national character sets. ADDS's own tables are lost, so these are those of ISO 646.
import { Charset } from '../../ids';
import * as generator from '../../video/generator';

const REPLACED = '#$@[\\]{|}~';

function charactersOf(charset: Charset): string {
  // prettier-ignore
  switch (charset) {
    case Charset.Uk: return '£$@[\\]{|}‾';
    case Charset.French: return '£$à°ç§éùè¨';
    case Charset.German: return '#$§ÄÖÜäöüß';
    case Charset.Swedish: return '#¤@ÄÖÅäöå‾';
    case Charset.Danish: return '#$@ÆØÅæøå~';
    case Charset.Spanish: return '£$§¡Ñ¿°ñç~';
    default: return REPLACED;
  }
}

export function loadCharset(charset: Charset): void {
  const characters = charactersOf(charset);
  for (let index = 0; index < REPLACED.length; index++) {
    generator.assign(REPLACED.charCodeAt(index), generator.rom!, characters.charCodeAt(index));
  }
}
