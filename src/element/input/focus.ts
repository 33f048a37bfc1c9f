// How the focus comes with `autofocus`, and how it leaves by keyboard.
import { Controller } from '../controller.js';
import { part, viewOf } from '../host.js';

export class Focus extends Controller {
  #hasStarted = false;
  /** Aborts once the focus that left has gone somewhere. */
  #departure?: AbortController;

  /**
   * Takes the focus out of the terminal. Browsers differ on where Tab starts when nothing has the
   * focus, so the next Tab finds it here again, and the browser moves it on.
   */
  leave(): void {
    const input = part(this.host, 'input');
    const page = this.host.ownerDocument;
    input.blur();
    const departure = (this.#departure = new AbortController());
    const options = { signal: departure.signal, capture: true };
    const onKeyDown = ({ code, ctrlKey, altKey, metaKey }: KeyboardEvent): void => {
      if (code === 'Tab' && !ctrlKey && !altKey && !metaKey) input.focus({ preventScroll: true });
    };
    page.addEventListener('keydown', onKeyDown, options);
    for (const type of ['focusin', 'pointerdown'])
      page.addEventListener(type, () => departure.abort(), options);
  }

  protected start(signal: AbortSignal): void {
    if (!this.#hasStarted && this.#mayAutofocus()) this.host.focus();
    this.#hasStarted = true;
    signal.addEventListener('abort', () => this.#departure?.abort());
  }

  /** The browser's own turn comes before a module has defined the tag. These are its conditions. */
  #mayAutofocus(): boolean {
    const page = this.host.ownerDocument;
    const view = viewOf(this.host);
    return (
      this.host.hasAttribute('autofocus') &&
      page.activeElement === page.body &&
      !page.querySelector(':target') &&
      // A frame has no element that it can see if its page is of another origin.
      (view === view.top || !!view.frameElement)
    );
  }
}
