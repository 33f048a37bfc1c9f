// Each transport adapts something to a pair of byte streams. None needs the DOM.
export { channel, QUEUE_LIMIT, webSocket, type Channel } from './channel.js';
export {
  connect,
  Connection,
  TYPE_AHEAD_LIMIT,
  type ConnectionEventMap,
  type ConnectOptions,
} from './connection.js';
export { paste, PASTE_LIMIT, type PasteOptions, type PasteResult } from './paste.js';
export type { PortName } from './ports.js';
export { record, type Recorder } from './recorder.js';
export { RECORDING_LIMIT } from './recordings/content.js';
export { parseRecording, type RecordedOutput } from './recordings/formats.js';
export type { RecordingSource } from './recordings/load.js';
export { Replay, type ReplayOptions } from './replay.js';
export { serial, type SerialDevice, type SerialOptions } from './serial.js';
export type { Protocol, Source } from './source.js';
export { streamsOf, type StreamPair } from './streams.js';
export { telnet } from './telnet.js';
export type { Ending, Transport } from './transport.js';
export { ttyd, type TtydOptions } from './ttyd.js';
