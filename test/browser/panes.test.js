import { expect } from 'chai';
import 'under-test';
import '../../dist/monitor.js';
import '../../dist/printer.js';
import { borrowLine } from '../../dist/transfer.js';
import {
  afterTest,
  click,
  frames,
  inside,
  mount,
  next,
  numbers,
  readClipboard,
  replace,
  spy,
  until,
} from './support/page.js';

const ESC = '\x1b';

async function withPane(tag, attributes) {
  const terminal = mount(`id="t" ${attributes}`, `<${tag} for="t"></${tag}>`);
  await terminal.nextSibling.updateComplete;
  return [terminal, terminal.nextSibling];
}

const button = (pane, name) =>
  [...pane.shadowRoot.querySelectorAll('button')].find((one) => one.textContent.trim() === name);
const shown = (pane) => inside(pane, '.roll').textContent.trim();

describe('<vdt-printer>', () => {
  /** The Regent passes all that follows to its port. */
  async function printing() {
    const [terminal, printer] = await withPane('vdt-printer', 'model="regent-40"');
    terminal.write(`${ESC}3`);
    return [terminal, printer];
  }

  it('holds auxReady for as long as any printer is there', async () => {
    const [{ terminal }, printer] = await printing();
    const second = printer.parentNode.appendChild(printer.cloneNode());
    await second.updateComplete;
    printer.remove();
    expect(terminal.auxReady).to.equal(true);
    second.remove();
    expect(terminal.auxReady).to.equal(false);
  });

  it('obeys CR, LF, FF, HT and BS, and wraps at its width', async () => {
    const [terminal, printer] = await printing();
    terminal.write('ab\ncd\r\n\b1\t2\x07\0\r\n\fnext\f\f<b>');
    expect(printer.tearOff()).to.equal('ab\n  cd\n1       2\n\fnext\n\f\n\f<b>');
    Object.assign(printer, { columns: 4, autoLineFeed: true });
    terminal.write('abcd\rabcde');
    expect(printer.text).to.equal('abcd\nabcd\ne');
  });

  it('overstrikes, and keeps the letters as its text', async () => {
    const [terminal, printer] = await printing();
    terminal.write('B\bB_\bu O\r _ /');
    expect(printer.text).to.equal('Bu /');
    await frames();
    const passes = [...printer.shadowRoot.querySelectorAll('.pass')];
    expect(passes.map(({ dataset }) => dataset.strikes)).to.eql(['B_ O', ' _']);
    expect(shown(printer)).to.equal('Bu /');
  });

  for (const [attributes, opening, commands] of [
    ['model="regent-40"', '\x12', [`${ESC}Y!A`, `${ESC}0P`, `${ESC}K`, `${ESC}[1;31m`, `${ESC}2`]],
    ['model="esprit-ii"', '', [`${ESC}\x11\nA`, `${ESC}\x1f`, `${ESC}]0;title\x07`]],
    ['model="esprit-ii" lead-in="tilde"', '', ['~\x11AB', '~\x19']],
    ['model="televideo-950"', `${ESC}@`, [`${ESC}=!A`, `${ESC}(`, `${ESC}G4`, `${ESC}fuser\x19`]],
    ['model="vt102"', `${ESC}[5i`, [`${ESC}(B`, `${ESC}7`, `${ESC}#6`, `${ESC}Pq#0${ESC}\\`]],
  ]) {
    it(`prints no escape sequence of ${attributes}, even in pieces`, async () => {
      const [terminal, printer] = await withPane('vdt-printer', attributes);
      for (const character of `${opening}a${commands.join('b')}c`) terminal.write(character);
      expect(printer.text).to.equal(`a${'b'.repeat(commands.length - 1)}c`);
    });
  }

  it('is torn off, saved and printed by its buttons', async () => {
    const [terminal, printer] = await printing();
    terminal.write('one\r\n\ftwo\r\n\f');
    const saved = [];
    replace(HTMLAnchorElement.prototype, 'click', function () {
      saved.push([this.download, this.href]);
    });
    await click(button(printer, 'Save as text'));
    expect(saved[0][0]).to.equal('printout.txt');
    expect(await (await fetch(saved[0][1])).text()).to.equal('one\n\ftwo\n\f');

    const printed = [];
    replace(document.body, 'append', (frame) => {
      const view = document.body.appendChild(frame).contentWindow;
      afterTest(() => frame.remove());
      view.print = () => printed.push(view, view.document.body.textContent);
    });
    await click(button(printer, 'Print'));
    const [view, text] = printed;
    expect(text).to.equal('one\ntwo\n');
    expect(view.getComputedStyle(view.document.body.lastElementChild).breakBefore).to.equal('page');
    view.dispatchEvent(new Event('afterprint'));
    await until(() => !document.querySelector('iframe'));

    await click(button(printer, 'Tear off'));
    expect([printer.text, shown(printer)]).to.eql(['', '']);
  });

  it('keeps the end of a flood, and follows it', async () => {
    const [terminal, printer] = await printing();
    terminal.write(numbers(25_000) + 'x\b'.repeat(10_000));
    await frames();
    expect(printer.text.split('\n')).to.have.length(10_001);
    expect(printer.text).to.match(/^15000\n[^]*\n24999\nx$/);
    const roll = inside(printer, '.roll');
    expect(roll.querySelectorAll('*').length).to.be.below(510);
    expect(roll.scrollTop + roll.clientHeight).to.be.closeTo(roll.scrollHeight, 2);
  });

  it('says so when the model has no port', async () => {
    const [, printer] = await withPane('vdt-printer', 'model="adm-3a"');
    expect(shown(printer)).to.include('has no port for a printer');
  });
});

