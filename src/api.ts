// What every entry point exports, whichever families it loads.
export { findModel, models } from './models/catalogue.js';
export type * from './models/types.js';
export type { Band, Beam } from './terminal/beam.js';
export type { ByteData, Writable } from './terminal/bytes.js';
export type { TerminalEventMap } from './terminal/events.js';
export type { Field, Form, Mode } from './terminal/form.js';
export type { KeyOptions } from './terminal/key-codes.js';
export type { Borrower, Loan } from './terminal/loan.js';
export type { Cell, Cursor, Frame, RenderOptions, Rgb, RowInfo } from './terminal/screen.js';
export { Terminal, type LineErrorKind, type TerminalOptions } from './terminal/terminal.js';
export type { TerminalOrElement } from './terminal/terminal-of.js';
export type { Watcher } from './terminal/watcher.js';
