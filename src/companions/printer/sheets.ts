// Printed lines as markup: on the screen, and on real paper.
import { css, html, render, type TemplateResult } from 'lit';
import { viewOf } from '../../element/host.js';
import type { Line } from './paper.js';

/** Each further pass lies over the line, a little out of true, so that a second strike is bold. */
export const lineStyles = css`
  .line {
    position: relative;
    white-space: pre;
  }
  .pass::before {
    content: attr(data-strikes) / '';
    position: absolute;
    top: 0;
    left: 0.04em;
  }
`;

const pageStyles = css`
  body {
    margin: 0;
    font-family: 'Courier New', Courier, monospace;
    line-height: 1.15;
  }
  .page-start:not(:first-child) {
    break-before: page;
  }
`;

/** Ten-point type puts 80 columns on a page. Wider lines get smaller type. */
const POINTS_BY_COLUMNS = 800;
const FEWEST_COLUMNS = 80;

export function renderLines(lines: Line[]): TemplateResult[] {
  return lines.map(({ text, overstrikes, startsPage }) => {
    const passes = overstrikes.map((pass) => html`<span class="pass" data-strikes=${pass}></span>`);
    const content = [`${text}\n`, passes];
    return html`<div class="line ${startsPage ? 'page-start' : ''}">${content}</div>`;
  });
}

/** Opens the browser's print dialog for a frame that holds the lines and nothing else. */
export function printLines(host: HTMLElement, lines: Line[]): void {
  const frame = host.ownerDocument.createElement('iframe');
  frame.style.cssText = 'position: fixed; width: 0; height: 0; border: 0; visibility: hidden';
  host.ownerDocument.body.append(frame);
  const { body } = frame.contentDocument!;
  const view = viewOf(body);
  const sheet = new view.CSSStyleSheet();
  sheet.replaceSync(lineStyles.cssText + pageStyles.cssText);
  view.document.adoptedStyleSheets = [sheet];
  const columns = Math.max(FEWEST_COLUMNS, ...lines.map(({ text }) => text.length));
  body.style.fontSize = `${POINTS_BY_COLUMNS / columns}pt`;
  // Blank lines at the end, such as a last form feed's, would waste a sheet.
  render(renderLines(lines.slice(0, lines.findLastIndex(({ text }) => text) + 1)), body);
  view.addEventListener('afterprint', () => setTimeout(() => frame.remove()));
  view.print();
}
