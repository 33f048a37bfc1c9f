import { expect } from 'chai';
import 'under-test';
import { commit, compose, strike } from './support/keys.js';
import { fixture, frames, inside, itWithCdp, mount, pointAt, type } from './support/page.js';
import { inkBox, inkedPixels, screenOf } from './support/pixels.js';

const areaOf = (element) => inside(element, 'textarea').getBoundingClientRect();

function expectAtCell(element, row, column) {
  const [x, y] = pointAt(element, row, column);
  const { left, top, height } = areaOf(element);
  expect(left).to.be.closeTo(x, 1.5);
  expect(top + height / 2).to.be.closeTo(y, 1.5);
}

describe('text that is being composed', () => {
  itWithCdp('shows at the cursor until it is committed', async () => {
    const element = mount();
    element.write('\x1b=%4');
    const before = await screenOf(element);
    await compose('nihongo');
    const during = await screenOf(element);
    const [cursor, text] = [before, during].map((image) => inkBox(image));
    expect(text.left).to.be.closeTo(cursor.left, 3);
    expect(text.right).to.be.above(cursor.right + 30);
    expect((text.top + text.bottom) / 2).to.be.closeTo((cursor.top + cursor.bottom) / 2, 6);
    await commit('nihongo');
    expect(inkedPixels(await screenOf(element))).to.equal(inkedPixels(before));
  });

  itWithCdp('has the IME’s window beside it, as the cursor moves', async () => {
    const element = mount();
    element.write('\x1b=%4');
    await frames();
    expectAtCell(element, 5, 20);
    await compose('ka');
    element.write('\r\n> ');
    await frames();
    expectAtCell(element, 6, 2);
    expect(inside(element, 'textarea').value).to.equal('ka');
  });

  it('has its place in a page that reads from right to left', async () => {
    const element = mount('dir="rtl"');
    element.write('\x1b=%4');
    await frames();
    expectAtCell(element, 5, 20);
  });

  it('has its place on a row of double width', async () => {
    const element = mount('model="vt100"');
    element.write('\r\n\x1b#6wide');
    await frames();
    expectAtCell(element, 1, 8);
  });

  itWithCdp('stays whole on the screen at its right edge', async () => {
    const element = mount();
    element.write('\x1b=%n');
    await frames();
    await compose('a long phrase');
    const { scrollWidth, clientWidth } = inside(element, 'textarea');
    expect(scrollWidth).to.be.at.most(clientWidth);
    expect(areaOf(element).right).to.be.closeTo(pointAt(element, 5, 80)[0], 1.5);
  });
});

describe('typing', () => {
  itWithCdp('never scrolls the page away from the cursor', async () => {
    const element = mount('', '<div style="height: 300vh"></div>');
    element.write('\x1b=7 ');
    scrollTo(0, 300);
    await frames();
    await type('a b');
    await strike('я', 'KeyZ', { text: 'я' });
    await compose('ka');
    await commit('ka');
    await commit('!');
    await frames();
    expect([scrollY, element.sent()]).to.eql([300, 'a bka!']);
  });

  it('starts with the whole terminal in view after focus()', async () => {
    fixture('<div style="height: 200vh"></div>');
    const element = mount('', '<div style="height: 200vh"></div>');
    await frames();
    element.blur();
    element.focus();
    const { top, bottom } = element.getBoundingClientRect();
    expect([top >= 0, bottom <= innerHeight + 1]).to.eql([true, true]);
  });
});
