// Watches what a host sends, and offers the model that it was meant for.
import { models } from 'vdt-terminal/headless';
import { element } from './dom.js';
import { showAgain } from './kept-screen.js';
import { showNotice } from './notice.js';
import { betterModel } from './suitability.js';
import { changeModel } from './switches.js';

const LOOK_MILLISECONDS = 700;
const JUDGED_BYTES = 8192;
/** As much of the latest output is shown again on the new model. */
const KEPT_BYTES = 1 << 16;
const CR = 0x0d;

/** Each pair of families is offered once in a call, whatever the answer. */
const offered = new Set<string>();
let kept = new Uint8Array();

function append(bytes: Uint8Array, more: Uint8Array): Uint8Array<ArrayBuffer> {
  const joined = new Uint8Array(bytes.length + more.length);
  joined.set(bytes);
  joined.set(more, bytes.length);
  return joined;
}

function judge(output: Uint8Array, onSwitch: () => void): void {
  const id = betterModel(element.terminal, output);
  const pair = id && `${models[element.model].family} ${models[id].family}`;
  if (!pair || offered.has(pair)) return;
  offered.add(pair);
  showNotice(`The host’s output looks as if it was meant for the ${models[id].title}.`, {
    label: 'Switch to it',
    run() {
      changeModel(id);
      showAgain(kept);
      onSwitch();
    },
  });
}

/** Watches until the signal aborts. `onSwitch` is called when the visitor has taken an offer. */
export function watchOutput(signal: AbortSignal, onSwitch: () => void): void {
  let burst = new Uint8Array();
  let timer: ReturnType<typeof setTimeout> | undefined;
  let lastHeard = 0;
  const look = (): void => {
    timer = undefined;
    if (!signal.aborted) judge(burst, onSwitch);
  };
  const take = ({ detail }: CustomEvent<Uint8Array>): void => {
    // A silence parts one program's output from the next. A slow line needs many looks at one.
    const isNew = performance.now() - lastHeard > LOOK_MILLISECONDS;
    if (!timer && (isNew || burst.length === JUDGED_BYTES)) burst = new Uint8Array();
    lastHeard = performance.now();
    timer ??= setTimeout(look, LOOK_MILLISECONDS);
    burst = append(burst, detail.subarray(0, JUDGED_BYTES - burst.length));
    kept = append(kept, detail.subarray(-KEPT_BYTES)).subarray(-KEPT_BYTES);
  };
  // The shell's echo of a command is no part of that command's output.
  const partAtReturn = ({ detail }: CustomEvent<Uint8Array>): void => {
    if (!detail.includes(CR)) return;
    if (timer) judge(burst, onSwitch);
    burst = new Uint8Array();
  };
  kept = new Uint8Array();
  offered.clear();
  element.terminal.addEventListener('receive', take, { signal });
  element.terminal.addEventListener('data', partAtReturn, { signal });
}
