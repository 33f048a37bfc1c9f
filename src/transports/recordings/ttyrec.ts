// ttyrec: each frame is seconds, microseconds and a length, in little-endian words, and its bytes.
import {
  cutShort,
  damaged,
  outputOf,
  PIECE,
  piecesOf,
  type Content,
  type Step,
} from './content.js';

interface Frame {
  seconds: number;
  microseconds: number;
  start: number;
  end: number;
}

const HEADER_SIZE = 12;
const YEAR = 365 * 24 * 3600;

/** Gives nothing where there can be no header. The frame may run past the end of the file. */
function frameAt(content: Content, at: number): Frame | undefined {
  const start = at + HEADER_SIZE;
  const header = content.bytes(at, start);
  if (header.length < HEADER_SIZE) return;
  const view = new DataView(header.buffer, header.byteOffset);
  const [seconds, microseconds, length] = [0, 4, 8].map((word) => view.getUint32(word, true));
  return microseconds < 1e6 ? { seconds, microseconds, start, end: start + length } : undefined;
}

/** The format has no signature, so its first frame must lead to a second, or to the file's end. */
export function isTtyrec(content: Content): boolean {
  const first = frameAt(content, 0);
  if (!first || first.end === first.start) return false;
  if (first.end === content.length) return true;
  // A file that was cut short there is known by a real time and a likely length.
  if (first.end + HEADER_SIZE > content.length)
    return first.seconds > YEAR && first.microseconds > 0 && first.end < PIECE;
  const second = frameAt(content, first.end);
  return !!second && Math.abs(second.seconds - first.seconds) < YEAR;
}

export function* readTtyrec(content: Content): Generator<Step> {
  let last: Frame | undefined;
  let microseconds = 0;
  for (let at = 0; at < content.length; at = last.end) {
    const frame = frameAt(content, at);
    if ((frame?.end ?? at + HEADER_SIZE) > content.length)
      cutShort(`byte ${at}`, 'its last ttyrec frame');
    if (!frame) damaged(`byte ${at}`, 'expected a ttyrec frame');
    last ??= frame;
    const gap = 1e6 * (frame.seconds - last.seconds) + frame.microseconds - last.microseconds;
    microseconds += Math.max(gap, 0);
    yield* outputOf(microseconds / 1e6, piecesOf(content, frame.start, frame.end));
    last = frame;
  }
}
