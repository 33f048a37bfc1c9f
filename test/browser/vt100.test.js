// What the VT100 asks of the element: 132 columns, lamps, its keys, and smooth scrolling.
import { expect } from 'chai';
import 'under-test';
import '../../dist/keyboard.js';
import { drag, inside, keys, mount, page, until } from './support/page.js';

describe('a VT100', () => {
  it('is selected and read at the width that the host sets', async () => {
    const element = mount('model="vt100"');
    element.write('\x1b[?3h\x1b[1;121Hfar right\r\n\x1b#6\x1b[2;61Hwide');
    await drag(element, [0, 124], [1, 124]);
    expect(element.selectedText).to.equal(`right\n${' '.repeat(60)}wi`);
    await until(() =>
      expect(inside(element, '.text').textContent).to.match(/^ {120}far right\n {60}wide$/),
    );
  });

  it('keeps the host’s modes when an attribute changes', async () => {
    const element = mount('model="vt100"');
    element.write('\x1b[?3;5h');
    element.setAttribute('key-click', '');
    await element.updateComplete;
    expect(element.terminal.settings).to.include({ columns: 132, polarity: 'dark-on-light' });
  });

  it('shows its lamps on the keyboard', async () => {
    const element = mount('id="t" model="vt100"', '<vdt-keyboard for="t"></vdt-keyboard>');
    const lit = () =>
      [...element.nextSibling.shadowRoot.querySelectorAll('.lit')].map((led) => led.ariaLabel);
    await until(() => expect(lit()).to.eql(['ON LINE: on']));
    element.write('\x1b[2;4q');
    expect(element.leds).to.include({ L1: false, L2: true });
    await until(() => expect(lit()).to.eql(['ON LINE: on', 'L2: on', 'L4: on']));
  });

  it('has PF keys and NO SCROLL on a PC', async () => {
    const element = mount('model="vt100"');
    await keys('F1', 'F4', 'Alt+s', 'Alt+s');
    expect(element.sent()).to.equal('\x1bOP\x1bOS\x13\x11');
  });

  it('stops repeating keys when the host says', async () => {
    const element = mount('model="vt100"');
    element.write('\x1b[?8l');
    for (const action of ['down', 'down', 'down', 'up']) await page(`keyboard.${action}`, 'a');
    expect(element.sent()).to.equal('a');
  });

  it('paints the steps of a smooth scroll, and comes to rest', async () => {
    const element = mount('model="vt100" pace smooth-scroll');
    const { terminal } = element;
    const render = terminal.render.bind(terminal);
    const moving = [];
    terminal.render = (options) => {
      const frame = render(options);
      moving.push(frame.isMoving);
      return frame;
    };
    element.write(`\x1b[24H${'text\r\n'.repeat(12)}`);
    await until(() => terminal.scrolledOff === 12 && moving.includes(true) && !moving.at(-1));
  });
});
