// Fingers, a phone's own keyboard, and the keyboard on the screen.
import { expect } from 'chai';
import 'under-test';
import '../../dist/keyboard.js';
import { commit, compose, IME, strike, touch } from './support/keys.js';
import {
  centreOf,
  click,
  frames,
  heard,
  inside,
  itWithCdp,
  keys,
  mount,
  page,
  pointAt,
  sleep,
  toText,
  until,
} from './support/page.js';

async function withKeyboard(attributes = '') {
  const element = mount(
    `id="t" muted style="width: 200px" ${attributes}`,
    '<vdt-keyboard for="t"></vdt-keyboard>',
  );
  const keyboard = element.nextSibling;
  await keyboard.updateComplete;
  const chunks = heard(element, 'data');
  const all = () => chunks.map(toText).join('');
  const cap = (key) => inside(keyboard, `[data-key="${key}"]`);
  return {
    element,
    cap,
    all,
    at: (key) => centreOf(cap(key)),
    sends: (text) => until(() => expect(all()).to.equal(text)),
  };
}

describe('CTRL and SHIFT on the screen', () => {
  itWithCdp('apply to a phone’s next letter, however it comes, and to no other', async () => {
    const { cap, sends } = await withKeyboard();
    await click(cap('Control'));
    await commit('c');
    await click(cap('Control'));
    await strike('Unidentified', '', IME);
    await compose('d');
    await sends('\x03\x04');
    await click(cap('Control'));
    await commit('ex');
    await click(cap('Shift'));
    await compose('f');
    await click(cap('g'));
    await sends('\x03\x04\x05xFg');
    expect(cap('Control').ariaPressed).to.equal('false');
  });

  it('apply to the next key of a real keyboard', async () => {
    const { cap, sends } = await withKeyboard();
    await click(cap('Control'));
    await keys('c', 'c');
    await sends('\x03c');
  });

  itWithCdp('spare the word that was begun before', async () => {
    const { cap, sends } = await withKeyboard();
    await compose('dir');
    await click(cap('Control'));
    await compose('u');
    await sends('dir\x15');
  });
});

describe('a key on the screen', () => {
  itWithCdp('is not pressed by a touch that becomes a scroll', async () => {
    const { at, sends, cap } = await withKeyboard();
    await Promise.all([touch('touchStart', at('g')), touch('touchCancel')]);
    await click(cap('h'));
    await sends('h');
  });

  itWithCdp('repeats under a finger, with its CTRL, until the finger lifts', async () => {
    const { at, all, cap } = await withKeyboard();
    await click(cap('Control'));
    await touch('touchStart', at('d'));
    await until(() => all().length > 2);
    await touch('touchEnd');
    await frames();
    const sent = all();
    await sleep(150);
    expect(all()).to.equal('\x04'.repeat(sent.length));
  });

  it('repeats only where the terminal’s own key does', async () => {
    const { cap, all } = await withKeyboard('model="vt100"');
    await page('mouse.move', ...centreOf(cap('Enter')));
    await page('mouse.down');
    await sleep(650);
    await page('mouse.up');
    await page('mouse.move', ...centreOf(cap('x')));
    await page('mouse.down');
    await until(() => all().length > 2);
    await page('mouse.up');
    expect(all()).to.match(/^\rxx+$/);
  });

  it('answers Enter and Space, and a script', async () => {
    const { cap, sends } = await withKeyboard();
    cap('a').focus();
    await keys('Enter', ' ');
    cap('b').click();
    await sends('aab');
  });

  it('is where it always is in a page that reads from right to left', async () => {
    const { element, cap } = await withKeyboard();
    const lefts = () => ['q', 'p', 'Enter'].map((key) => cap(key).offsetLeft);
    const before = lefts();
    element.parentNode.dir = 'rtl';
    expect(lefts()).to.eql(before);
  });
});

describe('a word that is being composed', () => {
  for (const attributes of ['', 'paste-delay="30"']) {
    itWithCdp(`goes before RETURN on the screen ${attributes}`, async () => {
      const { element, cap, sends } = await withKeyboard(attributes);
      await compose('stat');
      await click(cap('Enter'));
      await compose('x');
      await commit('x');
      await sends('stat\rx');
      expect(document.activeElement).to.equal(element);
    });

    itWithCdp(`goes before the phone’s own keys ${attributes}`, async () => {
      const { sends } = await withKeyboard(attributes);
      await compose('stat');
      await commit('stat');
      await commit(' ');
      await commit('b:');
      await strike('Unidentified', '', { ...IME, commands: ['deleteBackward'] });
      await keys('Enter');
      await sends('stat b:\b\r');
    });
  }

  itWithCdp('goes before an Enter that the IME lets through', async () => {
    const { sends } = await withKeyboard();
    await compose('stat');
    await keys('Enter');
    await compose('dir');
    await strike('Unidentified', '', { ...IME, text: '\r' });
    await sends('stat\rdir\r');
  });

  itWithCdp('takes its RETURN with it if it is cancelled', async () => {
    const { element, sends } = await withKeyboard('paste-delay="60000"');
    await commit('era');
    await keys('Enter');
    element.cancelPaste();
    await keys('x');
    await sends('ex');
  });
});

describe('a long press', () => {
  itWithCdp('selects a word, and a drag from there selects more', async () => {
    const element = mount();
    element.write('one two three\r\nfour five');
    await frames();
    await touch('touchStart', pointAt(element, 0, 5.5));
    await until(() => element.selectedText === 'two');
    await touch('touchMove', pointAt(element, 1, 1.5));
    await until(() => element.selectedText === 'two three\nfour');
    await touch('touchEnd');
  });

  itWithCdp('leaves its word selected for the browser’s Copy, until a tap', async () => {
    const element = mount();
    element.write('one two three');
    await frames();
    await touch('touchStart', pointAt(element, 0, 9.5));
    await until(() => element.selectedText);
    await touch('touchEnd');
    await frames(6);
    const { value, selectionStart, selectionEnd } = inside(element, 'textarea');
    expect([element.selectedText, value.slice(selectionStart, selectionEnd)]).to.eql([
      'three',
      'three',
    ]);
    await page('touchscreen.tap', ...pointAt(element, 9, 40));
    await until(() => !element.selectedText);
  });
});

describe('inputmode and enterkeyhint', () => {
  it('reach the text area, and follow the tag', async () => {
    const element = mount('inputmode="none"');
    const hints = () =>
      ['inputmode', 'enterkeyhint'].map((name) => inside(element, 'textarea').getAttribute(name));
    expect(hints()).to.eql(['none', null]);
    element.removeAttribute('inputmode');
    element.enterKeyHint = 'send';
    await element.updateComplete;
    expect(hints()).to.eql([null, 'send']);
  });
});
