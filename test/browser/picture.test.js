// The weight of strokes, and the picture where no one is looking: in print and in screenshots.
import { expect } from 'chai';
import 'under-test';
import {
  afterTest,
  cdp,
  fixture,
  frames,
  inside,
  itWithCdp,
  mount,
  page,
  sleep,
  spy,
  toBytes,
  until,
  viewport,
} from './support/page.js';
import { decode, inkedPixels, lightness, pixel, screenOf, strokes } from './support/pixels.js';

const SAMPLE = 'The quick brown fox jumps over the lazy dog.\r\n'.repeat(4);
const canvasOf = (element) => {
  const canvas = inside(element, 'canvas');
  return canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
};

describe('the beam', () => {
  /** The pixels on a line across one cell of row 1, and on a line down it. */
  function cross(image, { rows, columns, statusLine }, column) {
    const width = image.width / columns;
    const height = image.height / (statusLine === null ? rows : rows + 1);
    const along = (length, at) => Array.from({ length }, (_, index) => pixel(image, ...at(index)));
    return {
      across: along(width, (x) => [column * width + x, height * 1.4]),
      down: along(height, (y) => [(column + 0.45) * width, height + y]),
    };
  }

  /** As light strokes on a dark ground. */
  const weights = (colours) =>
    strokes(
      colours.map((colour) => colour.map((level, index) => Math.abs(level - colours[0][index]))),
    );

  for (const ratio of [1, 2]) {
    for (const [look, attributes, start] of [
      ['light text', 'model="adm-3a"', ''],
      ['dark text', 'model="adm-3a" polarity="dark-on-light"', ''],
      ['dim text', 'model="hazeltine-1500"', ''],
      ['stretched dots', 'model="vt100"', ''],
      ['reversed text', 'model="regent-40" polarity="light-on-dark"', '\x1b0P'],
    ]) {
      it(`makes upright strokes of ${look} nearly as heavy as level ones, at ratio ${ratio}`, async () => {
        await viewport(1100, 840, ratio);
        const element = mount(attributes);
        element.write(`${start}\r\n L-`);
        const image = await screenOf(element);
        const [upright] = weights(cross(image, element.terminal, 1).across);
        const [level] = weights(cross(image, element.terminal, 2).down);
        expect(upright / level).to.be.within(0.75, 1.05);
      });
    }
  }

  it('leaves a gap of one dot open', async () => {
    const element = mount();
    element.write('"');
    const image = await screenOf(element);
    const levels = [1, 2, 3, 4].map((x) => lightness(pixel(image, x, 4)));
    const [paper, stroke, gap, next] = levels;
    expect(next).to.equal(stroke);
    expect(gap).to.be.below(paper + (stroke - paper) / 3);
  });

  it('is not in render()', () => {
    const element = mount();
    element.write(SAMPLE);
    const { width, data } = element.terminal.render();
    const colours = new Set(new Uint32Array(data.slice().buffer));
    expect([width, colours.size]).to.eql([560, 2]);
  });
});

describe('a terminal that is out of view', () => {
  async function below(attributes) {
    fixture('<div style="height: 150vh"></div>');
    const element = mount(attributes);
    await frames(5);
    return element;
  }

  it('is current in a screenshot of the whole page', async () => {
    const element = await below();
    element.write(SAMPLE);
    await until(() => inkedPixels(canvasOf(element)) > 1000);
    const { x, y, width, height } = inside(element, 'canvas').getBoundingClientRect();
    const png = await page('screenshot', { encoding: 'base64', fullPage: true });
    const image = await decode(new Blob([toBytes(atob(png))]), [x, y, width, height]);
    expect(inkedPixels(image)).to.be.above(2000);
  });

  it('is painted seldom under a flood, and schedules nothing when idle', async () => {
    const element = await below('cursor-blink');
    const paints = spy(element.terminal, 'render');
    const start = performance.now();
    for (let count = 0; count < 40; count++) {
      element.write(SAMPLE);
      await frames(1);
    }
    expect(paints.length).to.be.within(1, 2 + (performance.now() - start) / 250);
    await until(async () => {
      const pause = sleep(600);
      const timers = spy(window, 'setTimeout');
      await pause;
      return !timers.length;
    });
  });

  itWithCdp('is current when printing starts', async () => {
    const element = await below();
    let inked;
    const listening = new AbortController();
    afterTest(() => listening.abort());
    // The text comes too late for any timer.
    addEventListener('beforeprint', () => element.write(SAMPLE), {
      capture: true,
      signal: listening.signal,
    });
    element.parentNode.append(element);
    await frames();
    addEventListener('beforeprint', () => (inked = inkedPixels(canvasOf(element))), listening);
    await cdp('Page.printToPDF', {});
    expect(inked).to.be.above(1000);
  });
});

describe('in print', () => {
  for (const size of ['width: 100%', 'width: 100%; height: 200px']) {
    itWithCdp(`the picture fits a narrower page with ${size}`, async () => {
      await viewport(1400, 900);
      const element = mount(`style="${size}"`);
      afterTest(() => cdp('Emulation.setEmulatedMedia', { media: '' }));
      await cdp('Emulation.setEmulatedMedia', { media: 'print' });
      await frames();
      // As on paper, no observer has run between the new layout and this look at it.
      element.parentNode.style.width = '250px';
      const [outer, inner] = [element, inside(element, 'canvas')].map((each) =>
        each.getBoundingClientRect(),
      );
      expect(inner.left - outer.left).to.be.within(0, 8);
      expect(outer.right - inner.right).to.be.within(0, 8);
      expect(inner.width / inner.height).to.be.closeTo(4 / 3, 0.02);
      expect(inner.bottom).to.be.below(outer.bottom);
    });
  }
});
