import { models } from '../../models/catalogue.js';
import { Controller } from '../controller.js';
import { MARGIN, naturalWidth } from './geometry.js';
import { canPaint, viewOf, watchPixelRatio } from '../host.js';

/** Gives the element its natural size and proportions, as an image file gives an <img>. */
export class NaturalSize extends Controller {
  protected start(signal: AbortSignal): void {
    const { host } = this;
    if (!canPaint(host)) return;
    const view = viewOf(host);
    const root = host.shadowRoot!;
    // A sheet of the element's own: the page's rules win over it, as they would not over `style`.
    const sheet = new view.CSSStyleSheet();
    let rule = '';
    const update = (): void => {
      const { terminal } = host;
      const picture = naturalWidth(terminal.render().width, view.devicePixelRatio);
      const width = Math.ceil(picture / (1 - 2 * MARGIN));
      const { aspectRatio } = models[terminal.model];
      const previous = rule;
      rule = `:host { --natural-width: ${width}px; --natural-ratio: ${aspectRatio} }`;
      if (rule !== previous) sheet.replaceSync(rule);
    };
    update();
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
    host.terminal.addEventListener('settings', update, { signal });
    watchPixelRatio(view, update, signal);
    signal.addEventListener('abort', () => {
      root.adoptedStyleSheets = root.adoptedStyleSheets.filter((other) => other !== sheet);
    });
  }
}
