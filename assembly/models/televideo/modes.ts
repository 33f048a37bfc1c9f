// The modes that the host sets and that no switch has.
import { Cell } from '../../abi';
import * as archive from '../../archive';
import { ASCII, SEVEN_BITS } from '../../ascii';

export const SHOWN_ROWS = 24;
export const COLUMNS = 80;
/** Write-protect's mark. A marked cell is dim, and in protect mode it is untouchable too. */
export const MARK = Cell.Dim;

class Modes {
  is950: boolean = false;
  protects: boolean = false;
  flips: boolean = false;

  // Only the 950 changes the rest.
  drawsLines: boolean = false;
  inserts: boolean = false;
  /** Inserting or deleting a character moves the rest of the page, and not just of the row. */
  editsPage: boolean = false;
  cursorOff: boolean = false;
  screenOff: boolean = false;
  showsUserLine: boolean = false;
  /** What erasing leaves. */
  fill: i32 = ASCII.Space;

  /** The bit of the cells that the cursor and the erases must keep off. */
  get guard(): i32 {
    return this.protects ? MARK : 0;
  }

  archive(): void {
    archive.section('televideo modes');
    this.protects = archive.flag(this.protects);
    this.flips = archive.flag(this.flips);
    if (!this.is950) return;
    this.drawsLines = archive.flag(this.drawsLines);
    this.inserts = archive.flag(this.inserts);
    this.editsPage = archive.flag(this.editsPage);
    this.cursorOff = archive.flag(this.cursorOff);
    this.screenOff = archive.flag(this.screenOff);
    this.showsUserLine = archive.flag(this.showsUserLine);
    this.fill = archive.number(this.fill, SEVEN_BITS);
  }
}

export const modes = new Modes();
