// Tells the formats apart by their contents, never by a file's name.
import type { ByteData } from '../../terminal/bytes.js';
import { isAsciicast, readAsciicast } from './asciicast.js';
import { readCapture } from './capture.js';
import { contentOf, join, latin1, type Content, type Step } from './content.js';
import { isTiming, readScript } from './script.js';
import { isTtyrec, readTtyrec } from './ttyrec.js';

export interface RecordedOutput {
  /** Seconds from the start. */
  time: number;
  bytes: Uint8Array;
}

const PACKINGS = {
  gzip: /^\x1f\x8b\x08/,
  bzip2: /^BZh\d1AY&SY/,
  xz: /^\xfd7zXZ\0/,
  zstd: /^\x28\xb5\x2f\xfd/,
  zip: /^PK\x03\x04/,
};

export function packingOf(content: Content): string | undefined {
  const head = latin1(content.bytes(0, 10));
  return Object.entries(PACKINGS).find(([, signature]) => signature.test(head))?.[0];
}

/** Reads a recording from its start. Damage throws when it is reached. */
export function stepsOf(content: Content, timing?: Content): Generator<Step> {
  const packing = packingOf(content) ?? (timing && packingOf(timing));
  if (packing) throw new SyntaxError(`The recording is packed with ${packing}: unpack it first.`);
  // Whoever is handed both files need not know which is which.
  if (timing) return isTiming(content) ? readScript(timing, content) : readScript(content, timing);
  if (isTtyrec(content)) return readTtyrec(content);
  if (isAsciicast(content)) return readAsciicast(content);
  if (isTiming(content))
    throw new SyntaxError('The recording is only a timing file from script: give its log too.');
  return readCapture(content);
}

/** Returns what the host sent. A raw capture has no timing, so it is all at time 0. */
export function parseRecording(
  file: ByteData,
  { timing }: { timing?: ByteData } = {},
): RecordedOutput[] {
  const outputs: RecordedOutput[] = [];
  const pieces: Uint8Array[] = [];
  const steps = stepsOf(contentOf(file), timing === undefined ? timing : contentOf(timing));
  for (const { time, bytes, goesOn } of steps) {
    if (!bytes) continue;
    pieces.push(bytes);
    if (!goesOn) outputs.push({ time, bytes: join(pieces.splice(0)) });
  }
  return outputs;
}
