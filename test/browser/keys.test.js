import { expect } from 'chai';
import { keymaps, models } from 'under-test';
import { ALT, commit, compose, CTRL, IME, strike } from './support/keys.js';
import {
  drag,
  frames,
  heard,
  inside,
  itWithCdp,
  keys,
  mount,
  page,
  spy,
  type,
} from './support/page.js';

describe('the keyboard', () => {
  it('sends each printable character once', async () => {
    const element = mount();
    const ascii = String.fromCharCode(...Array.from({ length: 95 }, (_, index) => index + 32));
    await type(ascii);
    expect(element.sent()).to.equal(ascii);
  });

  it('sends Enter, Tab, Escape, Backspace and Delete, and keeps the focus', async () => {
    const element = mount('', '<button>after</button>');
    await keys('Enter', 'Tab', 'Escape', 'Backspace', 'Delete');
    expect(element.sent()).to.equal('\r\t\x1b\b\x7f');
  });

  it('sends DEL for Backspace on request', async () => {
    const element = mount('backspace="del"');
    await keys('Backspace', 'Control+h');
    expect(element.sent()).to.equal('\x7f\b');
  });

  it('makes control codes of letters, @ [ \\ ] ^ _ and Space', async () => {
    const element = mount();
    await keys(...[...'acv@[\\]^_ '].map((key) => `Control+${key}`));
    expect(element.sent()).to.equal('\x01\x03\x16\0\x1b\x1c\x1d\x1e\x1f\0');
  });

  it('repeats a letter, but not a function key', async () => {
    const element = mount('model="regent-200"');
    for (const key of ['a', 'F2'])
      for (const action of ['down', 'down', 'down', 'up']) await page(`keyboard.${action}`, key);
    expect(element.sent()).to.equal('aaa\x022\r');
  });

  it('lets go of a held key when the focus leaves', async () => {
    const element = mount('model="datapoint-8200"');
    const releases = spy(element.terminal, 'release');
    await page('keyboard.down', 'F2');
    expect(releases).to.eql([]);
    element.blur();
    await page('keyboard.up', 'F2');
    expect(releases.map(([key]) => key)).to.eql(['F2']);
  });

  for (const model of Object.values(models)) {
    it(`reaches every special key of the ${model.id} from a laptop`, async () => {
      const element = mount(`model="${model.id}" muted`);
      const presses = spy(element.terminal, 'press');
      // What a laptop has: no pad, Home, Insert or Pause.
      const laptop = /^(Enter|Backspace|Tab|Escape|Delete|Arrow.+|P?F\d+|Shift.+)$/;
      const chordOf = ({ name, alt }) =>
        laptop.test(name) ? name.replace(/^PF/, 'F') : `Alt+${alt}`;
      // The keys beyond F12 take a larger keyboard, or the on-screen one.
      const reached = model.keys.filter(({ name }) => !/^F(1[3-9]|20)$/.test(name));
      await keys(...reached.map(chordOf));
      expect(presses.map(([key]) => key)).to.eql(reached.map(({ name }) => name));
    });
  }
});

