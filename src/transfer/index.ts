// Moves files over a terminal's line. It needs no DOM.
export { borrowLine, type BorrowedLine, type BorrowOptions } from './borrow-line.js';
export {
  receiveFiles,
  sendFiles,
  TRANSFER_PROTOCOLS,
  type ReceiveOptions,
  type TransferOptions,
  type TransferProtocol,
} from './files.js';
export { FILE_LIMIT } from './inbox.js';
export type { FileProgress, ProgressListener } from './session.js';
export { TransferError, type TransferFailure } from './transfer-error.js';
