import { expect } from 'chai';
import 'under-test';
import { inside, mount, replace, until } from './support/page.js';

describe('a custom colour', () => {
  for (const [colour, paper] of [
    ['#012', '0,17,34'],
    ['rgb(10 20 30 / 50%)', '10,20,30'],
    ['hsl(240 100% 50%)', '0,0,255'],
    ['oklch(0.62796 0.25768 29.234)', '255,0,0'],
    ['lab(50 0 0)', '119,119,119'],
    ['color(display-p3 0 1 0)', '0,255,0'],
    ['color(srgb 0.2 none 1)', '51,0,255'],
    ['color-mix(in srgb, red 20%, blue)', '51,0,204'],
  ]) {
    it(`may be written ${colour}, and is not read from a canvas`, async () => {
      // As under Firefox's resistFingerprinting.
      replace(CanvasRenderingContext2D.prototype, 'getImageData', () => ({
        data: crypto.getRandomValues(new Uint8Array(4)),
      }));
      const element = mount(`style="--vdt-background: ${colour}"`);
      const shown = () => getComputedStyle(inside(element, '[part=tube]')).backgroundColor;
      await until(() => expect(`${shown().match(/\d+/g)}`).to.equal(paper));
    });
  }
});