describe('other layouts', () => {
  itWithCdp('send the character of Ctrl with Alt, and of Option, once', async () => {
    const element = mount();
    await strike('~', 'BracketRight', { modifiers: CTRL | ALT, text: '~' });
    await strike('@', 'KeyL', { modifiers: ALT, text: '@' });
    expect(element.sent()).to.equal('~@');
  });

  // No automation protocol can hold AltGr down, so these events are made in the page.
  for (const [system, init, sent] of [
    ['Windows', { key: '~', code: 'BracketRight', ctrlKey: true, altKey: true }, '~'],
    ['Windows, for a letter', { key: 'ą', code: 'KeyC', ctrlKey: true, altKey: true }, ''],
    ['Linux', { key: '~', code: 'BracketRight' }, '~'],
    ['Linux, with Ctrl', { key: ']', code: 'Digit9', ctrlKey: true }, '\x1d'],
  ]) {
    it(`take AltGr as it comes on ${system}`, () => {
      const element = mount();
      const options = { ...init, modifierAltGraph: true, composed: true, cancelable: true };
      const event = new KeyboardEvent('keydown', { ...options, bubbles: true });
      inside(element, 'textarea').dispatchEvent(event);
      expect([element.sent(), event.defaultPrevented]).to.eql([sent, !!sent]);
    });
  }

  itWithCdp('go by a key’s place for Option chords, and for Ctrl with Cyrillic', async () => {
    const element = mount();
    await strike('∆', 'KeyJ', { modifiers: ALT, text: '∆' });
    await strike('в', 'KeyD', { modifiers: CTRL });
    expect(element.sent()).to.equal('\n\x04');
  });

  itWithCdp('send a dead key’s character once', async () => {
    const element = mount('model="regent-25" charset="german"');
    for (const [accent, result] of ['~~', '¨ü']) {
      await strike('Dead', 'Equal');
      await compose(accent);
      await strike(result, 'KeyU', IME);
      await commit(result);
    }
    expect(element.sent()).to.equal('~}');
  });

  itWithCdp('send what an IME commits, and nothing before', async () => {
    const element = mount();
    const unsent = heard(element, 'unsent');
    await compose('l');
    await compose('ls');
    await strike('Enter', 'Enter', IME);
    expect(element.sent()).to.equal('');
    await commit('ls日');
    expect([element.sent(), unsent]).to.eql(['ls', ['日']]);
  });

  itWithCdp('send a phone’s letters, Backspace and Enter once', async () => {
    const element = mount();
    await strike('Unidentified', '', IME);
    await commit('a');
    await strike('Unidentified', '', { ...IME, commands: ['deleteBackward'] });
    await strike('Unidentified', '', { ...IME, text: '\r' });
    expect(element.sent()).to.equal('a\b\r');
  });

  itWithCdp('never send the selected text along with composed text', async () => {
    // This model has no arrow keys, so they move the caret of the text area.
    const element = mount('model="datapoint-8200"');
    element.write('selected words');
    await drag(element, [0, 0], [0, 8]);
    await keys('ArrowRight');
    await commit('a');
    await drag(element, [0, 0], [0, 8]);
    await keys('ArrowRight');
    await compose('~');
    await commit('~');
    expect(element.sent()).to.equal('a~');
  });
});

describe('keymap', () => {
  it('has a WordStar preset', async () => {
    const element = mount('keymap="wordstar"');
    await keys('ArrowUp', 'ArrowLeft', 'ArrowRight', 'ArrowDown', 'Control+ArrowRight', 'Home');
    expect(element.sent()).to.equal('\x05\x13\x04\x18\x06\x11s');
  });

  it('overrides any key with text, another key, or nothing', async () => {
    const element = mount('', '<button>after</button>');
    element.keymap = {
      ...keymaps.wordstar,
      a: 'bc',
      '?': 'help',
      'Ctrl+Shift+KeyX': { press: 'w', ctrl: true },
      Tab: null,
    };
    await keys('a', 'Shift+?', 'Control+Shift+KeyX', 'ArrowUp', 'Tab');
    expect(element.sent()).to.equal('bchelp\x17\x05');
    expect(document.activeElement.localName).to.equal('button');
  });

  it('reports an entry that the model cannot type', async () => {
    const element = mount();
    const errors = [];
    element.addEventListener('error', ({ detail }) => errors.push(detail.message));
    element.keymap = { a: '€', b: { press: 'Nope' } };
    await keys('a', 'b', 'c');
    expect(errors.join('\n')).to.match(/^"€" is not in the character set.*\n.*"Nope"/);
    expect(element.sent()).to.equal('c');
  });
});

describe('the focus', () => {
  it('leaves on Shift+Escape, and Tab goes on from there', async () => {
    const element = mount('', '<button>after</button>');
    // Firefox can lose its place in the tab order if the first paint comes after the blur.
    await frames();
    await keys('Shift+Escape', 'Tab');
    expect([document.activeElement.localName, element.sent()]).to.eql(['button', '']);
    await keys('Shift+Tab', 'x');
    expect(element.sent()).to.equal('x');
  });

  it('can leave backwards too', async () => {
    const element = mount();
    element.before(document.createElement('input'));
    await frames();
    await keys('Shift+Escape', 'Shift+Tab');
    expect(document.activeElement.localName).to.equal('input');
  });

  it('passes through a readonly terminal, which sends nothing', async () => {
    const element = mount('readonly', '<button>after</button>');
    await keys('a', 'Enter', 'Control+c', 'Tab');
    expect([document.activeElement.localName, element.sent()]).to.eql(['button', '']);
  });
});
