import { expect } from 'chai';
import 'under-test';
import {
  cdp,
  drag,
  fixture,
  frames,
  inside,
  itWithCdp,
  keys,
  mount,
  numbers,
  page,
  pointAt,
  readClipboard,
  sleep,
  until,
  viewport,
} from './support/page.js';
import { hasWebGl, inkBox, photograph } from './support/pixels.js';

async function shiftClick(element, ...cell) {
  await page('keyboard.down', 'Shift');
  await page('mouse.click', ...pointAt(element, ...cell));
  await page('keyboard.up', 'Shift');
}

describe('a selection', () => {
  it('moves up with its text when there is no scrollback, and is copied', async () => {
    const element = mount();
    element.write(numbers(23));
    await drag(element, [10, 0], [11, 9]);
    element.write('\r\n\r\n');
    await frames();
    await keys('Control+c');
    expect([element.sent(), await readClipboard()]).to.eql(['', '10\n11']);
  });

  it('moves with its text when a line is inserted or deleted', async () => {
    const element = mount('model="hazeltine-1500"');
    element.write('first\r\nsecond\r\nthird~\x12');
    await drag(element, [1, 0], [1, 3]);
    for (const command of ['~\x1a~\x1a', '~\x13']) {
      element.write(command);
      expect(element.selectedText).to.equal('sec');
    }
    await shiftClick(element, 3, 2);
    expect(element.selectedText).to.equal('second\nth');
  });

  it('moves with its text over several rows, as the first of them leave the screen', async () => {
    const element = mount();
    element.write(numbers(23));
    await drag(element, [0, 0], [2, 9]);
    element.write('\n');
    expect(element.selectedText).to.equal('1\n2');
  });

  it('has a line that wrapped as one line, in the scrollback too', async () => {
    const element = mount('scrollback="50"');
    const long = `${'x'.repeat(78)}  ${'y'.repeat(76)} straddle end`;
    element.write(`${long}\r\nnext`);
    await drag(element, [0, 0], [3, 4]);
    element.write('\n'.repeat(40));
    await keys('Control+c');
    expect(await readClipboard()).to.equal(`${long}\nnext`);
  });

  it('takes a word or a line across a wrap', async () => {
    const element = mount();
    const long = `${'x'.repeat(76)} straddle end`;
    element.write(`${long}\r\nnext`);
    await frames();
    await page('mouse.click', ...pointAt(element, 1, 1.5), { count: 2 });
    expect(element.selectedText).to.equal('straddle');
    await page('mouse.click', ...pointAt(element, 0, 30), { count: 3 });
    expect(element.selectedText).to.equal(long);
  });

  it('follows a row of double width', async () => {
    const element = mount('model="vt100"');
    element.write('\x1b#6one two three\r\nplain');
    await drag(element, [0, 8], [0, 14]);
    expect(element.selectedText).to.equal('two');
    await shiftClick(element, 1, 3);
    expect(element.selectedText).to.equal('two three\npla');
    await page('mouse.click', ...pointAt(element, 0, 21), { count: 2 });
    expect(element.selectedText).to.equal('three');
    await until(() =>
      expect(inside(element, '.text').textContent).to.equal('one two three\nplain'),
    );
  });

  it('reaches the last of 132 columns', async () => {
    const element = mount('model="vt100"');
    element.write('\x1b[?3h\x1b[1;128Hright');
    await drag(element, [0, 128], [0, 132]);
    expect(element.selectedText).to.equal('ight');
  });

  it('does not jump to a twin of text that has changed', async () => {
    const element = mount();
    element.write('twin\r\ntwin');
    await drag(element, [1, 0], [1, 4]);
    element.write('\rX');
    expect(element.selectedText).to.equal('');
  });

  it('keeps what is left as its rows fall off the scrollback', async () => {
    const element = mount('scrollback="2"');
    element.write(numbers(23));
    await drag(element, [0, 0], [2, 9]);
    const afterLines = (count) => {
      element.write('\n'.repeat(count));
      return element.selectedText;
    };
    expect([2, 1, 2].map(afterLines)).to.eql(['0\n1\n2', '1\n2', '']);
  });

  it('is extended by Shift and a click, from a click or a word', async () => {
    const element = mount();
    element.write('one two three\r\nfour five');
    await frames();
    await page('mouse.click', ...pointAt(element, 0, 4));
    await shiftClick(element, 1, 4);
    expect(element.selectedText).to.equal('two three\nfour');
    await shiftClick(element, 0, 1);
    expect(element.selectedText).to.equal('ne');
    await page('mouse.click', ...pointAt(element, 0, 9.5), { count: 2 });
    await shiftClick(element, 1, 6.5);
    expect(element.selectedText).to.equal('three\nfour five');
  });

  it('scrolls while it is dragged past an edge, and stops on release', async () => {
    const element = mount('scrollback="100" style="margin: 60px"');
    element.write(numbers(60));
    await frames();
    await page('mouse.move', ...pointAt(element, 1, 9));
    await page('mouse.down');
    await page('mouse.move', ...pointAt(element, -3, 5));
    await until(() => element.scrolledBack === 37);
    expect(element.selectedText).to.equal(numbers(39).replaceAll('\r', '').trim());
    await page('mouse.move', ...pointAt(element, 24, 5));
    await until(() => element.scrolledBack < 36);
    await page('mouse.up');
    const stoppedAt = element.scrolledBack;
    await sleep(200);
    expect(element.scrolledBack).to.equal(stoppedAt);
  });

  it('is offered by the browser’s menu anywhere on the screen', async () => {
    const element = mount();
    element.write('some words');
    await drag(element, [0, 0], [0, 4]);
    let target;
    element.addEventListener('contextmenu', (event) => {
      event.preventDefault();
      [target] = event.composedPath();
    });
    await page('mouse.click', ...pointAt(element, 15, 60), { button: 'right' });
    expect([target.localName, target.value, target.selectionEnd]).to.eql(['textarea', 'some', 4]);
  });
});

