// What each model's `keyboard` asks of the computer's.
import { expect } from 'chai';
import 'under-test';
import { keys, mount, page, type } from './support/page.js';

/** Takes steps such as "down a" and "up a". A key that goes down again is repeating. */
async function play(steps) {
  for (const step of steps.split(', ')) {
    const [action, key] = step.split(' ');
    await page(`keyboard.${action}`, key);
  }
}

const hold = (key) => play(`down ${key}, down ${key}, up ${key}`);

describe('key repeat', () => {
  for (const [model, key, sent] of [
    ['regent-25', 'Enter', '\r'],
    ['regent-25', 'Home', '\x01'],
    ['regent-25', 'Tab', '\t\t'],
    ['regent-200', 'Enter', '\r\r'],
    ['regent-200', 'Home', '\x01\x01'],
    ['regent-200', 'Escape', '\x1b\x1b'],
    ['regent-200', 'Insert', '\x1bF'],
    ['esprit-ii', 'Home', '\x1b\x12\x1b\x12'],
    ['adm-3a', 'Enter', '\r\r'],
    ['adm-3a', 'NumpadSubtract', '--'],
    ['datapoint-8200', 'Enter', '\r'],
    ['datapoint-8200', 'Backspace', '\b\b'],
  ]) {
    it(`of ${key} is the ${model}'s own`, async () => {
      const element = mount(`model="${model}"`);
      await hold(key);
      expect(element.sent()).to.equal(sent);
    });
  }

  it('covers the line edits of the regent-200', async () => {
    const element = mount('model="regent-200"');
    await play('down Alt, down o, down o, up o, up Alt');
    expect(element.sent()).to.equal('\x1bM\x1bM');
  });

  for (const [model, sent] of [
    ['datapoint-8200', 'aabcc'],
    ['adm-3a', 'aabbbcc'],
  ]) {
    it(`of a second held key is the ${model}'s own`, async () => {
      const element = mount(`model="${model}"`);
      await play('down a, down a, down b, down b, up a, down b, up b');
      await hold('c');
      expect(element.sent()).to.equal(sent);
    });
  }
});

describe("the Datapoint's keyboard", () => {
  it('makes control codes of the digits', async () => {
    const element = mount('model="datapoint-8200"');
    await keys('Control+1', 'Control+9');
    expect(element.sent()).to.equal('\x11\x19');
  });

  for (const [attribute, sent] of [
    ['alpha-key', 'A!a1/A'],
    ['', 'A!A!?a'],
  ]) {
    it(`has a right Shift that ${attribute ? 'suspends' : 'ends'} SHIFT LOCK`, async () => {
      const element = mount(`model="datapoint-8200" ${attribute}`);
      await keys('Alt+z', 'a', '1');
      await play('down ShiftRight, press KeyA, press Digit1, press Slash, up ShiftRight');
      await keys('a');
      expect(element.sent()).to.equal(sent);
    });
  }
});

describe('backspace="del"', () => {
  it('still moves left in block mode', async () => {
    const element = mount('model="regent-200" backspace="del"');
    element.write('\x1bU');
    await type('ab');
    await keys('Backspace', 'c');
    expect([element.terminal.lines()[0].trim(), element.sent()]).to.eql(['ac', '']);
  });
});
