// Where the graphics lie among the cell codes. Graphics mode shows them for ^ to ~.
import { ASCII } from '../../ascii';

const FIRST_GRAPHIC = 0x80;

export function graphicOf(code: i32): i32 {
  return code >= ASCII.Caret ? FIRST_GRAPHIC + code - ASCII.Caret : code;
}

export function isGraphic(cellCode: i32): boolean {
  return cellCode >= FIRST_GRAPHIC;
}

/** The character that the host sends for a cell code. */
export function characterOf(cellCode: i32): i32 {
  return isGraphic(cellCode) ? cellCode - FIRST_GRAPHIC + ASCII.Caret : cellCode;
}
