// What holds for every terminal. Each property has `inputs(model)`, a generator, and `check(input)`.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { detectModel } from 'vdt-terminal/detect';
import { models } from 'vdt-terminal/headless';
import { pack, sealed, unpack } from './container.js';
import { generatorsOf } from './families.js';
import {
  assertAlike,
  assertMemoryIsFixed,
  assertSound,
  pixelsOf,
  Player,
  uncaughtDuring,
  withoutHanging,
} from './player.js';
import { readBack } from './read-back.js';
import { sessionOf, stepsOf } from './sessions.js';

const some = (arbitrary, maxLength = 8) => fc.array(arbitrary, { minLength: 1, maxLength });
const build = fc.constantFrom('debug', 'release');
const cycle = (items, index) => items[index % items.length];

/** Plays a session with each write cut into pieces of these sizes in turn. */
function playInPieces(session, sizes, buildName) {
  const player = new Player(session, buildName);
  let count = 0;
  for (const step of session.steps) {
    const [name, text] = step;
    if (name !== 'write' && name !== 'writeAux') player.play(step);
    else
      for (let at = 0; at < text.length;)
        player.play([name, text.slice(at, (at += cycle(sizes, count++)))]);
  }
  return player;
}

export const soundness = {
  title: 'nothing traps, hangs, grows or breaks an invariant, and the two builds agree',
  inputs: (model) => fc.tuple(sessionOf(model)),
  check([session]) {
    const [debug, release] = [new Player(session), new Player(session, 'release')];
    for (const step of session.steps) assertSound(debug.play(step).terminal);
    // This one is not read as it goes, so reading is also shown to change nothing.
    assertSound(release.play(...session.steps).terminal);
    for (const { terminal } of [debug, release]) assertMemoryIsFixed(terminal);
    assertAlike(debug, release);
  },
};

export const splitting = {
  title: 'splitting the input anywhere changes nothing',
  inputs: (model) => fc.tuple(sessionOf(model), some(fc.integer({ min: 1, max: 40 })), build),
  check([session, sizes, buildName]) {
    assertAlike(
      playInPieces(session, sizes, buildName),
      playInPieces(session, [Infinity], buildName),
    );
  },
};

export const express = {
  title: 'whole writes, which take the SIMD path, equal writes of one byte, which do not',
  inputs: (model) => fc.tuple(sessionOf(model), build),
  check: ([session, buildName]) => splitting.check([session, [1], buildName]),
};

/** A snapshot carries no time: limits start again, and a paced terminal has caught up. */
function timeless({ model, settings, steps }) {
  const unpaced = (given) => ({ ...given, pace: false });
  const kept = steps.filter(([name]) => name !== 'wait');
  return {
    model,
    settings: unpaced(settings),
    steps: kept.map((step) => (step[0] === 'configure' ? [step[0], unpaced(step[1])] : step)),
  };
}

export const snapshots = {
  title: 'passing through a snapshot at any point changes nothing',
  inputs: (model) =>
    fc.tuple(sessionOf(model).map(timeless), some(fc.option(fc.nat(200), { freq: 2 }))),
  check([session, cuts]) {
    const player = new Player(session);
    const pass = () => player.terminal.restore(player.terminal.snapshot());
    session.steps.forEach((step, index) => {
      const cut = cycle(cuts, index);
      if (cut === null) return player.play(step);
      const [name, text] = step;
      const isBytes = name === 'write' || name === 'type';
      const at = isBytes && cut % (text.length + 1);
      player.play(isBytes ? [name, text.slice(0, at)] : step);
      pass();
      if (isBytes) player.play([name, text.slice(at)]);
    });
    assertAlike(player, new Player(session).play(...session.steps));
  },
};

const colour = fc.constantFrom([255, 0, 0], [0, 0, 0], [10, 20, 200]);
const renderOptions = fc.oneof(
  fc.constant({}),
  fc.record(
    {
      time: fc.nat(1000),
      scrolledBack: fc.nat(35),
      selection: fc.tuple(fc.nat(3400), fc.nat(3400)),
    },
    { requiredKeys: [] },
  ),
  fc.record({ time: fc.nat(1000), glow: colour, dark: colour }, { requiredKeys: [] }),
);

export const painting = {
  title: 'painting the damaged rows equals painting everything',
  inputs: (model) => fc.tuple(sessionOf(model), some(renderOptions, 3), build),
  check([session, options, buildName]) {
    const player = new Player(session, buildName);
    let canvas = Buffer.alloc(0);
    let sequence = 0;
    const show = (chosen) => {
      const frame = player.terminal.render(chosen);
      const pixels = pixelsOf(frame);
      const [top, bottom] = frame.damage.map((line) => line * frame.width * 4);
      if (canvas.length !== pixels.length) canvas = Buffer.alloc(pixels.length);
      pixels.copy(canvas, top, top, bottom);
      assert.ok(canvas.equals(pixels), 'a pixel changed outside the damage');
      assert.equal(frame.sequence, ++sequence);
    };
    session.steps.forEach((step, index) => (player.play(step), show(cycle(options, index >> 2))));
    show(options[0]);
    const whole = new Player(session, buildName).play(...session.steps).terminal.render(options[0]);
    assert.deepEqual(whole.damage, [0, whole.height]);
    assert.ok(canvas.equals(pixelsOf(whole)), 'the pictures differ');
  },
};

