// What the peers are told.
export const chars = String.fromCharCode;
export const CSI = '\x1b[';
export const CLEAR = `${CSI}H${CSI}2J`;

export const ANSI = {
  clear: `${CSI}m${CLEAR}`,
  address: (/** @type {number} */ row, /** @type {number} */ column) =>
    `${CSI}${row + 1};${column + 1}H`,
};
