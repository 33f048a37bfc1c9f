// The main port, to the host.
import { Report } from '../abi';
import { Setting } from '../ids';
import * as archive from '../archive';
import { SEVEN_BITS } from '../ascii';
import * as settings from '../settings';
import { Queue } from './queue';

class Line extends Queue {
  /** The bits of a byte that reach the model. */
  codeMask: i32 = SEVEN_BITS;
  /** The host has sent XOFF, and no XON since. */
  hostStopped: boolean = false;
  carrier: boolean = false;
  requestToSend: boolean = false;
  /** The model has left the line by a mode of its own, whatever the LOCAL switch says. */
  suspended: boolean = false;

  // @inline
  get isOffLine(): boolean {
    return this.suspended || settings.isOn(Setting.Local);
  }

  archive(): void {
    archive.section('line');
    this.requestToSend = archive.flag(this.requestToSend);
    this.suspended = archive.flag(this.suspended);
  }
}

export const line = new Line(Report.HostLength);
