import { expect } from 'chai';
import { models } from 'under-test';
import {
  click,
  emulateMedia,
  fixture,
  frames,
  inside,
  itWithCdp,
  mount,
  replace,
  sleep,
  spy,
  until,
} from './support/page.js';
import {
  decode,
  hasWebGl,
  inkedPixels,
  inkOf,
  lightness,
  paperOf,
  photograph,
  pixel,
  screenOf,
} from './support/pixels.js';

const SAMPLE = 'The quick brown fox jumps over the lazy dog.\r\n'.repeat(4);

function sample(attributes) {
  const element = mount(attributes);
  element.write(SAMPLE);
  return element;
}

function hue([red, green, blue]) {
  if (green > red + 50) return 'green';
  return red > blue + 100 ? 'amber' : 'white';
}

const showsText = (element) =>
  until(async () => expect(inkedPixels(await screenOf(element))).to.be.above(1000));

describe('colours', () => {
  for (const { id, settings } of Object.values(models)) {
    it(`are the tube's own on the ${id}`, async () => {
      const image = await screenOf(sample(`model="${id}"`));
      const [dark, lit] =
        settings.polarity.default === 'dark-on-light'
          ? [inkOf(image), paperOf(image)]
          : [paperOf(image), inkOf(image)];
      expect(lightness(lit)).to.be.above(lightness(dark) + 50);
      expect(hue(lit)).to.equal(settings.phosphor.default);
    });
  }

  it('follow phosphor, brightness and polarity', async () => {
    const element = sample();
    const look = (settings) => screenOf(Object.assign(element, settings));
    expect(hue(inkOf(await look({ phosphor: 'green' })))).to.equal('green');
    const amber = inkOf(await look({ phosphor: 'amber' }));
    expect(hue(amber)).to.equal('amber');
    expect(paperOf(await look({ polarity: 'dark-on-light' }))[0]).to.be.above(150);
    const dim = inkOf(await look({ polarity: null, brightness: 4 }));
    expect(lightness(dim)).to.be.below(lightness(amber) - 20);
  });

  for (const model of ['adm-3a', 'regent-25']) {
    it(`follow custom properties on the ${model}, out to the margin`, async () => {
      const element = sample(`model="${model}"`);
      await frames();
      element.parentNode.style = '--vdt-foreground: yellow; --vdt-background: hsl(240 100% 50%)';
      await until(async () => {
        const image = await photograph(element);
        return expect(`${inkOf(image)} ${paperOf(image)} ${pixel(image, 2, 2)}`).to.equal(
          '255,255,0 0,0,255 0,0,255',
        );
      });
    });
  }

  it('can be given to the parts', async () => {
    const element = mount(
      '',
      '<style>::part(tube) { background: red } ::part(screen) { filter: invert(1) }</style>',
    );
    const image = await photograph(element);
    expect(pixel(image, 2, 2)).to.eql([255, 0, 0]);
    expect(lightness(paperOf(image))).to.be.above(200);
  });

  itWithCdp('give way to forced colours', async () => {
    const element = sample('phosphor="amber"');
    await emulateMedia('forced-colors', 'active');
    await until(async () => {
      const image = await screenOf(element);
      return expect(`${inkOf(image)} ${paperOf(image)}`).to.equal('0,0,0 255,255,255');
    });
  });
});

describe('the picture', () => {
  it('appears when an element that was created hidden is shown', async () => {
    const element = sample('hidden');
    await frames();
    expect(element.offsetWidth).to.equal(0);
    element.hidden = false;
    await showsText(element);
  });

  it('comes back after its context is lost', async () => {
    const element = sample();
    await showsText(element);
    // A page cannot make the browser drop a 2D context. This is what it would see.
    const canvas = inside(element, 'canvas');
    canvas.getContext('2d').reset();
    canvas.dispatchEvent(new Event('contextrestored'));
    await showsText(element);
  });

  it('is whole after a power cycle, however many settings follow it', async () => {
    for (const count of [0, 1, 2, 3]) {
      const element = sample();
      await frames();
      element.terminal.reset();
      for (let index = 0; index < count; index++) element.pace = true;
      expect(inkedPixels(await screenOf(element))).to.be.below(500);
      element.remove();
    }
  });

  it('can be had as a PNG in the tube’s proportions, even outside a page', async () => {
    const element = Object.assign(document.createElement('vdt-terminal'), { phosphor: 'amber' });
    element.write(SAMPLE);
    const blob = await element.toBlob();
    const image = await decode(blob);
    expect([blob.type, hue(inkOf(image))]).to.eql(['image/png', 'amber']);
    expect(image.width / image.height).to.be.closeTo(4 / 3, 0.2);
    expect(inkedPixels(image)).to.be.above(5000);
  });

  it('fills the display, and returns', async () => {
    const element = mount('style="width: 300px"', '<button>Full</button>');
    element.nextSibling.onclick = () => element.toggleFullscreen();
    await click(element.nextSibling);
    await until(() => document.fullscreenElement === element && document.activeElement === element);
    await until(() => expect(inside(element, 'canvas').offsetWidth).to.be.above(500));
    await element.toggleFullscreen();
    await until(() =>
      expect([document.fullscreenElement, element.offsetWidth]).to.eql([null, 300]),
    );
  });
});

