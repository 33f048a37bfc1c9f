// Families that are loaded one at a time. Each test has a page, and so a catalogue, of its own.
import { executeServerCommand } from '@web/test-runner-commands';
import { expect } from 'chai';
import { cdp, fixture, heard, itWithCdp, next, row, tap, toText, until } from './support/page.js';

const NOTE_WARNINGS = '<script>warned = []; console.warn = (text) => warned.push(text)</script>';
const REGENT = '<vdt-terminal charset="german" baud="1800" model="regent-25" muted></vdt-terminal>';
const served = (path, text) => `${path}?${new URLSearchParams({ text })}`;
const script = (url) => `<script type="module" src="${url}"></script>`;

for (const suffix of ['js', 'min.js']) {
  describe(`dist/models/FAMILY.${suffix}`, () => {
    const fileOf = (family) => `/dist/models/${family}.${suffix}`;
    const inScripts = (...families) => families.map(fileOf).map(script).join('');
    const inOneGraph = (...families) =>
      script(served('/script.js', families.map((each) => `import '${fileOf(each)}';`).join('')));

    async function open(markup) {
      const frame = document.createElement('iframe');
      frame.src = served('/page', `<!doctype html>${NOTE_WARNINGS}${markup}`);
      fixture().append(frame);
      await next(frame, 'load');
      const view = frame.contentWindow;
      const load = (family) => view.eval(`import('${fileOf(family)}')`);
      return { view, load, element: view.document.querySelector('vdt-terminal') };
    }

    for (const imports of [inScripts, inOneGraph]) {
      for (const order of [
        ['adm-3a', 'regent'],
        ['regent', 'adm-3a'],
      ]) {
        it(`combine ${imports.name} as ${order}, without a complaint`, async () => {
          const { view, element } = await open(
            `${REGENT}<vdt-terminal auto-wrap="off"></vdt-terminal>${imports(...order)}`,
          );
          element.write('gr}n');
          expect([element.model, element.baud, row(element)]).to.eql(['regent-25', 1800, 'grün']);
          expect([element.nextSibling.model, element.nextSibling.autoWrap]).to.eql([
            'adm-3a',
            false,
          ]);
          expect([...view.warned]).to.eql([]);
        });
      }
    }

    it('name the import for a model that is missing, and say nothing of its settings', async () => {
      const { view } = await open(REGENT + inScripts('adm-3a'));
      expect(view.warned).to.have.length(1);
      expect(view.warned[0]).to.include("'vdt-terminal/models/regent'");
    });

    it('give a model that comes late its attributes, and what the host sent meanwhile', async () => {
      const { element, load } = await open(REGENT + inScripts('adm-3a'));
      const { terminal } = tap(element);
      const [received, bells] = [heard(terminal, 'receive'), heard(element, 'bell')];
      const text = '\x1bY"%gr}n\x07';
      element.write(text);
      element.phosphor = 'amber';
      await load('regent');
      expect(element.terminal).to.equal(terminal);
      expect([element.model, element.phosphor, row(element, 2)]).to.eql([
        'regent-25',
        'amber',
        '     grün',
      ]);
      expect([received.map(toText), bells.length]).to.eql([[text], 1]);
    });

    it('give the host one answer, from the model that was asked for', async () => {
      const markup = '<vdt-terminal model="vt100"></vdt-terminal>';
      const { element, load } = await open(markup + inScripts('vt52'));
      tap(element).write('\x1bZ');
      element.type('k');
      await load('vt100');
      element.write('\x1bZ');
      expect(element.sent()).to.equal(`k${'\x1b[?1;2c'.repeat(2)}`);
    });

    it('keep a running terminal going until the model that it is given arrives', async () => {
      const { element, load } = await open(`<vdt-terminal></vdt-terminal>${inScripts('regent')}`);
      const first = element.model;
      element.write('before ');
      await load('adm-3a');
      element.model = 'esprit-ii';
      const { detail } = await next(element, 'error');
      element.write('after');
      expect(detail.message).to.include('models/hazeltine');
      await load('adi');
      expect([element.model, row(element)]).to.eql([first, 'before after']);
      await load('hazeltine');
      expect([element.model, row(element)]).to.eql(['esprit-ii', 'after']);
    });

    it('forget a model that is no longer wanted', async () => {
      const { element, load } = await open(REGENT + inScripts('adm-3a'));
      element.model = 'adm-3a';
      element.write('kept');
      await load('regent');
      expect([element.model, row(element)]).to.eql(['adm-3a', 'kept']);
    });

    it('reach an element that is in no page, and keep only the end of a flood', async () => {
      const { view, load } = await open(inScripts('adm-3a'));
      const element = view.document.createElement('vdt-terminal');
      Object.assign(element, { charset: 'german', model: 'regent-25' });
      element.write('first\r\n');
      element.write(`${'\0'.repeat(2 << 20)}}`);
      await load('regent');
      expect([element.model, row(element)]).to.eql(['regent-25', 'ü']);
    });

    it('dial src only once the model is there', async () => {
      const { url } = await executeServerCommand('sockets');
      const markup = `<vdt-terminal model="regent-25" src="${url}/late"></vdt-terminal>`;
      const { element, load } = await open(markup + inScripts('adm-3a'));
      expect(element.connection).to.equal(undefined);
      await load('regent');
      await until(() => expect(row(element)).to.equal('/late>'));
    });

    it('dial src when the wait is called off', async () => {
      const { url } = await executeServerCommand('sockets');
      const markup = `<vdt-terminal model="regent-25" src="${url}/late"></vdt-terminal>`;
      const { element } = await open(markup + inScripts('adm-3a'));
      await element.updateComplete;
      element.model = 'adm-3a';
      await until(() => expect(row(element)).to.equal('/late>'));
    });

    it('serve the companions, which follow the arrival', async () => {
      const companions = ['keyboard', 'setup'];
      const markup = companions.map(
        (name) => `<vdt-${name} for="t"></vdt-${name}>${script(`/dist/${name}.js`)}`,
      );
      const { view, load } = await open(
        `<vdt-terminal id="t" model="regent-25"></vdt-terminal>${inScripts('adm-3a')}${markup.join('')}`,
      );
      await load('regent');
      const [keyboard, setup] = companions.map(
        (name) => view.document.querySelector(`vdt-${name}`).shadowRoot,
      );
      await until(() => expect(keyboard.textContent).to.include('NEW LINE'));
      await until(() =>
        expect(setup.querySelector('#charset-about').textContent).to.match(/\w+ \w+/),
      );
    });

    itWithCdp('let go of an element whose model never comes', async () => {
      const { view } = await open(inScripts('adm-3a'));
      view.document.body.innerHTML = REGENT;
      const reference = new WeakRef(view.document.body.firstChild);
      await until(() => view.warned.length);
      view.document.body.replaceChildren();
      await until(async () => {
        await cdp('HeapProfiler.collectGarbage');
        return !reference.deref();
      });
    });
  });
}
