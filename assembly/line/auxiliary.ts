// The auxiliary port, to a printer or other peripheral.
import { Report } from '../abi';
import * as archive from '../archive';
import { Queue } from './queue';

class AuxiliaryPort extends Queue {
  /** A peripheral is plugged in. */
  ready: boolean = false;
  /** What the host sends goes to the port as well as to the screen. */
  enabled: boolean = false;
  /** What the host sends goes to the port alone. */
  transparent: boolean = false;

  // @inline
  get isOpen(): boolean {
    return this.enabled || this.transparent;
  }

  archive(): void {
    archive.section('auxiliary port');
    this.enabled = archive.flag(this.enabled);
    this.transparent = archive.flag(this.transparent);
  }
}

export const aux = new AuxiliaryPort(Report.AuxLength);
