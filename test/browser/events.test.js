// A page pays only for the events that it listens to, and hears all of those.
import { expect } from 'chai';
import 'under-test';
import { heard, mount, row, spy, toText } from './support/page.js';

const writeEach = (element, text) => [...text].forEach((byte) => element.write(byte.charCodeAt(0)));

async function started(attributes = '', more = '') {
  const element = mount(`muted ${attributes}`, more);
  await element.updateComplete;
  return element;
}

/** Listens on the parent, where the element cannot know of it. */
function overheard(element, type) {
  const details = [];
  element.parentNode.addEventListener(type, ({ detail }) => details.push(detail), true);
  return details;
}

describe('a burst of writes', () => {
  for (const model of ['vt102', 'regent-200', 'esprit-ii']) {
    it(`makes a handful of events on a ${model} that nobody listens to`, async () => {
      const element = await started(`model="${model}"`);
      const events = spy(element, 'dispatchEvent');
      writeEach(element, 'text\x07'.repeat(200));
      await null;
      expect(row(element)).to.match(/^texttext/);
      expect(events.length).to.be.below(25);
    });
  }

  it('gives a listener on the element an event for each', async () => {
    const element = await started('model="esprit-ii"');
    element.write('before');
    const [changes, bells, printed] = ['change', 'bell', 'aux'].map((type) => heard(element, type));
    writeEach(element, 'ab\x07\x07');
    element.write('\x07'.repeat(100));
    expect([changes.length, bells.length, printed.length]).to.eql([5, 102, 5]);
    await null;
    expect(changes.length).to.equal(5);
  });

  it('gives onchange an event for each', async () => {
    const element = await started();
    let changes = 0;
    element.onchange = () => changes++;
    writeEach(element, 'abc');
    expect(changes).to.equal(3);
  });

  it('reaches a capturing listener after its last write, with all that was printed', async () => {
    const element = await started('model="esprit-ii"');
    const rows = [];
    element.parentNode.addEventListener('change', () => rows.push(row(element)), true);
    const [printed, bells] = [overheard(element, 'aux'), overheard(element, 'bell')];
    writeEach(element, 'a\x07b\x07c');
    await null;
    expect([rows.at(-1), printed.map(toText).join(''), bells.length]).to.eql([
      'abc',
      'a\x07b\x07c',
      2,
    ]);
  });
});

it("takes a listener from a subclass's initializer, as Lit's decorators add one", () => {
  class Subclass extends customElements.get('vdt-terminal') {}
  let bells = 0;
  Subclass.addInitializer((element) => element.addEventListener('bell', () => bells++));
  customElements.define('initialized-terminal', Subclass);
  new Subclass().write('\x07');
  expect(bells).to.equal(1);
});
