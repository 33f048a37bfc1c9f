import { expect } from 'chai';
import 'under-test';
import {
  drag,
  frames,
  heard,
  keys,
  mount,
  numbers,
  page,
  pointAt,
  readClipboard,
  sleep,
  until,
  writeClipboard,
} from './support/page.js';
import { inkedPixels, screenOf } from './support/pixels.js';

describe('selection', () => {
  it('follows a drag either way, and shows', async () => {
    const element = mount();
    element.write('one two\r\nthree four');
    const plain = inkedPixels(await screenOf(element));
    await drag(element, [0, 4], [1, 5]);
    expect(element.selectedText).to.equal('two\nthree');
    expect(inkedPixels(await screenOf(element))).to.be.above(plain * 3);
    await drag(element, [1, 8], [1, 2]);
    expect(element.selectedText).to.equal('ree fo');
  });

  it('takes a word on two clicks, and a row on three', async () => {
    const element = mount();
    element.write('one two three\r\nfour five');
    await frames();
    await page('mouse.click', ...pointAt(element, 0, 5.5), { count: 2 });
    expect(element.selectedText).to.equal('two');
    await page('mouse.click', ...pointAt(element, 1, 1.5), { count: 3 });
    expect(element.selectedText).to.equal('four five');
  });

  it('is copied as Unicode by Ctrl+C, which otherwise goes to the host', async () => {
    const element = mount('model="regent-40" charset="german"');
    element.write('\x1b1@`D\x1b2gr}n');
    await drag(element, [0, 0], [0, 20]);
    await keys('Control+c');
    expect([element.sent(), await readClipboard()]).to.eql(['', '┌─┐grün']);
    await keys('Control+c');
    expect(element.sent()).to.equal('\x03');
  });

  it('is copied by Ctrl+Shift+C, from a readonly terminal too', async () => {
    const element = mount('readonly');
    element.write('read only');
    await drag(element, [0, 0], [0, 4]);
    await keys('Control+Shift+C');
    expect(await readClipboard()).to.equal('read');
  });

  it('never gives zero-intensity text to the clipboard', async () => {
    const element = mount('model="regent-40"');
    element.write('a\x1b0Dsecret\x1b0@z');
    await drag(element, [0, 0], [0, 20]);
    await keys('Control+c');
    expect(await readClipboard()).to.equal('a        z');
  });

  it('ends on typing, or when its text changes', async () => {
    const element = mount();
    element.write('some words');
    await drag(element, [0, 0], [0, 4]);
    element.write(' more');
    expect(element.selectedText).to.equal('some');
    element.write('\rX');
    expect(element.selectedText).to.equal('');
    await drag(element, [0, 5], [0, 10]);
    await keys('a');
    expect([element.selectedText, element.sent()]).to.eql(['', 'a']);
  });
});

describe('scrollback', () => {
  it('is off until asked for, and bounded', () => {
    const reach = (element) => {
      element.write(numbers(200));
      return Object.assign(element, { scrolledBack: 1000 }).scrolledBack;
    };
    expect([reach(mount()), reach(mount('scrollback="50"'))]).to.eql([0, 50]);
  });

  it('is read by lines', () => {
    const element = mount('scrollback="100"');
    element.write(numbers(40));
    expect([element.lines()[0].trim(), element.lines(5)[0].trim()]).to.eql(['17', '12']);
  });

  it('pages with Shift, holds its place under output, and ends on typing', async () => {
    const element = mount('scrollback="100"');
    element.write(numbers(100));
    await keys('Shift+PageUp', 'Shift+PageUp', 'Shift+PageDown');
    element.write(numbers(2));
    await drag(element, [0, 0], [0, 9]);
    expect([element.scrolledBack, element.selectedText]).to.eql([25, '54']);
    await keys('a');
    expect([element.scrolledBack, element.sent()]).to.eql([0, 'a']);
  });

  it('moves with the wheel', async () => {
    const element = mount('scrollback="100"');
    element.write(numbers(100));
    // Firefox aims the wheel by what it has painted.
    await frames();
    await page('mouse.move', 100, 100);
    await page('mouse.wheel', { deltaY: -120 });
    await until(() => expect(element.scrolledBack).to.be.within(1, 23));
  });

  it('follows the screen again after a power cycle', () => {
    const element = mount('scrollback="100"');
    element.write(numbers(40));
    element.scrolledBack = 5;
    element.terminal.reset();
    element.write(numbers(80));
    expect(element.scrolledBack).to.equal(0);
  });
});

describe('paste', () => {
  for (const model of ['adm-3a', 'regent-200']) {
    for (const chord of ['Control+Shift+V', 'Shift+Insert']) {
      it(`comes from ${chord} on the ${model}`, async () => {
        const element = mount(`model="${model}"`);
        await writeClipboard(`${chord}\n`);
        await keys(chord);
        expect(element.sent()).to.equal(`${chord}\r`);
      });
    }
  }

  it('maps line ends, typography and national letters, and reports the rest', async () => {
    const element = mount('model="regent-25" charset="german"');
    const unsent = heard(element, 'unsent');
    await writeClipboard('\ufeffa\r\nb\nc\r“d”\u00a0‘e’–ü€😀');
    await keys('Control+Shift+V');
    expect([element.sent(), unsent]).to.eql([`a\rb\rc\r"d" 'e'-}`, ['€😀']]);
  });

  it('is refused by a readonly terminal', async () => {
    const element = mount('readonly');
    await writeClipboard('text');
    await keys('Control+Shift+V');
    expect(element.sent()).to.equal('');
  });

  it('keeps slow pastes in order, and reports progress', async () => {
    const element = mount('paste-delay="1"');
    const progress = heard(element, 'pasteprogress');
    await Promise.all([element.paste('abc'), element.paste('de')]);
    expect(element.sent()).to.equal('abcde');
    expect(progress.map(({ sent, total }) => `${sent}/${total}`).join()).to.equal(
      '1/3,2/3,3/3,1/2,2/2',
    );
  });

  it('waits between XOFF and XON', async () => {
    const element = mount('paste-xon-xoff');
    const done = element.paste('x'.repeat(40));
    element.write('\x13');
    await sleep(50);
    expect(element.sent().length).to.be.below(40);
    element.write('\x11');
    expect(await done).to.include({ sent: 40 });
  });

  for (const method of ['cancelPaste', 'remove']) {
    it(`ends on ${method}()`, async () => {
      const element = mount('paste-line-delay="60000"');
      const pastes = [element.paste('a\nb'), element.paste('c')];
      element[method]();
      await Promise.all(pastes);
      expect(element.sent()).to.equal('a\r');
    });
  }
});
