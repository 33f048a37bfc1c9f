// Anyone's keyboard, in anyone's page.
import { expect } from 'chai';
import { models } from 'under-test';
import { KEY_NAMES } from './support/key-names.js';
import { ALT, commit, compose, CTRL, IME, SHIFT, strike } from './support/keys.js';
import {
  afterTest,
  click,
  drag,
  inside,
  itWithCdp,
  keys,
  mount,
  readClipboard,
  row,
  spy,
  type,
  writeClipboard,
} from './support/page.js';

const HIGH_FUNCTION_KEYS = Array.from({ length: 12 }, (_, index) => `F${13 + index}`);

describe('the browser’s names for keys', () => {
  itWithCdp('leave the screen alone for the pad’s 5 with NumLock off', async () => {
    const element = mount('duplex="half"');
    element.write('kept');
    await strike('Clear', 'Numpad5', { windowsVirtualKeyCode: 12, isKeypad: true });
    expect([row(element), element.sent()]).to.eql(['kept', '']);
    await strike('ArrowUp', 'Numpad8', { windowsVirtualKeyCode: 38, isKeypad: true });
    expect(element.sent()).to.equal('\v');
  });

  // Real events for some of these would leave the page, so they are made in it.
  for (const { id, keys: own } of Object.values(models)) {
    it(`reach only the keys that they mean on the ${id}`, () => {
      const element = mount(`model="${id}" muted`);
      const presses = spy(element.terminal, 'press');
      const names = own.map(({ name }) => name);
      const meant =
        /^(Enter|Tab|Escape|Backspace|Delete|Insert|Home|End|Page(Up|Down)|Arrow.+|P?F\d+|Break|Scroll)$/;
      const init = { bubbles: true, composed: true, cancelable: true };
      for (const key of [...KEY_NAMES, ...HIGH_FUNCTION_KEYS])
        inside(element, 'textarea').dispatchEvent(new KeyboardEvent('keydown', { key, ...init }));
      expect(presses.map(([key]) => key)).to.have.members(names.filter((name) => meant.test(name)));
    });
  }
});

describe('the page’s shortcuts', () => {
  function pageHears() {
    const events = [];
    const listening = new AbortController();
    for (const name of ['keydown', 'keypress', 'keyup'])
      document.addEventListener(name, ({ key }) => events.push(`${name} ${key}`), listening);
    afterTest(() => listening.abort());
    return events;
  }

  it('hear none of the keys that the terminal takes', async () => {
    const element = mount();
    const events = pageHears();
    await type('ls /tmp');
    await keys('Enter', 'Escape', 'ArrowLeft');
    expect([element.sent(), events]).to.eql(['ls /tmp\r\x1b\b', []]);
  });

  itWithCdp('hear no dead key, no IME and no letter that the terminal lacks', async () => {
    mount();
    const events = pageHears();
    await strike('Dead', 'Equal');
    await strike('Process', 'KeyK', IME);
    await strike('я', 'KeyZ', { text: 'я' });
    expect(events).to.eql([]);
  });

  it('hear the keys that it leaves, and all those of a readonly one', async () => {
    const element = Object.assign(mount(), { keymap: { F2: null } });
    const events = pageHears();
    await keys('F2', 'F4');
    element.readonly = true;
    await keys('/');
    expect(events.filter((text) => text.startsWith('keydown')).join()).to.equal(
      'keydown F2,keydown F4,keydown /',
    );
  });

  it('do not include a listener on the element itself', async () => {
    const seen = [];
    mount().addEventListener('keydown', ({ key }) => seen.push(key));
    await type('a');
    expect(seen).to.eql(['a']);
  });
});

const LETTERS = [...'QWERTYUIOPASDFGHJKLZXCVBNM'];
const PLACES = [
  ...LETTERS.map((letter) => `Key${letter}`),
  'BracketLeft',
  'BracketRight',
  'Backslash',
];
const SHIFTED_PLACES = ['Digit2', 'Digit6', 'Minus', 'KeyC', 'KeyV'];
/** The `key` in each of PLACES, and with Shift in each of SHIFTED_PLACES. */
const LAYOUTS = {
  Russian: ['й ц у к е н г ш щ з ф ы в а п р о л д я ч с м и т ь х ъ \\', '" : _ С М'],
  Bulgarian: [', у е и ш щ к с д з ь я а о ж г т н в ю й ъ э ф х п ц ; „', '? = $ Ъ Э'],
  Greek: ['; ς ε ρ τ υ θ ι ο π α σ δ φ γ η ξ κ λ ζ χ ψ ω β ν μ [ ] \\', '@ ^ _ Ψ Ω'],
  Hebrew: ["/ ' ק ר א ט ו ן ם פ ש ד ג כ ע י ח ל ך ז ס ב ה נ מ צ ] [ \\", '@ ^ _ C V'],
  Arabic: ['ض ص ث ق ف غ ع ه خ ح ش س ي ب ل ا ت ن م ئ ء ؤ ر لا ى ة ج د \\', '@ ^ _ } {'],
  Thai: ['ๆ ไ ำ พ ะ ั ี ร น ย ฟ ห ก ด เ ้ ่ า ส ผ ป แ อ ิ ื ท บ ล ฃ', '๑ ู ๘ ฉ ฮ'],
};

