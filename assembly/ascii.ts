// prettier-ignore
export const enum ASCII {
  NUL, SOH, STX, ETX, EOT, ENQ, ACK, BEL, BS, HT, LF, VT, FF, CR, SO, SI,
  DLE, DC1, DC2, DC3, DC4, NAK, SYN, ETB, CAN, EM, SUB, ESC, FS, GS, RS, US,
  Space, Exclamation, Quote, Hash, Dollar, Percent, Ampersand, Apostrophe,
  OpenParen, CloseParen, Asterisk, Plus, Comma, Minus, Period, Slash,
  Digit0, Digit1, Digit2, Digit3, Digit4, Digit5, Digit6, Digit7, Digit8, Digit9, Colon,
  Semicolon, Less, Equals, Greater, Question,
  At, A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T, U, V, W, X, Y, Z,
  OpenBracket, Backslash, CloseBracket, Caret, Underscore,
  Backtick, a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q, r, s, t, u, v, w, x, y, z,
  OpenBrace, Bar, CloseBrace, Tilde, DEL,
}

export const SEVEN_BITS = 0x7f;
export const EIGHT_BITS = 0xff;
export const CONTROL_BITS = 0x1f;
export const CASE_BIT = 0x20;

// @inline
export function isPrintable(code: i32): boolean {
  return code >= ASCII.Space && code < ASCII.DEL;
}

export function isLetter(code: i32): boolean {
  return u32((code | CASE_BIT) - ASCII.a) < 26;
}

export function isDigit(code: i32): boolean {
  return u32(code - ASCII.Digit0) < 10;
}

export function toUpperCase(code: i32): i32 {
  return isLetter(code) ? code & ~CASE_BIT : code;
}
