// The Osborne's graphics, which its terminfo leaves out.
import { ESC } from '../session.js';
import type { Showcase } from '../showcase.js';

const style = { graphics: `${ESC}gqwwe a d zxxc${ESC}G` };

export const showcase: Showcase = { styles: { osborne: style, 'osborne-52': style } };
