// The graphics, of which terminfo names only a few.
import { ESC } from '../session.js';
import { span } from '../span.js';
import type { Showcase } from '../showcase.js';

const inGraphics = (codes: string): string => `${ESC}F${codes}${ESC}G`;
const graphics = inGraphics([...span('a', '~')].join(' '));

const dots = (count: number): string => inGraphics('a'.repeat(count));

export const showcase: Showcase = { styles: { vt52: { graphics, dots }, h19: { graphics } } };