describe('the mouse', () => {
  /** Drags between points of the element's own, which markers show on the page. */
  async function dragUnder(style, element, ...cells) {
    await frames();
    const box = element.parentNode;
    box.style = 'position: relative; width: fit-content; margin: 60px';
    const origin = box.getBoundingClientRect();
    const markers = cells.map((cell) => {
      const [x, y] = pointAt(element, ...cell);
      const marker = box.appendChild(document.createElement('i'));
      marker.style = `position: absolute; left: ${x - origin.x}px; top: ${y - origin.y}px`;
      return marker;
    });
    box.style.cssText += style;
    await frames();
    for (const [index, action] of ['down', 'up'].entries()) {
      const { x, y } = markers[index].getBoundingClientRect();
      await page('mouse.move', x, y);
      await page(`mouse.${action}`);
    }
  }

  for (const style of [
    'transform: scale(0.7)',
    'transform: rotate(25deg) scale(0.8)',
    'transform: scaleX(-1)',
    'transform: perspective(700px) rotateY(30deg)',
    'zoom: 1.1',
  ]) {
    it(`selects what it points at under ${style}`, async () => {
      const element = mount();
      element.write(`\x1b=4\x66one two`);
      await dragUnder(style, element, [20, 71], [20, 76]);
      expect(element.selectedText).to.equal('ne tw');
    });
  }

  (hasWebGl ? it : it.skip)('selects what it points at on the curve of crt', async () => {
    await viewport(1200, 900);
    const element = mount('crt style="width: 1170px; outline: 0"');
    element.write('\x1b=7 HHHHH\x1b=7 \x1b=,H');
    await frames();
    const image = await photograph(element);
    const { left, right, top, bottom } = inkBox(image, [0, image.height * 0.8, 300, image.height]);
    const { x, y } = element.getBoundingClientRect();
    await page('mouse.move', x + left, y + (top + bottom) / 2);
    await page('mouse.down');
    await page('mouse.move', x + right, y + (top + bottom) / 2);
    await page('mouse.up');
    expect(element.selectedText).to.equal('HHHHH');
  });
});

describe('a swipe', () => {
  async function swipe(from, to) {
    const touch = (type, y) =>
      cdp('Input.dispatchTouchEvent', { type, touchPoints: y ? [{ x: 200, y }] : [] });
    await touch('touchStart', from);
    for (let step = 1; step <= 10; step++)
      await touch('touchMove', from + ((to - from) * step) / 10);
    await touch('touchEnd');
  }

  async function inLongPage(attributes) {
    fixture('<div style="height: 300px"></div>');
    const element = mount(attributes, '<div style="height: 300vh"></div>');
    element.write(numbers(60));
    scrollTo(0, 300);
    await frames();
    return element;
  }

  itWithCdp('moves the rows with the finger, and leaves the page still', async () => {
    const element = await inLongPage('scrollback="100"');
    const rowHeight = inside(element, 'canvas').offsetHeight / 24;
    await swipe(100, 100 + 10.5 * rowHeight);
    expect([element.scrolledBack, scrollY]).to.eql([10, 300]);
    await swipe(300, 300 - 4 * rowHeight);
    expect(element.scrolledBack).to.be.within(6, 7);
    expect([scrollY, element.selectedText]).to.eql([300, '']);
  });

  for (const [end, scrolledBack, to] of [
    ['bottom', 0, 100],
    ['top', 37, 400],
  ]) {
    itWithCdp(`passes to the page at the ${end}`, async () => {
      const element = Object.assign(await inLongPage('scrollback="100"'), { scrolledBack });
      await swipe(250, to);
      await until(() => Math.abs(scrollY - 300) > 50);
      expect(element.scrolledBack).to.equal(scrolledBack);
      // A fling would go on into the next test.
      await swipe(250, 250);
    });
  }

  itWithCdp('passes to the page when it reaches an end on the way', async () => {
    const element = Object.assign(await inLongPage('scrollback="100"'), { scrolledBack: 2 });
    await swipe(400, 100);
    await until(() => scrollY > 350);
    expect(element.scrolledBack).to.equal(0);
    await swipe(250, 250);
  });
});
