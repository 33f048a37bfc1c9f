// Reads a recording through before it plays, without holding up the page.
import { Stint } from '../timing.js';
import { LineEnds } from './capture.js';
import { CutShort, lengthOf, type Header, type Step } from './content.js';

/** It keeps only the file, and reads that again for each playing. */
export interface Recording {
  header: Header;
  /** Seconds to the last output or resize. */
  duration: number;
  /** The length of its whole frames, as `lengthOf` counts. */
  size: number;
  /** It is a raw capture with LF and no CR LF. */
  lacksReturns: boolean;
  /** Says where the file ends, if that is within a frame. */
  cut?: string;
  steps(): Generator<Step>;
}

/** Damage throws, unless it is only a cut that leaves something to play. */
export async function survey(steps: Recording['steps'], signal: AbortSignal): Promise<Recording> {
  const recording: Recording = { header: {}, duration: 0, size: 0, lacksReturns: false, steps };
  const lineEnds = new LineEnds();
  const stint = new Stint();
  let size = 0;
  try {
    for (const step of steps()) {
      if (step.header) recording.header = step.header;
      if (step.bytes && recording.header.isCapture) lineEnds.read(step.bytes);
      size += lengthOf(step);
      if (!step.goesOn && size > recording.size) {
        recording.size = size;
        recording.duration = step.time;
      }
      if (stint.isOver) await stint.rest();
      signal.throwIfAborted();
    }
  } catch (error) {
    if (!(error instanceof CutShort && recording.size)) throw error;
    recording.cut = error.message;
  }
  recording.lacksReturns = lineEnds.lackReturns;
  return recording;
}
