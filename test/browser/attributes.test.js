import { expect } from 'chai';
import { css, html } from 'lit';
import { models, Terminal, VdtTerminal } from 'under-test';
import { fixture, heard, inside, keys, mount, row, tap, type, warnings } from './support/page.js';

const kebab = (name) => name.replace(/[A-Z]/g, '-$&').toLowerCase();

describe('a new element', () => {
  it('works straight after createElement', () => {
    const element = tap(document.createElement('vdt-terminal'));
    element.write('hello');
    element.type('a');
    element.press('Enter');
    expect(element).to.be.instanceOf(VdtTerminal);
    expect(element.terminal).to.be.instanceOf(Terminal);
    expect([element.model, row(element), element.sent()]).to.eql(['adm-3a', 'hello', 'a\r']);
  });

  it('takes keys as soon as it is in the page', async () => {
    const element = mount('duplex="half"');
    await type('Hi');
    expect([row(element), element.sent()]).to.eql(['Hi', 'Hi']);
  });

  it('takes a setting before the model that has it', () => {
    const texts = warnings();
    const element = mount('format="8x32" baud="2000" model="ADI Universal"');
    expect([element.terminal.rows, element.baud, texts]).to.eql([8, 2000, []]);
  });

  it('honours properties that were set before the tag was defined', async () => {
    const element = tap(fixture('<late-terminal phosphor="green"></late-terminal>').firstChild);
    Object.assign(element, { model: 'hz1500', autoLineFeed: true, phosphor: 'amber' });
    Object.assign(element, { label: 'Early', keymap: { F9: 'nine' } });
    customElements.define('late-terminal', class extends VdtTerminal {});
    element.focus();
    await keys('F9');
    expect(element.terminal.model).to.equal('hazeltine-1500');
    expect(element.terminal.settings).to.include({ autoLineFeed: true, phosphor: 'amber' });
    expect([inside(element, 'textarea').ariaLabel, element.sent()]).to.eql(['Early', 'nine']);
  });

  it('is left alone by a second copy of the package', async () => {
    const copy = await import(`${import.meta.resolve('under-test')}?again`);
    expect(copy).to.have.property('VdtTerminal');
    expect(customElements.get('vdt-terminal')).to.equal(VdtTerminal);
  });
});

describe('a subclass', () => {
  class Session extends VdtTerminal {
    static properties = { sessionId: { attribute: 'session-id' }, retries: { type: Number } };
    changes = [];

    updated(changed) {
      this.changes.push(...changed.keys());
    }
  }
  customElements.define('session-terminal', Session);
  const session = (attributes) =>
    tap(fixture(`<session-terminal ${attributes}></session-terminal>`).firstChild);

  it('gets the attributes that it declares, beside the terminal’s', () => {
    const texts = warnings();
    const element = session('session-id="abc" retries="3" baud="300" muted');
    expect(element).to.include({ sessionId: 'abc', retries: 3, baud: 300, muted: true });
    element.setAttribute('session-id', 'def');
    expect([element.sessionId, texts]).to.eql(['def', []]);
  });

  it('hears which properties changed, and need not call the inherited hooks', async () => {
    const element = session();
    element.focus();
    await type('a');
    element.changes = [];
    await Object.assign(element, { phosphor: 'amber', crt: 'off', muted: true }).updateComplete;
    expect([element.changes, element.sent()]).to.eql([['phosphor', 'muted'], 'a']);
  });

  it('can add to the template and the styles', () => {
    class Captioned extends VdtTerminal {
      static styles = [
        super.styles,
        css`
          :host {
            aspect-ratio: 2;
          }
        `,
      ];

      render() {
        return html`${super.render()}<cite>${this.model}</cite>`;
      }
    }
    customElements.define('captioned-terminal', Captioned);
    const element = fixture('<captioned-terminal style="width: 400px">').firstChild;
    expect([inside(element, 'cite').textContent, element.offsetHeight]).to.eql(['adm-3a', 200]);
  });
});

describe('properties', () => {
  it('read a boolean from a string as attributes do', () => {
    const element = mount();
    for (const name of ['pace', 'muted', 'readonly', 'crt', 'reconnect', 'visualBell']) {
      const read = (value) => Object.assign(element, { [name]: value })[name];
      expect(['', 'false', 'on', 'off', true, undefined].map(read), name).to.eql([
        true,
        false,
        true,
        false,
        true,
        false,
      ]);
    }
  });

  it('read a number from a string, and refuse a bad one', () => {
    const element = Object.assign(mount(), { pasteDelay: '25' });
    const [, errors] = [warnings(), heard(element, 'error')];
    element.pasteDelay = 'slow';
    expect([element.pasteDelay, errors.length]).to.eql([25, 1]);
    element.setAttribute('paste-delay', 'slower');
    element.setAttribute('paste-delay', '30');
    expect([element.pasteDelay, errors.length]).to.eql([30, 2]);
  });
});

