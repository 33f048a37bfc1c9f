// The element keeps its dots whole, which can leave a wide border. The glass is cut to the picture.
import { models } from 'vdt-terminal/headless';
import { element } from './dom.js';

/** The dark border on each side, as a share of the picture's width. */
const BORDER = 0.025;

export function fitGlass(): void {
  const { style, shadowRoot } = element;
  const sizes = new ResizeObserver(([{ contentRect }]) => {
    const { width, height } = contentRect;
    if (!width || document.fullscreenElement) return;
    const borders = 2 * Math.round(width * BORDER);
    style.setProperty('--face-width', `${width + borders}px`);
    style.setProperty('--face-height', `${height + borders}px`);
  });
  // The canvas is made anew when the look changes.
  const watchCanvas = (): void => {
    const canvas = shadowRoot!.querySelector('[part~=screen]');
    sizes.disconnect();
    if (canvas) sizes.observe(canvas);
  };
  const shape = (): void => {
    const { model, rows, columns } = element.terminal;
    const { aspectRatio, cellAspectRatio } = models[model];
    style.setProperty(
      '--aspect',
      `${cellAspectRatio ? (cellAspectRatio * columns) / rows : aspectRatio}`,
    );
  };
  const tube = shadowRoot!.querySelector('[part~=tube]');
  if (tube) new MutationObserver(watchCanvas).observe(tube, { childList: true });
  element.addEventListener('settings', shape);
  watchCanvas();
  shape();
}
