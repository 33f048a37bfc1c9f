// What most pages never dial: see src/on-demand.ts.
import type { OnDemand } from '../../on-demand.js';
import { telnet } from '../protocols/telnet.js';
import { dialTtyd, ttyd } from '../protocols/ttyd.js';
import { Replay } from '../recordings/replay.js';
import { serial } from '../sources/serial.js';
import { replugger } from '../sources/usb-replug.js';

export interface Extras {
  telnet: OnDemand<{ telnet: typeof telnet }>;
  ttyd: OnDemand<{ ttyd: typeof ttyd; dialTtyd: typeof dialTtyd }>;
  serial: OnDemand<{ serial: typeof serial; replugger: typeof replugger }>;
  replay: OnDemand<{ Replay: typeof Replay }>;
}

export const extras: Extras = {
  telnet: () => ({ telnet }),
  ttyd: () => ({ ttyd, dialTtyd }),
  serial: () => ({ serial, replugger }),
  replay: () => ({ Replay }),
};
