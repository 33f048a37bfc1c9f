// What a model can show in place of a Unicode character.
import { standInFor, WIDTH_RUN_COUNT, WIDTH_RUNS } from '../../generated/core/unicode';
import { ASCII } from '../ascii';
import * as generator from '../video/generator';

const UNKNOWN = ASCII.Question;

/** How many cells the host expects a character to take. */
export function widthOf(character: i32): i32 {
  for (let index = 0; index < WIDTH_RUN_COUNT; index++) {
    const run = load<i32>(WIDTH_RUNS + index * 4);
    character -= run >> 2;
    if (character < 0) return run & 3;
  }
  return 1;
}

/** The cell code of the character, or else of the first of its ever plainer stand-ins that the model has. */
export function codeFor(character: i32): i32 {
  for (; character != ASCII.NUL; character = standInFor(character)) {
    // Codes that show nothing count as spaces too, so the search starts from the real one.
    for (let step = 0; step < 256; step++) {
      const code = (ASCII.Space + step) & 0xff;
      if (generator.characterOf(code) == character) return code;
    }
  }
  return UNKNOWN;
}
