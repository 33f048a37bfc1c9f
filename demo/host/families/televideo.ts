// The TeleVideos' attributes that take a cell, which their terminfo leaves out.
import { ESC } from '../session.js';
import { span } from '../span.js';
import type { Showcase } from '../showcase.js';

const DIM = `${ESC})Dim${ESC}(`;
const between = (on: string, name: string, off: string): string => ESC + on + name + ESC + off;

export const showcase: Showcase = {
  styles: {
    tvi920c: {
      looks: [
        DIM,
        between('l', 'Underline', 'm'),
        between('^', 'Blink', 'q'),
        between('j', 'Reverse', 'k'),
      ],
    },
    tvi950: {
      looks: [
        DIM,
        between('G8', 'Underline', 'G0'),
        between('G2', 'Blink', 'G0'),
        between('G4', 'Reverse', 'G0'),
      ],
      graphics: between('$', [...span('A', 'O')].join(' '), '%'),
    },
  },
};
