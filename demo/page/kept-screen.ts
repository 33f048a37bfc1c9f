// Puts the screen of a kept host back after a reload. The tab saves a snapshot as it goes, and the
// server supplies the output since. With no snapshot, it supplies all that it has kept.
import { Terminal } from 'vdt-terminal/headless';
import { Prefix, type Place } from '../server/messages.js';
import { element } from './dom.js';

interface Saved extends Place {
  model: string;
  /** A character to a byte. */
  snapshot: string;
}

const KEY = 'vdt-terminal screen';
const LF = 0x0a;

function load(): Saved | undefined {
  try {
    const saved = JSON.parse(sessionStorage.getItem(KEY)!) as Saved | null;
    return saved?.model === element.model ? saved : undefined;
  } catch {
    // The browser allows no storage.
  }
}

function save(place: Place): void {
  const snapshot = Array.from(element.terminal.snapshot(), (byte) => String.fromCharCode(byte));
  const saved: Saved = { ...place, model: element.model, snapshot: snapshot.join('') };
  try {
    sessionStorage.setItem(KEY, JSON.stringify(saved));
  } catch {
    // The server's output will have to do.
  }
}

/** A spare terminal takes the output, so that the host's questions are not answered twice. */
export function showAgain(output: Uint8Array, snapshot?: Uint8Array): void {
  const spare = new Terminal({ model: element.model, settings: element.terminal.settings });
  if (snapshot) spare.restore(snapshot);
  const { pace } = spare.settings;
  spare.ticking = false;
  spare.configure({ pace: false });
  spare.write(output);
  spare.configure({ pace });
  element.terminal.restore(spare.snapshot());
}

/** Asks for the kept host, with `open`, and follows its output until the call ends. */
export function resume(
  query: URLSearchParams,
  open: () => WebSocket,
  call: AbortSignal,
  onResume: () => void,
): WebSocket {
  const saved = load();
  query.set('keep', '');
  query.set('seen', saved ? `${saved.id}:${saved.offset}` : '');
  const socket = open();
  const takePast = ({ data }: MessageEvent<ArrayBuffer>): void => {
    const message = new Uint8Array(data);
    const end = message.indexOf(LF);
    const place = JSON.parse(new TextDecoder().decode(message.subarray(1, end))) as Place;
    const bytes = saved?.id === place.id ? saved.snapshot : undefined;
    const snapshot = bytes ? Uint8Array.from(bytes, (byte) => byte.charCodeAt(0)) : undefined;
    if (snapshot || place.offset) showAgain(message.subarray(end + 1), snapshot);
    onResume();
    saveOnLeaving(socket, place, call);
  };
  socket.addEventListener('message', takePast, { once: true, signal: call });
  return socket;
}

/** On a paced line, the screen is behind the socket. A file's bytes never reach the screen. */
function saveOnLeaving(socket: WebSocket, { id, offset }: Place, signal: AbortSignal): void {
  const { terminal } = element;
  let [arrived, shown] = [offset, offset];
  let wasLent = false;
  const count = ({ data }: MessageEvent<ArrayBuffer>): void => {
    arrived += data.byteLength - Prefix.Data.length;
    wasLent ||= terminal.isLineLent;
  };
  socket.addEventListener('message', count, { signal });
  terminal.watch({ receive: (bytes) => (shown += bytes.length) }, signal);
  // It must come before the element's own listener, which may end the call.
  addEventListener('pagehide', () => save({ id, offset: wasLent ? arrived : shown }), {
    signal,
    capture: true,
  });
}
