import { fetchOnce } from '../../on-demand.js';
import type { Extras } from './extras.js';

export const extras: Extras = {
  telnet: fetchOnce(() => import('../protocols/telnet.js')),
  ttyd: fetchOnce(() => import('../protocols/ttyd.js')),
  serial: fetchOnce(async () => {
    const [{ serial }, { replugger }] = await Promise.all([
      import('../sources/serial.js'),
      import('../sources/usb-replug.js'),
    ]);
    return { serial, replugger };
  }),
  replay: fetchOnce(() => import('../recordings/replay.js')),
};
