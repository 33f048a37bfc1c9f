// Terminfo tells all that the card needs of a VT100. It is the one that most visitors have heard of.
import type { Showcase } from '../showcase.js';

export const showcase: Showcase = { opening: 'vt100' };
