// The colour terminal in a page: its palette, its shape, and the looks that a page can give it.
import { expect } from 'chai';
import 'under-test';
import { drag, emulateMedia, inside, itWithCdp, keys, mount, until } from './support/page.js';
import { decode, hasWebGl, pixel, screenOf } from './support/pixels.js';

const CSI = '\x1b[';
const RED = [170, 0, 0];
const GREEN = [0, 170, 0];

/** The top half of the screen has red text on green. The bottom half has the default colours. */
function sample(attributes = '') {
  const element = mount(`model="ansi-color" ${attributes}`);
  element.write(`${CSI}?25l${CSI}31;42m${'.'.repeat(12 * 80)}`);
  return element;
}

const topOf = (image) => pixel(image, image.width / 2, image.height / 4);
const bottomOf = (image) => pixel(image, image.width / 2, (3 * image.height) / 4);
const shows = (element, read, colour) =>
  until(async () => expect(read(await screenOf(element))).to.eql(colour));

describe('the colour terminal', () => {
  it('takes its palette from CSS, and follows a change', async () => {
    const element = sample('style="--vdt-color-2: rgb(1, 2, 3); --vdt-background: navy"');
    await shows(element, topOf, [1, 2, 3]);
    await shows(element, bottomOf, [0, 0, 128]);
    element.style.setProperty('--vdt-color-2', 'orange');
    await shows(element, topOf, [255, 165, 0]);
    expect(topOf(await decode(await element.toBlob()))).to.eql([255, 165, 0]);
    element.style.setProperty('--vdt-color-2', 'no colour');
    await shows(element, topOf, GREEN);
  });

  it('finds the palette when an element changes to this model', async () => {
    const element = mount('model="vt100" style="--vdt-color-4: rgb(4, 5, 6)"');
    await screenOf(element);
    element.model = 'ansi-color';
    element.write(`${CSI}44m${CSI}2J`);
    await shows(element, topOf, [4, 5, 6]);
  });

  it('shows a selection in the text’s colour', async () => {
    const element = sample();
    await shows(element, topOf, GREEN);
    await drag(element, [2, 0], [10, 0]);
    await shows(element, topOf, RED);
  });

  (hasWebGl ? it : it.skip)('keeps its colours on a curved tube', async () => {
    const element = sample('crt');
    await until(async () => {
      const [red, green, blue] = topOf(await screenOf(element));
      return expect(green).to.be.above(100 + Math.max(red, blue));
    });
  });

  itWithCdp('has only the system’s two colours when they are forced', async () => {
    const element = sample();
    await shows(element, topOf, GREEN);
    await emulateMedia('forced-colors', 'active');
    await shows(element, bottomOf, [255, 255, 255]);
    await shows(element, topOf, [0, 0, 0]);
  });

  it('keeps the size and shape of its characters, whatever the rows and columns', async () => {
    const element = sample();
    for (const [rows, columns] of [
      [24, 80],
      [30, 40],
      [10, 90],
    ]) {
      Object.assign(element, { rows, columns });
      await until(() => {
        const { width, height } = inside(element, 'canvas').getBoundingClientRect();
        return expect([width / columns, height / rows]).to.eql([8, 16]);
      });
    }
  });

  it('gets the editing keys and the function keys', async () => {
    const element = sample();
    await screenOf(element);
    await keys('End', 'PageUp', 'PageDown', 'Delete', 'F2', 'F10');
    expect(element.sent()).to.equal(
      [4, 5, 6, 3, 12, 21].map((number) => `${CSI}${number}~`).join(''),
    );
  });
});
