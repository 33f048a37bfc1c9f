import { executeServerCommand } from '@web/test-runner-commands';
import { expect } from 'chai';
import 'under-test';
import {
  cdp,
  click,
  fixture,
  frames,
  heard,
  inside,
  itWithCdp,
  keys,
  mount,
  next,
  tap,
  until,
  warnings,
} from './support/page.js';

const { url } = await executeServerCommand('sockets');

/** The attribute, and the words that the tube shows. */
function told(element) {
  const words = inside(element, '[role=status]')
    .innerText.trim()
    .replace(/\s*\n\s*/, ': ');
  return [element.getAttribute('connection-state'), words];
}
const tells = (element, ...expected) => until(() => expect(told(element)).to.eql(expected));

async function loggedOut(element) {
  await tells(element, 'open', '');
  element.type('\x04');
  await next(element, 'close');
  await element.updateComplete;
}

describe('the notice', () => {
  it('says nothing with no connection, or after disconnect()', async () => {
    const element = mount();
    await tells(element, null, '');
    element.connect(() => new Promise(() => {}));
    await tells(element, 'connecting', 'Connecting…');
    element.disconnect();
    await frames();
    expect(told(element)).to.eql([null, '']);
  });

  it('says that a connection ended and why, until the next', async () => {
    const element = mount(`src="${url}/one"`);
    await loggedOut(element);
    await tells(element, 'closed', 'Connection ended: logged out');
    element.src = `${url}/two`;
    await tells(element, 'open', '');
  });

  it('says that it is reconnecting, until it has', async () => {
    const element = mount(`src="${url}/" reconnect`);
    await loggedOut(element);
    await tells(element, 'reconnecting', 'Reconnecting…: logged out');
    await tells(element, 'open', '');
  });

  it('says why it could not connect, as text', async () => {
    const element = mount();
    element.connect(() => Promise.reject(new Error('<b>no</b> route')));
    await tells(element, 'closed', 'Could not connect: <b>no</b> route');
  });

  it('tells of a src that is no URL', async () => {
    warnings();
    const element = mount('src="ws://"');
    await until(() => expect(`${told(element)}`).to.match(/^closed,Could not connect: .*URL/));
  });

  it('leaves the end of a recording alone, but not a missing one', async () => {
    const cast = encodeURIComponent('{"version":2}\n[0,"o","played"]\n');
    const element = mount(`src="/page?text=${cast}"`);
    await tells(element, 'closed', '');
    element.src = '/missing.cast';
    await until(() => expect(`${told(element)}`).to.match(/^closed,Could not connect: .*404/));
  });

  it('can be styled, reworded and hidden, and may hold a button', async () => {
    const element = tap(
      fixture(`<vdt-terminal src="${url}/"><button slot="ended">Again</button></vdt-terminal>
        <style>
          [connection-state=closed]::part(notice) { color: rgb(1, 2, 3) }
          ::part(reason) { display: none }
        </style>`).firstChild,
    );
    const button = element.firstChild;
    const clicks = heard(button, 'click');
    expect(button.offsetWidth).to.equal(0);
    await loggedOut(element);
    await tells(element, 'closed', '');
    await until(() => button.offsetWidth);
    expect(getComputedStyle(inside(element, '[part=notice]')).color).to.equal('rgb(1, 2, 3)');
    await click(button);
    await keys('Enter');
    expect([clicks.length, element.sent()]).to.eql([2, '\x04']);
  });

  itWithCdp('is in a live region', async () => {
    await loggedOut(mount(`src="${url}/"`));
    await frames();
    const { nodes } = await cdp('Accessibility.getFullAXTree');
    const textOf = ({ name, childIds = [] }) =>
      [name?.value, ...nodes.filter(({ nodeId }) => childIds.includes(nodeId)).map(textOf)].join();
    const status = nodes.find(({ role }) => role?.value === 'status');
    expect(textOf(status)).to.match(/Connection ended.*logged out/);
  });
});
