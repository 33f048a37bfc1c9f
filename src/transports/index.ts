// Each transport adapts something to a pair of byte streams. None needs the DOM.
export { channel, QUEUE_LIMIT, webSocket, type Channel } from './sources/channel.js';
export {
  connect,
  Connection,
  TYPE_AHEAD_LIMIT,
  type ConnectionEventMap,
  type ConnectOptions,
} from './connection/connection.js';
export { paste, PASTE_LIMIT, type PasteOptions, type PasteResult } from './paste/paste.js';
export type { PortName } from './connection/port.js';
export { record, type Recorder } from './recordings/recorder.js';
export { RECORDING_LIMIT } from './recordings/content.js';
export { parseRecording, type RecordedOutput } from './recordings/formats.js';
export type { RecordingSource } from './recordings/load.js';
export { Replay, type ReplayEventMap, type ReplayOptions } from './recordings/replay.js';
export { serial, type SerialDevice, type SerialOptions } from './sources/serial.js';
export type { Protocol, ProtocolWrapper, Source } from './connection/dialer.js';
export { streamsOf, type StreamPair } from './connection/streams.js';
export { telnet } from './protocols/telnet.js';
export { layer, type Send, type Speaker } from './protocols/layer.js';
export { wrap, type Ending, type Transport } from './transport.js';
export { ttyd, type TtydOptions } from './protocols/ttyd.js';
export { uart, type Uart } from './uart.js';
