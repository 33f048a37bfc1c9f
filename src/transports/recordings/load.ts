// Fetches and unpacks a recording, without holding up the page.
import type { ByteData } from '../../terminal/bytes.js';
import { anySignal, Stint } from '../timing.js';
import { ignore, reasonOf } from '../transport.js';
import { checkSize, contentOf, join, piecesOf, type Content } from './content.js';
import { packingOf, stepsOf } from './formats.js';
import { survey, type Recording } from './survey.js';

export type RecordingSource = ByteData | Blob | URL;

const BLOCK = 1 << 18;
/** Deflate packs at most about 1000 to 1, so this much unpacks in a few milliseconds. */
const PACKED_PIECE = 1 << 12;

export async function loadRecording(
  source: RecordingSource,
  timingSource: RecordingSource | undefined,
  signal: AbortSignal,
): Promise<Recording> {
  const [content, timing] = await Promise.all([
    load(source, signal),
    timingSource === undefined ? timingSource : load(timingSource, signal),
  ]);
  return survey(() => stepsOf(content, timing), signal);
}

async function load(source: RecordingSource, signal: AbortSignal): Promise<Content> {
  const content = await read(source, signal);
  if (packingOf(content) !== 'gzip') return content;
  const pieces = piecesOf(content, 0, content.length, PACKED_PIECE);
  const { readable, writable } = new DecompressionStream('gzip');
  feed(pieces, writable.getWriter()).catch(ignore);
  return gather(readable, signal).catch((error) => {
    if (error instanceof RangeError || signal.aborted) throw error;
    throw new SyntaxError(`The recording is damaged: gzip cannot unpack it (${reasonOf(error)}).`);
  });
}

async function feed(
  pieces: Iterable<Uint8Array>,
  writer: WritableStreamDefaultWriter,
): Promise<void> {
  for (const piece of pieces) await writer.write(piece);
  await writer.close();
}

async function read(source: RecordingSource, signal: AbortSignal): Promise<Content> {
  if (source instanceof Blob) {
    checkSize(source.size);
    return gather(source.stream(), signal);
  }
  if (!(source instanceof URL)) return contentOf(source);
  const stop = new AbortController();
  try {
    const response = await fetch(source, { signal: anySignal([signal, stop.signal]) });
    if (!response.ok) throw new Error(`HTTP ${response.status}`);
    checkSize(Number(response.headers.get('content-length')));
    return response.body ? await gather(response.body, signal) : contentOf('');
  } catch (error) {
    stop.abort();
    if (error instanceof RangeError) throw error;
    throw new Error(`Cannot load the recording ${source.href}: ${reasonOf(error)}.`);
  }
}

/** Keeps a stream of unknown length in blocks: joining it would take twice the memory. */
async function gather(stream: ReadableStream<Uint8Array>, signal: AbortSignal): Promise<Content> {
  const reader = stream.getReader();
  const blocks: Uint8Array[] = [];
  const stint = new Stint();
  let length = 0;
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) {
      checkSize(length + next.value.length);
      for (let rest = next.value; rest.length;) {
        const offset = length % BLOCK;
        if (!offset) blocks.push(new Uint8Array(BLOCK));
        const part = rest.subarray(0, BLOCK - offset);
        blocks.at(-1)!.set(part, offset);
        rest = rest.subarray(part.length);
        length += part.length;
        if (stint.isOver) await stint.rest();
        signal.throwIfAborted();
      }
    }
  } finally {
    reader.cancel().catch(ignore);
  }
  return { length, bytes: (start, end) => cut(blocks, start, Math.min(end, length)) };
}

function cut(blocks: Uint8Array[], start: number, end: number): Uint8Array {
  const parts: Uint8Array[] = [];
  for (let at = start; at < end; at += parts.at(-1)!.length) {
    const offset = at % BLOCK;
    parts.push(blocks[(at - offset) / BLOCK].subarray(offset, offset + end - at));
  }
  return join(parts);
}
