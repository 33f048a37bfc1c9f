// The Osborne's graphics, which its terminfo leaves out.
import { ESC } from '../session.js';
import type { Showcase } from '../showcase.js';

const style = { graphics: `${ESC}gi{o{p kl |{~ qwe zxc hjuy bn m${ESC}G` };

export const showcase: Showcase = { styles: { osborne: style, 'osborne-52': style } };