describe('attributes', () => {
  for (const { id, settings } of Object.values(models)) {
    it(`make every setting of the ${id} live`, () => {
      const element = mount(`model="${id}"`);
      for (const [name, info] of Object.entries(settings)) {
        const value = info.values?.at(-1) ?? (info.max ? info.min + 1 : 'ab');
        element.setAttribute(kebab(name), value);
        expect([name, element.terminal.settings[name], element[name]]).to.eql([name, value, value]);
        element.removeAttribute(kebab(name));
        expect([name, element[name]]).to.eql([name, info.default]);
      }
    });
  }

  it('read a boolean from its presence, on, true, off and false', () => {
    const element = mount();
    for (const name of ['pace', 'muted']) {
      const read = (text) => (element.setAttribute(name, text), element[name]);
      expect(['', 'off', 'on', 'false', 'TRUE'].map(read)).to.eql([true, false, true, false, true]);
    }
  });

  it('read control codes in caret notation', () => {
    const element = mount('answerback="Me^M"');
    element.write('\x05');
    expect(element.sent()).to.equal('Me\r');
  });

  it('follow the properties of the settings', () => {
    const element = Object.assign(mount(), { autoWrap: false });
    expect([element.getAttribute('auto-wrap'), element.autoWrap]).to.eql(['false', false]);
    element.autoWrap = undefined;
    expect([element.getAttribute('auto-wrap'), element.autoWrap]).to.eql([null, true]);
  });

  it('keep the screen for a setting, and power-cycle the same Terminal for a model', () => {
    const element = mount();
    const { terminal } = element;
    element.write('kept');
    element.phosphor = 'amber';
    expect(row(element)).to.equal('kept');
    element.model = 'regent-25';
    expect([row(element), terminal.model, element.phosphor]).to.eql(['', 'regent-25', 'amber']);
  });

  for (const [name, good, bad, message] of [
    ['model', 'esprit-ii', 'vt220', /model "vt220".*adm-3a, hazeltine-1500/],
    ['phosphor', 'amber', 'blue', /"blue".*phosphor.*white, green, amber/],
    ['brightness', 3, '17', /brightness.*1 to 16/],
    ['baud', 300, '2000', /baud.*75, 110/],
    ['pace', true, 'yes', /pace.*on, off/],
    ['protocol', 'telnet', 'ssh', /protocol.*raw, telnet/],
  ]) {
    it(`keep ${name} on a bad value, warn, and fire error`, () => {
      const element = mount(`${name}="${good}"`);
      const [texts, errors] = [warnings(), heard(element, 'error')];
      element.setAttribute(name, bad);
      expect([element[name], texts.length, errors.length]).to.eql([good, 1, 1]);
      expect(texts[0]).to.match(message);
      expect(errors[0].message).to.match(message);
    });
  }

  it('report a value that the next model cannot take', () => {
    const element = mount('baud="19200"');
    const [, errors] = [warnings(), heard(element, 'error')];
    element.model = 'regent-25';
    expect([element.baud, errors.length]).to.eql([9600, 1]);
  });

  it('give the next model a value that the last one refused', () => {
    const element = mount('model="regent-20" baud="300"');
    const [, errors] = [warnings(), heard(element, 'error')];
    element.baud = 19200;
    expect([element.baud, errors.length]).to.eql([300, 1]);
    element.model = 'adm-3a';
    expect([element.getAttribute('baud'), element.terminal.settings.baud]).to.eql(['19200', 19200]);
    expect(errors).to.have.length(1);
  });

  it('take a model and then its setting from inside a listener', () => {
    const element = mount();
    const texts = warnings();
    element.addEventListener('bell', () =>
      Object.assign(element, { model: 'regent-25', charset: 'german' }),
    );
    element.write('\x07');
    expect([element.terminal.model, element.charset, texts]).to.eql(['regent-25', 'german', []]);
  });

  it('only warn of a setting that the model lacks, and keep it for one that has it', () => {
    const element = mount();
    const [texts, errors] = [warnings(), heard(element, 'error')];
    element.charset = 'german';
    expect(texts).to.eql(['<vdt-terminal>: adm-3a has no charset setting.']);
    element.model = 'regent-25';
    expect([element.charset, errors]).to.eql(['german', []]);
  });

  it('warn of such a setting in markup too', () => {
    const texts = warnings();
    mount('charset="german"');
    expect(texts).to.eql(['<vdt-terminal>: adm-3a has no charset setting.']);
  });
});

describe('events', () => {
  for (const [name, cause, detail] of [
    ['data', (element) => element.type('A'), Uint8Array.of(65)],
    ['aux', (element) => element.write('\x12A'), Uint8Array.of(65)],
    ['bell', (element) => element.write('\x07'), null],
    ['break', (element) => element.press('Break'), null],
    ['change', (element) => element.write('A'), null],
    ['keyclick', (element) => element.press('a'), null],
  ]) {
    it(`include ${name}`, () => {
      const element = mount('model="regent-25" key-click muted');
      const details = heard(element, name);
      cause(element);
      expect(details).to.eql([detail]);
    });
  }

  it('include settings, when a key flips a switch', async () => {
    const element = mount('model="esprit-ii" muted');
    const details = heard(element, 'settings');
    await keys('Control+9');
    expect(details.map(({ cursorShape }) => cursorShape)).to.eql(['underline']);
  });
});
