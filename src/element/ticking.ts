import { Controller } from './controller.js';

/** Lets the terminal do its timed work only while the element is in a document. */
export class Ticking extends Controller {
  protected start(signal: AbortSignal): void {
    const { terminal } = this.host;
    terminal.ticking = true;
    signal.addEventListener('abort', () => (terminal.ticking = false));
  }
}
