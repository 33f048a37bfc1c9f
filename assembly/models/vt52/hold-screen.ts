// Hold screen: the host's line feed waits to scroll, and all that follows it, until SCROLL is pressed.
import { Modifier } from '../../abi';
import * as archive from '../../archive';
import { ASCII } from '../../ascii';
import * as backlog from '../../line/backlog';
import * as block from '../../line/block';
import { line } from '../../line/line';
import * as cursor from '../../screen/cursor';
import * as edit from '../../screen/edit';
import * as parser from '../../parser/parser';

const SCREENFUL = 24;
/** A buffer that fills for another reason sends XOFF with this many bytes free. */
const FREE_FOR_XOFF = 16;

export class HoldScreen {
  isOn: boolean = false;
  private isWaiting: boolean = false;
  /** How many more lines may scroll without waiting. */
  private allowance: i32 = 0;
  private hasSentXoff: boolean = false;

  /** The terminal's buffer holds `capacity` bytes. XON goes out once no more than `lowWater` are in it. */
  constructor(
    private readonly capacity: i32,
    private readonly lowWater: i32,
  ) {}

  select(isOn: boolean): void {
    this.isOn = isOn;
    this.allowance = 0;
    if (!isOn) this.release();
  }

  /** Returns whether a line feed must wait, and if so takes it over. A typed one never waits. */
  holdsLineFeed(): boolean {
    if (!this.isOn || cursor.row != SCREENFUL - 1 || parser.isEcho) return false;
    if (this.allowance > 0) {
      this.allowance--;
      return false;
    }
    this.isWaiting = true;
    backlog.pause();
    this.stopHost(true);
    return true;
  }

  pressScroll(modifiers: i32): void {
    if (!this.isOn) return;
    const lines = modifiers & Modifier.Shift ? SCREENFUL : min(this.allowance + 1, SCREENFUL);
    this.allowance = lines - i32(this.isWaiting);
    this.release();
  }

  followBacklog(): void {
    if (this.isWaiting && backlog.length >= this.capacity) this.release();
    else if (backlog.length >= this.capacity - FREE_FOR_XOFF) this.stopHost(true);
    else if (!backlog.isPaused && backlog.length <= this.lowWater) this.stopHost(false);
  }

  /** Lets the waiting line feed through. */
  release(): void {
    if (this.isWaiting) edit.scrollUp(0, SCREENFUL - 1, ASCII.Space);
    this.isWaiting = false;
    this.resume();
  }

  /** Goes on with the host's bytes, unless a line feed or a block still holds them up. */
  resume(): void {
    if (!this.isWaiting && !block.isUnderWay()) backlog.resume();
    this.followBacklog();
  }

  private stopHost(stops: boolean): void {
    if (stops == this.hasSentXoff || line.isOffLine) return;
    this.hasSentXoff = stops;
    line.push(stops ? ASCII.DC3 : ASCII.DC1);
  }

  archive(): void {
    archive.section('vt52 hold screen');
    this.isOn = archive.flag(this.isOn);
    this.isWaiting = archive.flag(this.isWaiting);
    this.allowance = archive.number(this.allowance, SCREENFUL);
    this.hasSentXoff = archive.flag(this.hasSentXoff);
  }
}
