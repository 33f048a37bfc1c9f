// With some text selected in the text area, the browser's own menus offer to copy.
import { part } from '../host.js';

/** As much of the selection as the text area is given. */
const LONGEST_SAMPLE = 2000;

export function offerSample(host: HTMLElement, selectedText: string): void {
  const input = part<HTMLTextAreaElement>(host, 'input');
  if (input.classList.contains('composing')) return;
  input.value = selectedText.slice(0, LONGEST_SAMPLE);
  input.setSelectionRange(0, input.value.length);
}
