// The snapshot's bytes: see docs/snapshots.md.
import { findModel, lookUp } from '../models/catalogue.js';
import type { ModelInfo, Settings } from '../models/types.js';
import { checkSettings, defaultSettings } from '../models/validation.js';
import { crc32, readValues, sizeOfValues, writeValues } from './coding.js';
import { refuse, refuseAsNewer, type Sections, type State } from './state.js';
import { splitVersion1 } from './version1.js';

const MAGIC = 0x56445453; // "VDTS"
const VERSION = 2;
/** The magic number, the version, the whole length and the length of the JSON. */
const HEAD = 16;
const CHECKSUM = 4;
/** A little above 10,000 rows of scrollback, of 132 cells of three bytes each. */
const MOST_MEGABYTES = 5;
/** The same for 200 cells of five bytes. */
const MOST_MEGABYTES_WITH_COLOURS = 11;

export function encodeSnapshot({
  model,
  saved,
  current,
  sections,
}: State): Uint8Array<ArrayBuffer> {
  const json = new TextEncoder().encode(JSON.stringify({ model: model.id, saved, current }));
  const lists = [...sections]
    .flatMap(([tag, values]) => [new TextEncoder().encode(tag), values])
    .flatMap((list) => [[list.length], list]);
  const bodyLength = lists.reduce((sum, list) => sum + sizeOfValues(list), 0);
  const bytes = new Uint8Array(HEAD + json.length + bodyLength + CHECKSUM);
  const view = new DataView(bytes.buffer);
  view.setUint32(0, MAGIC);
  view.setUint32(4, VERSION);
  view.setUint32(8, bytes.length);
  view.setUint32(12, json.length);
  bytes.set(json, HEAD);
  let at = HEAD + json.length;
  for (const list of lists) at = writeValues(list, bytes, at);
  view.setUint32(bytes.length - CHECKSUM, crc32(bytes.subarray(0, -CHECKSUM)));
  return bytes;
}

export function decodeSnapshot(bytes: Uint8Array): State {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  if (bytes.length >= 4 && view.getUint32(0) !== MAGIC) refuse('it is not a vdt-terminal snapshot');
  if (bytes.length < HEAD + CHECKSUM) refuse('it is truncated');
  const version = view.getUint32(4);
  const length = view.getUint32(8);
  const bodyStart = HEAD + view.getUint32(12);
  if (version > VERSION)
    refuse(`its version, ${version}, is newer than this release's, ${VERSION}`);
  checkSize(bytes.length, () => decodeHead(bytes.subarray(HEAD, bodyStart)).model);
  if (bytes.length < length) refuse(`it is truncated, to ${bytes.length} of ${length} bytes`);
  if (view.getUint32(bytes.length - CHECKSUM) !== crc32(bytes.subarray(0, -CHECKSUM)) || !version) {
    refuse('it is corrupt (wrong checksum)');
  }
  const head = decodeHead(bytes.subarray(HEAD, bodyStart));
  const values = readValues(bytes.subarray(bodyStart, -CHECKSUM));
  const sections = version === 1 ? splitVersion1(head.model, head.current, values) : split(values);
  return { ...head, sections };
}

function checkSize(size: number, readModel: () => ModelInfo): void {
  const isOver = (megabytes: number): boolean => size > megabytes * 1e6;
  if (!isOver(MOST_MEGABYTES)) return;
  const limit = readModel().hasColours ? MOST_MEGABYTES_WITH_COLOURS : MOST_MEGABYTES;
  if (isOver(limit)) refuse(`its ${size} bytes are over the limit of ${limit} MB`);
}

/** A section is two lists, each after its length: the letters of its tag, and its values. */
function split(values: Uint32Array): Sections {
  const sections: Sections = new Map();
  let at = 0;
  const takeList = (): Uint32Array => {
    const length = values[at++];
    if (!(at + length <= values.length)) refuse('it is corrupt (a section runs past the end)');
    return values.subarray(at, (at += length));
  };
  while (at < values.length) {
    const tag = takeList().reduce((text, code) => text + String.fromCharCode(code), '');
    if (sections.has(tag) || !/^[ -~]{1,64}$/.test(tag)) refuse('it is corrupt (a bad tag)');
    sections.set(tag, takeList());
  }
  return sections;
}

interface Head {
  model: string;
  saved: Settings;
  current: Settings;
}

function parseHead(json: Uint8Array): Head {
  let head: Partial<Head> | null;
  try {
    head = JSON.parse(new TextDecoder().decode(json)) as Partial<Head> | null;
  } catch (error) {
    refuse(`it is corrupt (${(error as Error).message})`);
  }
  const isObject = (value: unknown): boolean => value?.constructor === Object;
  if (typeof head?.model !== 'string' || !isObject(head.saved) || !isObject(head.current))
    refuse('it is corrupt (it lacks its model or its settings)');
  return head as Head;
}

/** The checksum has held, so a name that is unknown here is taken to be a later release's. */
function decodeHead(json: Uint8Array): Omit<State, 'sections'> {
  const head = parseHead(json);
  const explained = <Result>(work: () => Result, fail: (reason: string) => never): Result => {
    try {
      return work();
    } catch (error) {
      return fail((error as Error).message.replace(/\.$/, ''));
    }
  };
  const model = explained(() => findModel(head.model), lookUp(head.model) ? refuse : refuseAsNewer);
  // A setting that a later release adds has its default in an older snapshot.
  const complete = (settings: Settings): Settings => ({
    ...defaultSettings(model),
    ...explained(() => checkSettings(model, settings), refuseAsNewer),
  });
  return { model, saved: complete(head.saved), current: complete(head.current) };
}
