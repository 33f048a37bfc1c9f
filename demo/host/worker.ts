// The in-page host. It knows the terminal only by its greeting, and a port that carries its bytes.
import { SHOWCASES } from '../generated/hosts.js';
import type { Greeting } from './greeting.js';
import { Session } from './session.js';
import { tour } from './tour.js';

addEventListener('message', ({ data, ports }: MessageEvent<Greeting>) => {
  const own = SHOWCASES.map(({ programs }) => programs?.[data.terminfo]).find(Boolean);
  void (own ?? tour)(new Session(ports[0], data));
});
