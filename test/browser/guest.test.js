// The element in other people's pages.
import { expect } from 'chai';
import 'under-test';
import '../../dist/keyboard.js';
import '../../dist/setup.js';
import {
  cdp,
  click,
  drag,
  fixture,
  frames,
  inside,
  itWithCdp,
  mount,
  next,
  row,
  sleep,
  spy,
  tap,
  type,
  until,
} from './support/page.js';
import { inkedPixels, photograph } from './support/pixels.js';

const SAMPLE = 'The quick brown fox jumps over the lazy dog.\r\n'.repeat(4);
const showsText = (element) =>
  until(async () => expect(inkedPixels(await photograph(element))).to.be.above(1500));

async function frameWith(source) {
  const frame = fixture(
    `<iframe width="760" height="560" style="border: 0" ${source}></iframe>`,
  ).firstChild;
  await next(frame, 'load');
  return frame;
}

describe('as a guest', () => {
  it('works inside another shadow root, with its companions', async () => {
    const root = fixture().attachShadow({ mode: 'closed' });
    root.innerHTML = '<vdt-terminal id="t" duplex="half"></vdt-terminal><vdt-keyboard for="t">';
    const element = tap(root.firstChild);
    await click(element);
    await type('inner');
    await drag(element, [0, 0], [0, 3]);
    expect(element.selectedText).to.equal('inn');
    await click(inside(root.lastChild, '[data-key=q]'));
    expect(element.sent()).to.equal('innerq');
  });

  it('can be moved into an iframe', async () => {
    const element = mount('style="width: 700px"');
    const frame = await frameWith('srcdoc="<body>"');
    frame.contentDocument.body.append(element);
    element.write(SAMPLE);
    await click(frame);
    await type('framed');
    expect([element.sent(), element.offsetHeight]).to.eql(['framed', 525]);
    element.style.cssText += 'position: fixed; inset: 0; outline: 0; width: 100%; height: 100%';
    await showsText(frame);
  });

  it('cancels none of an iframe’s own frames on arrival', async () => {
    const { contentWindow } = await frameWith('srcdoc="<body>"');
    const element = mount();
    await frames();
    element.write('a frame is now due');
    const cancels = spy(contentWindow, 'cancelAnimationFrame');
    contentWindow.document.body.append(element);
    expect(cancels.flat().filter(Boolean)).to.eql([]);
  });

  it('takes its companions into an iframe, with their styles', async () => {
    const element = mount('id="t"', '<vdt-keyboard for="t"></vdt-keyboard>');
    const companions = [element.nextSibling, document.createElement('vdt-setup')];
    const { contentWindow } = await frameWith('srcdoc="<body>"');
    contentWindow.document.body.append(element, ...companions);
    expect(companions.map((each) => contentWindow.getComputedStyle(each).display)).to.eql([
      'block',
      'block',
    ]);
  });
});

describe('under a Content-Security-Policy', () => {
  async function guest(policy) {
    const query = new URLSearchParams({ policy, entry: import.meta.resolve('under-test') });
    const frame = await frameWith(`src="/guest?${query}"`);
    await until(() => frame.contentWindow.isLoaded);
    return [frame, frame.contentDocument.getElementById('guest'), frame.contentWindow.complaints];
  }

  it('works without a complaint', async () => {
    const [frame, element, complaints] = await guest(
      "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'",
    );
    await click(frame);
    await type('safe');
    element.write('\x07');
    await frames();
    expect([row(element), inside(element, 'canvas').offsetWidth > 400]).to.eql(['safe', true]);
    const keyboard = element.nextElementSibling;
    const widthOf = (key) => inside(keyboard, `[data-key="${key}"]`).offsetWidth;
    expect(widthOf(' ')).to.be.above(5 * widthOf('q'));
    expect(inside(keyboard.nextElementSibling, '#duplex').value).to.equal('half');
    expect(complaints).to.eql([]);
  });

  it('names the cause when WebAssembly is blocked', async () => {
    const [, element, complaints] = await guest("default-src 'self'");
    await frames();
    expect(complaints.filter((text) => text.startsWith('uncaught'))).to.eql([]);
    const message = inside(element, '[part=message]');
    expect(message.textContent).to.match(/WebAssembly.*wasm-unsafe-eval/);
    expect(message.offsetHeight).to.be.above(100);
  });
});

describe('in numbers', () => {
  it('fifty work on one page', async () => {
    const box = fixture('<vdt-terminal style="width: 76px"></vdt-terminal>'.repeat(50));
    const elements = [...box.children].map(tap);
    elements.forEach((element, index) => element.write(`number ${index}\r\n${'#'.repeat(400)}`));
    await click(elements[37]);
    await type('x');
    await frames();
    elements.forEach((element, index) => {
      const canvas = inside(element, 'canvas');
      const image = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
      expect([row(element), element.sent()]).to.eql([`number ${index}`, index === 37 ? 'x' : '']);
      expect(inkedPixels(image)).to.be.above(1000);
    });
  });

  it('a removed one sets no timer and asks for no frame', async () => {
    const element = mount('cursor-blink announce');
    await frames();
    element.write('pending');
    element.remove();
    const work = [spy(element.terminal, 'render'), spy(element.terminal, 'lines')];
    const pause = sleep(800);
    work.push(spy(window, 'setTimeout'), spy(window, 'requestAnimationFrame'));
    element.write('more');
    await pause;
    expect(work.flat()).to.eql([]);
  });

  itWithCdp('500 that were created and removed are collected', async function () {
    this.timeout(120_000);
    const box = fixture();
    const references = [];
    async function useBatch() {
      box.innerHTML =
        '<vdt-terminal id="t" cursor-blink style="width: 60px"></vdt-terminal>'.repeat(25);
      for (const element of box.children) {
        element.connect(new MessageChannel().port1);
        element.write('text');
        references.push(new WeakRef(element), new WeakRef(element.terminal));
      }
      await frames(2);
      box.replaceChildren();
    }
    while (references.length < 1000) {
      await useBatch();
      await cdp('HeapProfiler.collectGarbage');
    }
    await until(async () => {
      await cdp('HeapProfiler.collectGarbage');
      return expect(references.filter((reference) => reference.deref()).length).to.equal(0);
    });
  });
});
