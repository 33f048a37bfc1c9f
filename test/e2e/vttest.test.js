// vttest, on a real pty. It has no expected output: each screen says in words how it
// should look. Those words are the patterns here, and xterm.js judges the screens that it can show.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { spawn } from '@lydell/node-pty';
import { Peer, screenOf } from '../models/vt100/support.js';
import { skipWithout, until } from '../support/browser.js';
import { latin1, rig } from '../support/rig.js';

const MENU = /Enter choice number \(0 - \d+\): $/;
const PROMPT = /(<RETURN>|RETURN key: |\d\): )$/;

/** `choose` picks from the menu, and returns each screen up to the next menu. */
async function start(t, model) {
  const terminal = rig(model, { answerback: 'hello' });
  const peer = new Peer();
  const env = { PATH: process.env.PATH };
  const pty = spawn('vttest', ['24x80.132'], {
    name: model,
    env,
    encoding: null,
    rows: 24,
    cols: 80,
  });
  t.after(() => pty.kill('SIGKILL'));
  let output = '';
  pty.onData((data) => {
    output += latin1(data);
    terminal.write(data);
    peer.write(data);
  });
  terminal.addEventListener('data', ({ detail }) => pty.write(Buffer.from(detail)));

  async function answer(text) {
    output = '';
    terminal.type(text);
    await until(
      () => PROMPT.test(output),
      () => `a prompt after ${JSON.stringify(output)}`,
    );
    await peer.write('');
    const screen = screenOf(terminal);
    const sizes = screen.lines.map((_, row) => terminal.rowInfo(row));
    const { polarity } = terminal.settings;
    return { screen, text: screen.lines.join('\n'), sizes, polarity, second: peer.screen };
  }

  await answer('');
  return async function choose(choice) {
    const screens = [await answer(`${choice}\r`)];
    while (!MENU.test(output)) screens.push(await answer('\r'));
    return screens.slice(0, -1);
  };
}

function assertMatches(screens, patterns) {
  assert.equal(screens.length, patterns.length);
  screens.forEach(({ text }, index) => assert.match(text, patterns[index]));
}

function assertSeconded(screens) {
  for (const { screen, second } of screens) assert.deepEqual(screen, second);
}

const widthsOf = (screens) => screens.map(({ screen }) => screen.looks[0].length);
/** A letter to a row: Top, Bottom, Wide or single. */
const sizesOf = ({ sizes }) =>
  sizes.map((size) => size.doubleHeight?.[0] ?? (size.doubleWidth ? 'w' : '.')).join('');

for (const [model, identity] of [
  ['vt100', /means VT100 with AVO/],
  ['vt102', /means VT102/],
]) {
  const menu = (name, check) =>
    test(`${model}: vttest ${name}`, { skip: skipWithout('vttest') }, async (t) =>
      check(await start(t, model)),
    );

  menu('1, cursor movements', async (choose) => {
    const screens = await choose(1);
    const border = /^\*+\n\*\++\*\n(\*\+.*\+\*\n){20}\*\++\*\n\*+$/;
    const letters = /\nI +i\nJ +j\n(\w +\w\n){15}Z +z\n/;
    assertMatches(screens, [
      border,
      border,
      letters,
      letters,
      /(A B C D E F G H I\n){4}/,
      /^This is a correct sentence$/m,
    ]);
    assert.deepEqual(widthsOf(screens), [80, 132, 80, 132, 80, 80]);
    assertSeconded(screens);
  });

  menu('2, screen features', async (choose) => {
    const screens = await choose(2);
    assert.equal(screens.length, 15);
    assertSeconded(screens);
    for (const { text, polarity } of screens)
      assert.equal(polarity === 'dark-on-light', /light background/i.test(text));
  });

  menu('3, character sets', async (choose) => {
    assertMatches(await choose(3), [
      /ASCII[^]*!"#.*!"#[^]*British[^]*!"£.*!"£[^]*(◆▒␉␌␍␊°±␤␋┘┐┌└┼⎺⎻─⎼⎽├┤┴┬│≤≥π≠£·).*\1/,
    ]);
  });

  menu('4, double-sized characters', async (choose) => {
    const screens = await choose(4);
    const [single, double] = ['........w.tb.tb.........', '........w.tb.tb.....w...'];
    assert.deepEqual(screens.map(sizesOf), [
      single,
      double,
      single,
      double,
      '.......tbtbtbtbtb.......',
      '...................tbtbt',
    ]);
    assertSeconded(screens.slice(0, 4));
    assert.match(
      screens[4].text,
      /(┌─{38}┐\n){2}(│ {38}│\n){2}(│ \* The mad programmer strikes again \* │\n){2}/,
    );
  });

  menu('6, reports', async (choose) => {
    await choose(6);
    assertMatches(await choose(1), [/h e l l o/]);
    assert.match((await choose(2)).at(-1).text, /<13> <10> +-- OK[^]*<13> +-- OK/);
    assertMatches(await choose(3), [/"TERMINAL OK"[^]*R +-- OK\s+.*R +-- OK/]);
    assertMatches(await choose(4), [identity]);
    assertMatches(await choose(7), [
      /-- OK\s+This means: Parity NONE, 8 bits, xmitspeed 9600[^]*-- OK/,
    ]);
  });

  menu('7, VT52 mode', async (choose) => {
    assertMatches(await choose(7), [
      /^ {9}\*{61}\n( {9}\*!( {57}| {4}\S.{52})!\*\n){22} {9}\*{61}$/,
      /_`abc[^]*\^ ◆▒␉/,
      /OK \(means VT100 emulating VT52\)/,
    ]);
  });

  menu('8, inserting and deleting', async (choose) => {
    const screens = await choose(8);
    const patterns = [
      /^A+\nB+\n/,
      /^A+\nTop.*\n+X+$/,
      /^A\*+B\n/,
      /^AB\n/,
      /staggered/,
      /staggered/,
      /( A B C .* Z)\nbelow:\n\n \1\n/,
    ];
    assertMatches(screens, [...patterns, ...patterns]);
    assertSeconded(screens);
  });
}
