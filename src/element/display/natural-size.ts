import { models } from '../../models/catalogue.js';
import { Controller } from '../controller.js';
import { aspectRatioOf, MARGIN, naturalWidth } from './geometry.js';
import { canPaint, viewOf, watchPixelRatio } from '../host.js';

const USUAL_COLUMNS = 80;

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
      // Where the size is free, more columns make the picture wider, and not the characters narrower.
      const share = models[terminal.model].cellAspectRatio ? terminal.columns / USUAL_COLUMNS : 1;
      const picture = share * naturalWidth(terminal.render().width / share, view.devicePixelRatio);
      const width = Math.ceil(picture / (1 - 2 * MARGIN));
      const previous = rule;
      rule = `:host { --natural-width: ${width}px; --natural-ratio: ${aspectRatioOf(terminal)} }`;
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
