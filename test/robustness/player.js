// Plays steps on a terminal, and reads everything that a user could see of the result.
import assert from 'node:assert/strict';
import { Script, createContext } from 'node:vm';
import { crc32 } from './container.js';
import { generatorsOf } from './families.js';
import { models, Terminal } from 'vdt-terminal/headless';
import { Terminal as DebugTerminal } from '../../build/headless-debug.js';
import { latin1 } from '../support/rig.js';

export const BUILDS = { release: Terminal, debug: DebugTerminal };
const USUAL_MEMORY = { most: 3 * 2 ** 20, scrollbackRow: 288 };

export class Player {
  time = 0;
  output = { data: '', aux: '', bell: 0, break: 0, keyclick: 0, save: 0 };

  constructor({ model, settings }, build = 'debug') {
    this.terminal = new BUILDS[build]({ model, settings, clock: () => this.time });
    this.terminal.ticking = false;
    for (const type of Object.keys(this.output)) {
      this.terminal.addEventListener(type, ({ detail }) => {
        this.output[type] += detail instanceof Uint8Array ? latin1(detail) : 1;
      });
    }
    // Collects what was sent at power-up, without waiting for a microtask.
    this.terminal.tick();
  }

  play(...steps) {
    for (const [name, ...args] of steps) {
      if (name === 'wait') this.time += args[0];
      else if (name === 'carrier' || name === 'auxReady') this.terminal[name] = args[0];
      else this.terminal[name](...args);
    }
    return this;
  }

  /** The snapshot comes last, so that what it does to the terminal cannot hide a difference. */
  observe() {
    const { lines, cursor, statusLine, settings, requestToSend, history } = viewOf(this.terminal);
    const snapshot = this.terminal.snapshot();
    const state = crc32(snapshot.subarray(0, -4));
    return { ...this.output, lines, cursor, statusLine, settings, requestToSend, history, state };
  }
}

function viewOf(terminal) {
  const { cursor, statusLine, settings, requestToSend, history } = terminal;
  const lines = [...terminal.lines(history.length).slice(0, history.length), ...terminal.lines()];
  return { lines, cursor, statusLine, settings, requestToSend, history: history.length };
}

export const pixelsOf = ({ data }) => Buffer.from(data.buffer, data.byteOffset, data.length);

export function assertAlike(actual, expected) {
  assert.deepEqual(actual.observe(), expected.observe());
  const [first, second] = [actual, expected].map(({ terminal }) => pixelsOf(terminal.render()));
  assert.ok(first.equals(second), 'the pictures differ');
}

/** What must hold whatever a terminal has been through. */
export function assertSound(terminal) {
  const { rows, columns, cursor, settings, history } = terminal;
  assert.equal(
    `${rows}x${columns}`,
    generatorsOf(terminal.model).sizeOf?.(settings, terminal.model) ?? '24x80',
  );
  const lastRow = terminal.statusLine === null ? rows - 1 : rows;
  const isInView =
    cursor.row >= 0 && cursor.row <= lastRow && cursor.column >= 0 && cursor.column < columns;
  assert.ok(isInView || !cursor.visible, `the cursor is at ${cursor.row}, ${cursor.column}`);
  assert.ok(
    history.length >= 0 && history.length <= settings.scrollback,
    'the scrollback is overfull',
  );
  for (const [name, info] of Object.entries(models[terminal.model].settings)) {
    const value = settings[name];
    const isValid =
      info.values?.includes(value) ??
      (info.max ? value >= info.min && value <= info.max : value.length <= info.maxLength);
    assert.ok(isValid, `${name} is ${value}`);
  }
}

/** Growing would detach the buffer that the frame is a view of. */
export function assertMemoryIsFixed(terminal) {
  const { data } = terminal.render();
  assert.ok(data.length > 0);
  const { most, scrollbackRow } = generatorsOf(terminal.model).memory ?? USUAL_MEMORY;
  assert.ok(data.buffer.byteLength <= most + terminal.settings.scrollback * scrollbackRow);
}

const watched = createContext({});
const CALL = new Script('work()');

/** Turns a hang, even one inside Wasm or a regular expression, into an error. */
export function withoutHanging(work, timeout = 60_000) {
  watched.work = work;
  return CALL.runInContext(watched, { timeout });
}

/** Node reports a listener's exception as uncaught, a tick later. Returns those that `work` causes. */
export async function uncaughtDuring(work) {
  const errors = [];
  process.setUncaughtExceptionCaptureCallback((error) => errors.push(error));
  try {
    work();
  } finally {
    await new Promise(setImmediate);
    process.setUncaughtExceptionCaptureCallback(null);
  }
  return errors;
}
