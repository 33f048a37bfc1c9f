// Moves files over a terminal's line. It needs no DOM.
export { borrowLine, type BorrowedLine, type BorrowOptions } from './borrow-line.js';
