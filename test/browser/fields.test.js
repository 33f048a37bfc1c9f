import { expect } from 'chai';
import 'under-test';
import { fields, fill, waitFor } from '../../dist/automation.js';
import {
  drag,
  frames,
  inside,
  itWithCdp,
  keys,
  mount,
  page,
  pointAt,
  until,
} from './support/page.js';

const ESC = '\x1b';
const field = (label, attribute, text) => `${label}:${ESC}0${attribute}${text}${ESC}0H`;
const FORM = `${ESC}R\f${ESC}0H${field('NAME', '@', 'Ada         ')}\r\n${field('PIN', 'D', '1815')}${ESC}U\x01\t`;

function form(attributes = '') {
  const element = mount(`model="regent-200" ${attributes}`);
  element.write(FORM);
  return element;
}

const at = ({ terminal: { cursor } }) => [cursor.row, cursor.column];

async function clickCell(element, row, column) {
  await frames();
  await page('mouse.click', ...pointAt(element, row, column + 0.5));
}

describe('on a form', () => {
  it('a script drives the element', async () => {
    const element = form();
    await fill(element, { NAME: 'Grace' });
    await waitFor(element, 'NAME: Grace');
    expect(fields(element).map(({ text }) => text)).to.eql(['Grace', '']);
  });

  it('a screen reader hears each field that the cursor enters, but no hidden text', async () => {
    const element = form();
    const says = (text) =>
      until(() => expect(inside(element, '.field').textContent).to.equal(text));
    await says('NAME, 12 characters, Ada');
    expect(inside(element, '.field').ariaLive).to.equal('polite');
    await keys('x');
    await until(() => inside(element, '.text').textContent.includes('xda'));
    await says('NAME, 12 characters, Ada');
    await keys('Tab');
    await says('PIN, 4 characters, blank');
    element.write('\f');
    await says('');
  });

  it('a terminal without the focus is silent, unless it is to announce', async () => {
    const [silent, announcing] = [form(), form('announce')];
    announcing.blur();
    await until(() => inside(announcing, '.log').textContent.includes('NAME, 12 characters, Ada'));
    expect(inside(silent, '.text').textContent).to.include('Ada');
    expect(inside(silent, '.field').textContent).to.equal('');
    silent.focus();
    await until(() => inside(silent, '.field').textContent);
  });

  it('a click in a field moves the cursor, and sends nothing', async () => {
    const element = form();
    await clickCell(element, 1, 7);
    expect(at(element)).to.eql([1, 7]);
    await clickCell(element, 0, 2);
    await drag(element, [0, 7], [0, 10]);
    expect([at(element), element.selectedText, element.sent()]).to.eql([[1, 7], 'Ada', '']);
  });

  itWithCdp('so does a tap', async () => {
    const element = form();
    await frames();
    await page('touchscreen.tap', ...pointAt(element, 1, 7.5));
    await until(() => expect(at(element)).to.eql([1, 7]));
  });

  it('a click does nothing in conversation, on a locked keyboard, or when readonly', async () => {
    const element = form();
    for (const [commands, readonly] of [
      [`${ESC}V`, false],
      [`${ESC}U\x19`, false],
      ['\x02', true],
    ]) {
      Object.assign(element, { readonly }).write(commands);
      await clickCell(element, 1, 7);
      expect(at(element)).to.eql([0, 7]);
    }
  });
});
