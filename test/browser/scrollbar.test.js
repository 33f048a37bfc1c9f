import { expect } from 'chai';
import 'under-test';
import { touch } from './support/keys.js';
import { centreOf, frames, inside, itWithCdp, mount, numbers, page, spy } from './support/page.js';
import { lightness, photograph, pixel } from './support/pixels.js';

const boxOf = (element, name) => inside(element, `[part=${name}]`).getBoundingClientRect();

/** It has 100 rows of scrollback. */
async function scrolled(attributes = '') {
  const element = mount(`scrollback="500" ${attributes}`);
  element.write(numbers(123));
  await frames();
  return element;
}

/** Where the thumb's middle is, from its place now, when it has moved by a share of its travel. */
function thumbAt(element, share) {
  const [x, y] = centreOf(inside(element, '[part=thumb]'));
  return [x, y + share * (boxOf(element, 'scrollbar').height - boxOf(element, 'thumb').height)];
}

describe('the scrollbar', () => {
  it('is there only while the scrollback holds something', async () => {
    const element = mount('scrollback="500"');
    const isShown = async () => {
      await frames();
      return boxOf(element, 'scrollbar').width > 0;
    };
    expect(await isShown()).to.equal(false);
    element.write(numbers(30));
    expect(await isShown()).to.equal(true);
    element.terminal.reset();
    expect(await isShown()).to.equal(false);
  });

  it('shows beside the picture how much is in view, and where', async () => {
    const element = await scrolled();
    const track = boxOf(element, 'scrollbar');
    expect(track.left).to.be.at.least(boxOf(element, 'screen').right - 1);
    expect(boxOf(element, 'thumb').height / track.height).to.be.closeTo(24 / 124, 0.01);
    expect(boxOf(element, 'thumb').bottom).to.be.closeTo(track.bottom, 1);
    element.scrolledBack = 100;
    const image = await photograph(inside(element, '[part=scrollbar]'));
    const [top, bottom] = [20, image.height - 20].map((y) => pixel(image, image.width / 2, y));
    expect(lightness(top)).to.be.above(lightness(bottom) + 60);
    expect(inside(element, '[role=scrollbar]').ariaValueNow).to.equal('0');
  });

  for (const style of ['', 'zoom: 0.8', 'transform: scale(0.7)']) {
    it(`is dragged, and neither selects nor takes the focus ${style}`, async () => {
      const element = await scrolled(`style="${style}"`);
      element.blur();
      const [from, [x, y]] = [thumbAt(element, 0), thumbAt(element, -0.5)];
      await page('mouse.move', ...from);
      await page('mouse.down');
      await page('mouse.move', x - 200, y);
      expect(element.scrolledBack).to.be.closeTo(50, 1);
      await page('mouse.move', x, 1);
      await page('mouse.up');
      await page('mouse.move', x, y);
      expect([element.scrolledBack, element.selectedText]).to.eql([100, '']);
      expect(document.activeElement).to.equal(document.body);
    });
  }

  it('jumps to a click on its track', async () => {
    const element = await scrolled();
    await page('mouse.click', ...thumbAt(element, -0.75));
    expect(element.scrolledBack).to.be.closeTo(75, 1);
  });

  itWithCdp('is dragged by a finger', async () => {
    const element = await scrolled();
    const points = [0, -0.2, -0.4].map((share) => thumbAt(element, share));
    await touch('touchStart', points.shift());
    for (const point of points) await touch('touchMove', point);
    await touch('touchEnd');
    expect(element.scrolledBack).to.be.closeTo(40, 1);
  });

  it('moves once a frame, however many writes there are', async () => {
    const element = await scrolled();
    const moves = spy(inside(element, '[part=scrollbar]'), 'setAttribute');
    for (let count = 0; count < 50; count++) element.write('more\r\n');
    await frames();
    expect(moves).to.have.length(1);
  });
});
