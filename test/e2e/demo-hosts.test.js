// The parts of the demo that need no page: the first screen, and the judge of a host's output.
import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { models, Terminal } from 'vdt-terminal/headless';
import { Card } from '../../build/demo/host/card.js';
import { dialectOf } from '../../build/demo/host/dialect.js';
import { greetingOf } from '../../build/demo/host/greeting.js';
import { toBytes } from '../../build/demo/host/session.js';
import { betterModel } from '../../build/demo/page/suitability.js';
import { variants } from '../../scripts/shell/keys.js';

const LOOKS = { Underline: 'underline', Blink: 'blink', Reverse: 'reverse', Dim: 'dim' };

for (const { model, settings } of variants()) {
  test(`${model} ${JSON.stringify(settings)}: the card is whole, and its looks are true`, () => {
    const terminal = new Terminal({ model, settings: { ...settings, modernHost: true } });
    const card = new Card(greetingOf(terminal));
    terminal.addEventListener('data', () => assert.fail('The card made the terminal send.'));
    terminal.write(toBytes(`${card.draw(['Advice'])}$`));
    const lines = terminal.lines();
    assert.ok(lines[0].includes(models[model].title));
    assert.equal(terminal.scrolledOff, 0);
    assert.match(lines.join('\n'), /Advice\s+^\$ *$/m);
    if (!card.hasSign) return;
    for (const line of lines.slice(1, 18)) assert.match(line, /^ *[|│├+].{77}[|│┤+] +$/);
    const isLit = (row, column) => lines[row][column] !== ' ' || terminal.cell(row, column).reverse;
    const middle = (terminal.columns - 60) / 2;
    assert.ok(
      Array.from({ length: 60 }).some((_, at) => isLit(5, middle + at)),
      'The sign is blank.',
    );
    const row = lines.findIndex((line) => line.includes('Attributes'));
    for (const [name, look] of Object.entries(LOOKS)) {
      const column = lines[row]?.indexOf(name) ?? -1;
      if (column >= 0) assert.ok(terminal.cell(row, column)[look], name);
      assert.equal(terminal.cell(23, 0)[look], terminal.cell(0, 60)[look], `${name} has run on`);
    }
  });
}

const EVERYDAY = {
  ls: '\x1b[0m\x1b[01;34mdocs\x1b[0m  \x1b[01;32mrun\x1b[0m\r\n',
  grep: '\x1b[35m\x1b[Kfile\x1b[m\x1b[K:\x1b[01;31m\x1b[Kword\x1b[m\x1b[K\r\n',
  progress: '\x1b[?25l\x1b[1A\x1b[2K\x1b[1G⠋ 12%\x1b[?25h',
  prompt: '\x1b]0;me@here: ~\x07\x1b[?2004h\x1b(B\x1b[m~/src$ ',
  tree: '├── Łódź “quoted”\t└── 日本語\r\n',
  table: '1\tone\tuno\r\n',
  manual: 'N\bNA\bA_\bx\f\r\n',
};

for (const model of Object.keys(models)) {
  test(`${model}: everyday output and noise bring no offer`, () => {
    const terminal = new Terminal({ model, settings: { modernHost: true } });
    for (const [name, text] of Object.entries(EVERYDAY))
      assert.equal(betterModel(terminal, Buffer.from(text.repeat(40))), undefined, name);
    const noise = createHash('shake256', { outputLength: 8192 }).digest();
    assert.equal(betterModel(terminal, noise), undefined);
  });
}

for (const { model, settings } of variants()) {
  test(`${model} ${JSON.stringify(settings)}: its own card brings no offer`, () => {
    const terminal = new Terminal({ model, settings });
    assert.equal(
      betterModel(terminal, toBytes(new Card(greetingOf(terminal)).draw([]))),
      undefined,
    );
  });
}

test('a screen that is addressed in another dialect brings an offer that can show it', () => {
  for (const { id, terminfo } of Object.values(models)) {
    const { clear, at } = dialectOf(terminfo);
    const output = toBytes(clear + [3, 5, 7, 12, 15, 20].map((row) => `${at(row, row)}x`).join(''));
    const screenOn = (model) => {
      const terminal = new Terminal({ model });
      terminal.write(output);
      return terminal.lines().slice(0, 24).join('\n');
    };
    for (const model of ['adm-3a', 'vt100']) {
      const offer = betterModel(new Terminal({ model, settings: { modernHost: true } }), output);
      assert.equal(screenOn(offer ?? model), screenOn(id), `${id} on ${model}: ${offer}`);
    }
  }
});

test('no part of a real program’s output brings an offer on its own terminal', () => {
  const cases = JSON.parse(readFileSync('test/cases/recorded-programs.json', 'utf8'));
  for (const { model, name, settings, steps } of cases) {
    const terminal = new Terminal({ model, settings });
    const output = Buffer.concat(steps.map((step) => Buffer.from(step.base64 ?? '', 'base64')));
    assert.ok(output.length, name);
    for (const start of [0, output.length >> 1, -200])
      assert.equal(betterModel(terminal, output.subarray(start)), undefined, `${model}: ${name}`);
  }
});

test('a few foreign addresses among many plain moves bring an offer', () => {
  const words = 'moves\fover\fspaces\fas\fVim\fdoes\r\n'.repeat(20);
  const output = toBytes(`\x1a${words}\x1b=7^1,1\x1b=7lTop\x1b=  `);
  assert.equal(betterModel(new Terminal({ model: 'vt100' }), output), 'adm-3a');
});

test('the inputrc has every TERM', () => {
  const inputrc = readFileSync(new URL(import.meta.resolve('vdt-terminal/shell/inputrc')), 'utf8');
  for (const term of readFileSync('terminfo/vdt-terminal.ti', 'utf8').match(
    /^(?!vdt\+)[\w+-]+(?=\|)/gm,
  )) {
    const [block] = inputrc.split(`$if term=${term}\n`)[1].split('$endif');
    for (const command of ['previous-history', 'next-history', 'forward-char', 'backward-char'])
      assert.ok(block.includes(command), `${term}: ${command}`);
  }
});
