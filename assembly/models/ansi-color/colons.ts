// SGR may join a rendition's arguments to it by colons, as in 38:5:196. The VT102's parser has no
// such thing, so it is given semicolons, and this remembers which of them were colons.
import * as archive from '../../archive';
import { ASCII } from '../../ascii';
import { MOST_PARAMETERS, Phase, Sequence } from '../../parser/ansi';
import * as parser from '../../parser/parser';
import { State } from '../../parser/parser';

const ALL_PLACES = (1 << MOST_PARAMETERS) - 1;

/** A bit for each parameter of the host's sequence that a colon follows. */
let places = 0;

/** Returns the code that the parser is to get. */
// @inline
export function note(code: i32, sequence: Sequence): i32 {
  if (parser.isEcho) return code;
  if (!isInCommand(sequence)) places = 0;
  else if (code == ASCII.Colon) return noteColon(sequence);
  return code;
}

function isInCommand(sequence: Sequence): boolean {
  return parser.state == State.Ansi && sequence.phase == Phase.Command;
}

function noteColon(sequence: Sequence): i32 {
  places |= 1 << min(max(sequence.count - 1, 0), MOST_PARAMETERS - 1);
  return ASCII.Semicolon;
}

/** The places in the sequence that has just ended. */
export function take(): i32 {
  if (parser.isEcho) return 0;
  const taken = places;
  places = 0;
  return taken;
}

export function archivePlaces(sequence: Sequence): void {
  archive.section('ansi-color colons');
  places = archive.number(isInCommand(sequence) ? places : 0, ALL_PLACES);
}