describe('<vdt-monitor>', () => {
  const monitoring = (attributes = '') => withPane('vdt-monitor', attributes);

  it('shows both directions in order, with mnemonics or in hexadecimal', async () => {
    const [terminal, monitor] = await monitoring('parity="mark"');
    terminal.write(`${ESC}=<i>\x7f`);
    terminal.type('a\r');
    terminal.press('Break');
    expect(monitor.text).to.equal('< <ESC>=<i><DEL>\n> a<CR><BREAK>\n');
    await frames();
    expect(inside(monitor, '[part=received]').textContent).to.equal('ESC=<i>DEL');
    await click(button(monitor, 'Hex'));
    expect(inside(monitor, '[part=sent]').textContent).to.equal('E1 8D BREAK');
    expect([monitor.hasAttribute('hex'), button(monitor, 'Hex').ariaPressed]).to.eql([
      true,
      'true',
    ]);
  });

  it('names a byte by its value where bit 7 is not parity', async () => {
    const [terminal, monitor] = await monitoring('modern-host');
    terminal.write(Uint8Array.of(0xc3, 0xa9));
    expect(monitor.text).to.equal('< <C3><A9>\n');
  });

  it('sees both sides of a line that is lent', async () => {
    const [terminal, monitor] = await monitoring();
    const line = await borrowLine(terminal);
    terminal.write('C');
    await line.writable.getWriter().write(Uint8Array.of(1));
    expect(monitor.text).to.equal('< C\n> <SOH>\n');
  });

  it('pauses without losing anything, copies and clears', async () => {
    const [terminal, monitor] = await monitoring();
    terminal.write('one');
    await click(button(monitor, 'Pause'));
    terminal.write(' two');
    await frames();
    expect([shown(monitor), monitor.hasAttribute('paused')]).to.eql(['one', true]);
    await click(button(monitor, 'Pause'));
    expect(shown(monitor)).to.equal('one two');
    await click(button(monitor, 'Copy'));
    await until(() => inside(monitor, '[role=status]').textContent === 'Copied.');
    expect(await readClipboard()).to.equal('< one two\n');
    await click(button(monitor, 'Clear'));
    expect([monitor.text, shown(monitor)]).to.eql(['', '']);
  });

  it('keeps the end of a flood, for one update a frame', async () => {
    const [terminal, monitor] = await monitoring();
    await frames();
    const updates = spy(monitor, 'render');
    for (let count = 0; count < 5000; count++) await terminal.write(`line ${count};`);
    await until(() => shown(monitor).endsWith('line 4999;'));
    expect(updates).to.have.length(1);
    expect(monitor.text).to.have.length(16384 + 3);
  });

  it('leaves a reader who has scrolled back where they are', async () => {
    const [terminal, monitor] = await monitoring();
    terminal.write('\r\n'.repeat(300));
    await frames();
    const roll = inside(monitor, '.roll');
    expect(roll.scrollTop).to.be.above(0);
    roll.scrollTop = 0;
    await next(roll, 'scroll');
    terminal.write('more');
    await frames();
    expect(roll.scrollTop).to.equal(0);
  });
});