describe('crt', () => {
  const itWithWebGl = hasWebGl ? it : it.skip;
  const glOf = (element) => inside(element, 'canvas').getContext('webgl2');
  const colourCount = ({ data }) => new Set(new Uint32Array(data.buffer)).size;

  it('asks for no WebGL while it is off', async () => {
    const calls = spy(HTMLCanvasElement.prototype, 'getContext');
    await showsText(sample());
    expect([...new Set(calls.map(([kind]) => kind))]).to.eql(['2d']);
  });

  itWithWebGl('shades and rounds the picture, and can be turned off again', async () => {
    const element = sample('model="regent-25"');
    const plain = colourCount(await screenOf(element));
    element.crt = true;
    const image = await screenOf(element);
    expect(colourCount(image)).to.be.above(plain + 50);
    expect(lightness(pixel(image, 2, image.height - 3))).to.be.below(20);
    expect(lightness(paperOf(image))).to.be.above(100);
    const gl = glOf(element);
    element.crt = false;
    expect([colourCount(await screenOf(element)), gl.isContextLost()]).to.eql([plain, true]);
  });

  itWithWebGl('lets erased text linger, then fade, and then rests', async () => {
    const element = sample('crt');
    await showsText(element);
    const gl = glOf(element);
    const litPixels = () => {
      const { width, height } = gl.canvas;
      const data = new Uint8Array(width * height * 4);
      gl.readPixels(0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, data);
      return inkedPixels({ data, width, height });
    };
    element.write('\x1a');
    await frames(1);
    expect(litPixels()).to.be.above(1000);
    await until(() => litPixels() < 500);
    const requests = spy(window, 'requestAnimationFrame');
    await until(async () => ((requests.length = 0), await sleep(200), !requests.length));
  });

  itWithWebGl('goes plain when its context is lost', async () => {
    const element = sample('crt');
    await showsText(element);
    glOf(element).getExtension('WEBGL_lose_context').loseContext();
    await until(() => inside(element, 'canvas').getContext('2d'));
    await showsText(element);
  });

  it('is plain without WebGL', async () => {
    const { getContext } = HTMLCanvasElement.prototype;
    replace(HTMLCanvasElement.prototype, 'getContext', function (kind, options) {
      return kind === '2d' ? getContext.call(this, kind, options) : null;
    });
    await showsText(sample('crt'));
  });
});

describe('frames', () => {
  async function requestsWhile(action) {
    await frames(5);
    const requests = spy(window, 'requestAnimationFrame');
    action?.();
    await sleep(700);
    return requests.length;
  }

  it('are not asked for while idle', async () => {
    sample();
    expect(await requestsWhile()).to.equal(0);
  });

  it('number one for many writes', async () => {
    const element = mount();
    expect(await requestsWhile(() => [...SAMPLE].forEach((text) => element.write(text)))).to.equal(
      1,
    );
  });

  it('go on while something blinks', async () => {
    mount('cursor-blink');
    const paints = spy(CanvasRenderingContext2D.prototype, 'putImageData');
    await until(() => expect(paints.length).to.be.above(2));
  });

  it('stop out of view, and catch up on return', async () => {
    fixture('<div style="height: 300vh"></div>');
    const element = mount('cursor-blink');
    expect(await requestsWhile(() => element.write(SAMPLE))).to.equal(0);
    element.scrollIntoView();
    await showsText(element);
  });

  itWithCdp('stop for reduced motion, with what blinks left lit', async () => {
    const element = mount('cursor-blink');
    await emulateMedia('prefers-reduced-motion', 'reduce');
    expect(await requestsWhile()).to.equal(0);
    expect(inkedPixels(await screenOf(element))).to.be.above(20);
  });
});
