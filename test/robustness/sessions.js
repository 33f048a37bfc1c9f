// Generates sessions: a model, its settings, and steps. A step is a method's name and its arguments.
import fc from 'fast-check';
import { models } from 'vdt-terminal/headless';
import { generatorsOf } from './families.js';
import { plain } from './parts.js';

const weighted = (...pairs) =>
  fc.oneof(...pairs.map(([weight, arbitrary]) => ({ weight, arbitrary })));
const step = (name, ...args) => fc.tuple(fc.constant(name), ...args).map((one) => [one]);
const character = fc.integer({ min: 0, max: 127 }).map((code) => String.fromCharCode(code));

function valueOf(name, info) {
  if (name === 'scrollback') return fc.constantFrom(0, 1, 3, 30);
  if (info.values) return fc.constantFrom(...info.values);
  if (info.max) return fc.integer({ min: info.min, max: info.max });
  return fc.string({ unit: character, maxLength: info.maxLength, size: 'max' });
}

/** Settings that change what most commands do are drawn more often than the rest. */
const FAR_REACHING = ['scrollback', 'duplex', 'modernHost'];

function settingsOf(model, maxLength) {
  const entries = Object.entries(models[model].settings).map(([name, info]) => [
    [...FAR_REACHING, ...(generatorsOf(model).farReaching ?? [])].includes(name) ? 6 : 1,
    fc.tuple(fc.constant(name), valueOf(name, info)),
  ]);
  return fc.array(weighted(...entries), { maxLength, size: 'max' }).map(Object.fromEntries);
}

export function stepsOf(model) {
  const { keys, auxiliaryPort } = models[model];
  const { commandsOf, routines } = generatorsOf(model);
  const command = commandsOf(model);
  const piece = weighted(
    [12, command],
    [6, plain],
    [1, fc.tuple(command, fc.nat(8)).map(([text, length]) => text.slice(0, length))],
    [
      1,
      command.map((text) =>
        text.replace(/[\0-\x7f]/g, (low) => String.fromCharCode(low.charCodeAt(0) | 0x80)),
      ),
    ],
  );
  const bytes = fc.array(piece, { minLength: 1, maxLength: 8 }).map((pieces) => pieces.join(''));
  const key = weighted(
    [4, fc.constantFrom(...keys.map(({ name }) => name))],
    [1, character],
    [1, fc.constantFrom(...'0123456789')],
  );
  const modifiers = fc.constantFrom(
    {},
    {},
    {},
    { shift: true },
    { ctrl: true },
    { shift: true, ctrl: true },
    { hold: true },
  );
  const routine = weighted(
    [24, step('write', bytes)],
    [12, step('press', key, modifiers)],
    [1, step('release', key)],
    [
      5,
      step(
        'type',
        piece.map((text) => text.slice(0, 40).replace(/[\x80-\xff]/g, '')),
      ),
    ],
    [5, step('configure', settingsOf(model, 3))],
    [1, fc.oneof(step('reset'), step('carrier', fc.boolean()), step('auxReady', fc.boolean()))],
    [2, step('tick')],
    [2, step('wait', fc.constantFrom(1, 50, 2001, 5001))],
    [1, step('lineError', fc.constantFrom('parity', 'framing', 'overrun', 'break'))],
    ...(auxiliaryPort === 'both' ? [[2, step('writeAux', bytes)]] : []),
    ...(routines ? [[3, routines]] : []),
  );
  return fc.array(routine, { maxLength: 30, size: 'max' }).map((routines) => routines.flat());
}

export function sessionOf(model) {
  const startingSettings = fc
    .tuple(valueOf('scrollback'), settingsOf(model, 10))
    .map(([scrollback, rest]) => ({ scrollback, ...rest }));
  return fc.record(
    { model: fc.constant(model), settings: startingSettings, steps: stepsOf(model) },
    { noNullPrototype: true },
  );
}
