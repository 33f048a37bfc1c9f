// The tag that gives the terminal as it is set up now.
import { element } from './dom.js';
import { changedSwitches } from './switches.js';

export function currentTag(publicSource: string): string {
  const { model, protocol } = element;
  const attributes = [
    `model="${model}"`,
    ...changedSwitches().map(([name, text]) => (text ? `${name}="${escape(text)}"` : name)),
  ];
  if (publicSource) attributes.push(`src="${escape(publicSource)}"`);
  if (publicSource && protocol !== 'raw') attributes.push(`protocol="${protocol}"`);
  return `<script type="module" src="vdt-terminal.min.js"></script>\n<vdt-terminal ${attributes.join(' ')}></vdt-terminal>`;
}

function escape(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('"', '&quot;');
}
