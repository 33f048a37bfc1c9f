// What any terminal that has these commands must tell the express path, and keep in a snapshot.
import * as archive from '../../archive';
import * as grid from '../../screen/grid';
import * as expressShort from '../../parser/express-short';
import { isPlain, sets } from './charsets';
import { reader } from './commands';
import * as editing from './editing';
import * as motion from './motion';
import * as repetition from './repetition';
import { modes } from './state';

/** Whether a character would simply be stored at the cursor. */
// @inline
export function printsPlainly(): boolean {
  return !(motion.isWrapDeferred || modes.inserts || editing.hasWideRows());
}

/** Sets the express terms of ANSI mode, and returns whether its character set allows that path. */
// @inline
export function allowsExpress(): boolean {
  expressShort.setAddressableRows(motion.isRelative ? 0 : grid.rows);
  return isPlain(sets.current) && !modes.isSingleShifted;
}

export function archiveState(): void {
  modes.archive();
  archive.section('vt100 character sets');
  sets.archive();
  motion.archiveMargins();
  reader.archive();
  repetition.archiveCharacter();
}
