import { expect } from 'chai';
import 'under-test';
import { click, fixture, frames, keys, mount, next, page, until } from './support/page.js';

describe('after Shift+Escape', () => {
  for (const [chord, expected] of [
    ['Tab', 'after'],
    ['Shift+Tab', 'before'],
  ]) {
    it(`${chord} goes on from a terminal that was clicked while it had the focus`, async () => {
      fixture('<button>first</button><button>before</button>');
      const element = mount('scrollback="10"', '<button>after</button><button>last</button>');
      await frames();
      await click(element);
      await keys('Shift+Escape');
      expect(document.activeElement).to.equal(document.body);
      await keys(chord);
      expect([document.activeElement.textContent, element.sent()]).to.eql([expected, '']);
    });
  }

  it('Tab goes on from wherever the person has clicked since', async () => {
    const element = mount('style="width: 200px"', '<a href="#">1</a><p>text</p><a href="#">2</a>');
    await keys('Shift+Escape');
    await click(element.parentNode.querySelector('p'));
    await keys('Tab');
    expect(document.activeElement.textContent).to.equal('2');
  });
});

describe('autofocus', () => {
  async function focusedIn(markup) {
    const script = `<script type="module">
      await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
      await import('${import.meta.resolve('under-test')}');
      window.isLoaded = true;
    </script>`;
    const query = new URLSearchParams({ text: `<!doctype html>${markup}${script}` });
    const frame = fixture(`<iframe src="/page?${query}"></iframe>`).firstChild;
    await next(frame, 'load');
    await until(() => frame.contentWindow.isLoaded);
    return frame.contentDocument.activeElement.id;
  }

  it('works when a module defines the tag later, for the first tag that has it', async () => {
    const tags = ['id="a"', 'id="b" autofocus', 'id="c" autofocus'].map(
      (attributes) => `<vdt-terminal ${attributes}></vdt-terminal>`,
    );
    expect(await focusedIn(tags.join(''))).to.equal('b');
  });

  it('takes the focus from nothing that has it by then', async () => {
    const field = '<input id="field"><script>field.focus()</script>';
    expect(await focusedIn(`${field}<vdt-terminal autofocus></vdt-terminal>`)).to.equal('field');
  });
});

describe('a key whose release is never heard', () => {
  for (const [name, loseRelease] of Object.entries({
    'because the window lost the focus': () => dispatchEvent(new FocusEvent('blur')),
    'because Cmd was down': () => keys('Meta'),
    'because the element was moved': (element) => element.parentNode.append(element),
  })) {
    it(`${name} does not stop the Datapoint repeating`, async () => {
      const element = mount('model="datapoint-8200"');
      await page('keyboard.down', 'a');
      await loseRelease(element);
      addEventListener('keyup', (event) => event.stopPropagation(), { capture: true, once: true });
      await page('keyboard.up', 'a');
      element.focus();
      for (const action of ['down', 'down', 'down', 'up']) await page(`keyboard.${action}`, 'b');
      expect(element.sent()).to.equal('abbb');
    });
  }

  it('because its own listener moved the focus does not either', async () => {
    const element = mount('model="datapoint-8200"', '<button>other</button>');
    element.addEventListener('data', () => element.nextSibling.focus(), { once: true });
    await keys('a');
    element.focus();
    for (const action of ['down', 'down', 'down', 'up']) await page(`keyboard.${action}`, 'b');
    expect(element.sent()).to.equal('abbb');
  });
});