export const replies = {
  title: 'no reply is lost or reordered, though listeners throw and write',
  suits: (model) => model in generatorsOf(model).dialogues,
  inputs: (model) =>
    fc.tuple(
      fc.constant(model),
      fc.array(fc.boolean(), { minLength: 1, maxLength: 60, size: 'max' }),
      fc.array(fc.constantFrom('write', 'throw', 'both', 'resize', 'nothing')),
      build,
    ),
  async check([model, areLong, reactions, buildName]) {
    const [settings, setUp, long, short] = generatorsOf(model).dialogues[model];
    const requests = areLong.map((isLong, index) => `${index}${isLong ? long : short}`);
    const [flooded, patient] = [0, 1].map(() =>
      new Player({ model, settings }, buildName).play(['write', setUp]),
    );
    const { terminal } = flooded;
    const heardLast = { data: flooded.output.data.length, aux: flooded.output.aux.length };
    let [turn, thrown] = [0, 0];
    for (const type of ['data', 'aux']) {
      terminal.addEventListener(type, () => {
        const reaction = reactions[turn++];
        if (reaction === 'resize') terminal.configure({ scrollback: turn });
        if (reaction === 'write' || reaction === 'both')
          terminal.write(requests[requests.push(`!${short}`) - 1]);
        if (reaction === 'throw' || reaction === 'both') throw new Error(`listener ${thrown++}`);
      });
      terminal.addEventListener(type, ({ detail }) => (heardLast[type] += detail.length));
    }
    const errors = await uncaughtDuring(() =>
      withoutHanging(() => terminal.write(requests.join(''))),
    );
    for (const request of requests) patient.play(['write', request]);
    const { data, aux } = patient.output;
    assert.ok(data.length + aux.length > 0, 'nothing was asked for');
    assert.ok(flooded.output.data === data && flooded.output.aux === aux, 'the replies differ');
    assert.deepEqual(heardLast, { data: data.length, aux: aux.length });
    assert.deepEqual(terminal.lines(), patient.terminal.lines());
    assert.equal(errors.length, thrown);
  },
};

const damage = fc.oneof(
  fc.tuple(
    fc.constantFrom('flip', 'flip and seal', 'cut', 'cut and seal'),
    fc.oneof(fc.nat(20), fc.nat(20000)),
    fc.integer({ min: 1, max: 255 }),
  ),
  some(
    fc.tuple(
      fc.nat(30),
      fc.oneof(fc.nat(12), fc.nat(3000)),
      fc.oneof(fc.nat(1), fc.nat(10), fc.nat(130), fc.nat(0xffff), fc.constant(2 ** 32)),
    ),
    4,
  ).map((changes) => ['values', changes]),
);

function damaged(snapshot, [kind, place, bits]) {
  if (kind === 'values') {
    const parts = unpack(snapshot);
    const sections = Object.values(parts.sections);
    for (const [section, index, value] of place) {
      const values = cycle(sections, section);
      values[index % values.length] = value;
    }
    return pack(parts);
  }
  const at = place % snapshot.length;
  const bytes = kind.startsWith('cut')
    ? snapshot.slice(0, at)
    : snapshot.with(at, snapshot[at] ^ bits);
  return kind.endsWith('seal') ? sealed(bytes) : bytes;
}

export const damagedSnapshots = {
  title: 'a damaged snapshot is refused and changes nothing, or gives a sound terminal',
  inputs: (model) => fc.tuple(sessionOf(model), some(damage, 4), stepsOf(model)),
  check([session, damages, sequel]) {
    const source = new Player(session).play(...session.steps).terminal;
    const snapshot = source.snapshot();
    for (const harm of damages) {
      const player = new Player(session).play(['write', 'before']);
      const before = player.observe();
      const bytes = damaged(snapshot, harm);
      try {
        player.terminal.restore(bytes);
      } catch (error) {
        assert.match(error.message, /^Cannot restore the snapshot: /);
        assert.deepEqual(player.observe(), before);
        continue;
      }
      assert.ok(harm[0] !== 'flip' && harm[0] !== 'cut', 'plain damage went unnoticed');
      assertSound(player.terminal);
      // One changed digit can name another model, which has other keys.
      if (player.terminal.model === session.model) player.play(...sequel);
      assertSound(player.terminal);
      assertMemoryIsFixed(player.terminal);
      player.terminal.restore(player.terminal.snapshot());
    }
  },
};

export const detection = {
  title: 'detection ranks any output',
  inputs: (model) => fc.tuple(sessionOf(model)),
  check([{ steps }]) {
    const output = steps.flatMap(([name, text]) => (name === 'write' ? text : [])).join('');
    const ranking = detectModel(output);
    assert.ok([0, Object.keys(models).length].includes(ranking.length));
    assert.ok(ranking.every(({ score }) => score > 0 && score <= 1));
  },
};

export const PROPERTIES = {
  soundness,
  splitting,
  express,
  snapshots,
  painting,
  replies,
  damagedSnapshots,
  detection,
  readBack,
};

/** The models for which a property means something. */
export function modelsFor({ suits = () => true }) {
  return Object.keys(models).filter(suits);
}

/** The property in the form that fast-check runs. */
export function propertyOf({ inputs, check }, model) {
  return fc.asyncProperty(inputs(model), async (input) => {
    await withoutHanging(() => check(input));
  });
}
