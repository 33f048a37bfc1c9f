// The bell, heard or seen, and the key click.
import { models } from '../../models/catalogue.js';
import { Controller } from '../controller.js';
import { canPaint, part, prefersStillness } from '../host.js';

/** Seconds. Bells are spaced so that two can be counted, and those beyond the queue are dropped. */
const GAP = 0.06;
const LONGEST_QUEUE = 0.6;
const VOLUME = 0.06;
const CLICK = { hertz: 2000, seconds: 0.008 };
/** Milliseconds: slow enough that a stream of bells does not flicker. */
const FLASH = 500;

/** One serves the page: browsers allow only a few. */
let audio: AudioContext | undefined;

export class Sound extends Controller<{ muted: boolean; visualBell: boolean }> {
  #quietAt = 0;
  #flash?: Animation;

  protected start(signal: AbortSignal): void {
    const { terminal } = this.host;
    terminal.watch({ bell: (count) => this.#ring(count) }, signal);
    terminal.addEventListener('keyclick', () => this.#play(CLICK, false), { signal });
  }

  #ring(count: number): void {
    const { host } = this;
    const { bell } = models[host.terminal.model];
    while (count && this.#play(bell, true)) count--;
    if (!host.visualBell || !canPaint(host) || this.#flash?.playState === 'running') return;
    this.#flash = part(host, 'bell').animate(
      { opacity: [1, prefersStillness(host).matches ? 1 : 0] },
      FLASH,
    );
  }

  /** Returns whether it will be heard. */
  #play({ hertz, seconds }: typeof CLICK, isQueued: boolean): boolean {
    if (this.host.muted || !globalThis.AudioContext) return false;
    // Before the first gesture a browser refuses to play, and says so in the console.
    if (navigator.userActivation?.hasBeenActive === false) return false;
    audio ??= new AudioContext();
    const start = Math.max(audio.currentTime, isQueued ? this.#quietAt : 0);
    if (start > audio.currentTime + LONGEST_QUEUE) return false;
    if (audio.state === 'suspended') void audio.resume();
    if (isQueued) this.#quietAt = start + seconds + GAP;
    const tone = new OscillatorNode(audio, { type: 'square', frequency: hertz });
    tone.connect(new GainNode(audio, { gain: VOLUME })).connect(audio.destination);
    tone.start(start);
    tone.stop(start + seconds);
    return true;
  }
}
