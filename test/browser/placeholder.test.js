import { expect } from 'chai';
import { fixture, frames, next } from './support/page.js';

const manual = await (await fetch('/docs/element.md')).text();
const [rule] = manual.match(/^vdt-terminal:not\(:defined\) \{[^}]*\}/m);

describe('the documented :not(:defined) rule', () => {
  for (const style of ['', 'width: 300px', 'height: 200px', 'width: 2000px']) {
    it(`keeps the page still when the tag is defined ${style}`, async () => {
      const text = `<!doctype html><style>vdt-terminal { ${style} } ${rule}</style>
        <vdt-terminal><span slot="ended">Goodbye</span></vdt-terminal><i>beside</i><p>below</p>`;
      const frame = fixture(
        `<iframe width="780" height="580" src="/page?${new URLSearchParams({ text })}"></iframe>`,
      ).firstChild;
      await next(frame, 'load');
      const [element, ...others] = frame.contentDocument.body.children;
      const places = () => others.map(({ offsetLeft, offsetTop }) => [offsetLeft, offsetTop]);
      const before = places();
      await frame.contentWindow.eval(`import('${import.meta.resolve('under-test')}')`);
      await frames();
      expect(element.shadowRoot.querySelector('canvas')).to.not.equal(null);
      expect(places()).to.eql(before);
    });
  }
});