for (const [name, rows] of Object.entries(LAYOUTS)) {
  describe(`the ${name} layout`, () => {
    const [plain, shifted] = rows.map((text) => text.split(' '));
    const control = (code, shift = 0) => {
      const key = shift ? shifted[SHIFTED_PLACES.indexOf(code)] : plain[PLACES.indexOf(code)];
      const windowsVirtualKeyCode = code.startsWith('Key') ? code.charCodeAt(3) : undefined;
      return strike(key, code, { modifiers: CTRL | shift, windowsVirtualKeyCode });
    };

    itWithCdp('gives every control code', async () => {
      const element = mount();
      for (const code of PLACES) await control(code);
      for (const code of SHIFTED_PLACES.slice(0, 3)) await control(code, SHIFT);
      // Hebrew has its brackets the other way round.
      const typed = [...LETTERS, ...(name === 'Hebrew' ? '][' : '[]'), ...'\\@^_'];
      expect(
        [...element.sent()].map((code) => String.fromCharCode(code.charCodeAt(0) + 64)),
      ).to.eql(typed);
    });

    itWithCdp('copies and pastes', async () => {
      const element = mount();
      element.write('one two');
      await drag(element, [0, 0], [0, 3]);
      await control('KeyC');
      await control('KeyV', SHIFT);
      await drag(element, [0, 3], [0, 7]);
      await control('KeyC', SHIFT);
      await control('KeyV', SHIFT);
      expect(element.sent()).to.equal('one two');
    });
  });
}

describe('chords', () => {
  itWithCdp('go by the character on Latin layouts, and leave zoom to the browser', async () => {
    const element = mount();
    for (const [key, code, sent] of [
      ['a', 'KeyQ', '\x01'],
      [',', 'KeyM', ''],
      ['j', 'KeyC', '\n'],
      ["'", 'KeyQ', ''],
      ['/', 'BracketLeft', '\x1f'],
      ['[', 'BracketRight', '\x1b'],
      ['ü', 'BracketLeft', '\x1b'],
      ['Dead', 'BracketLeft', '\x1b'],
      ['+', 'BracketRight', ''],
      ['-', 'Slash', ''],
    ]) {
      await strike(key, code, { modifiers: CTRL });
      expect(element.sent(), `${key} at ${code}`).to.equal(sent);
    }
  });

  itWithCdp('with Alt go by place where a letter’s key gives punctuation', async () => {
    const presses = spy(mount('model="regent-200" muted').terminal, 'press');
    await strike(';', 'KeyQ', { modifiers: ALT });
    await strike("'", 'KeyW', { modifiers: ALT });
    expect(presses.map(([key]) => key)).to.eql(['Conversational', 'Attribute']);
  });

  it('copy with Ctrl+Insert, which never reaches the terminal’s own Insert', async () => {
    const element = mount('model="regent-200"');
    const presses = spy(element.terminal, 'press');
    await writeClipboard('old');
    element.write('new text');
    await drag(element, [0, 0], [0, 3]);
    await keys('Control+Insert', 'Control+Insert');
    expect([await readClipboard(), presses]).to.eql(['new', []]);
  });
});

describe('Undo and Redo', () => {
  async function afterComposing() {
    const element = mount('style="width: 300px"', '<input>');
    await compose('ls');
    await commit('ls');
    expect(element.sent()).to.equal('ls');
    return element;
  }

  itWithCdp('in another field send nothing, and leave the focus there', async () => {
    const element = await afterComposing();
    const field = element.nextSibling;
    await click(field);
    await type('x');
    await keys(...Array(3).fill('Control+z'));
    expect([field.value, document.activeElement.localName]).to.eql(['', 'input']);
    await keys(...Array(3).fill('Control+Shift+Z'));
    expect([element.sent(), field.value, document.activeElement.localName]).to.eql([
      '',
      'x',
      'input',
    ]);
  });

  itWithCdp('from the browser’s menu send nothing', async () => {
    const element = await afterComposing();
    for (const command of ['undo', 'undo', 'redo', 'redo'])
      await strike('F13', 'F13', { commands: [command] });
    await commit('a');
    expect(element.sent()).to.equal('a');
  });
});
