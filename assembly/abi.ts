// The numbers that the core and the TypeScript wrapper share. Both languages compile this file.

/** Sizes in bytes. */
export const enum Size {
  Input = 16384,
  /** A row's 16-bit cells, with room for vector stores to run past the last column. */
  RowCells = 432,
  /** The cells, then a word of RowFlag. With colours, as much again follows: see Colour. */
  Row = 448,
  /** The scan lines that the beam sweeps at a time. */
  Band = 131072,
  SettingText = 32,
  /** A 32-bit value, then the text of a text setting, whose length is the value. */
  Setting = 36,
}

/** A cell is 16 bits: a code below and attributes above. Snapshots store cells in this form. */
export const enum Cell {
  Code = 0xff,
  Dim = 0x100,
  Blink = 0x200,
  Hidden = 0x400,
  Protected = 0x800,
  Reverse = 0x1000,
  Underline = 0x2000,
  Bright = 0x4000,
  /** The cell shows blank and lends its attributes to the cells that follow it. */
  Field = 0x8000,
}

/**
 * On a model with colours, a cell has two more bytes, at Size.Row bytes after it: the colour of its
 * text, and of its ground. In a variable they are the upper half of the cell's 32 bits.
 */
export const enum Colour {
  Index = 0xf,
  /** Without this bit the colour is the default. */
  IsSet = 0x10,
}

export const COLOUR_COUNT = 16;

export const enum RowFlag {
  None = 0,
  /** Text ran over the end of the row, into the next. */
  Wrapped = 1,
  /** The row shows the first half of its cells, at double width. */
  Wide = 2,
  /** With Wide: the row shows one half of characters of double height. */
  Top = 4,
  Bottom = 8,
  All = 15,
}

/** Indexes of the 32-bit words through which the core reports to the wrapper. */
export const enum Report {
  HostLength,
  AuxLength,
  Bells,
  Signals,
  Rows,
  Columns,
  CursorRow,
  CursorColumn,
  CursorVisible,
  StatusVisible,
  HistoryLength,
  ScrolledOff,
  RequestToSend,
  Width,
  Height,
  DamageTop,
  DamageBottom,
  BlinkInterval,
  IsMoving,
  Paper,
  Ink,
  /** Counted by a survey: points for the commands that the model knows, and the commands that it does not. */
  Understood,
  Rejected,
  OpensByClearing,
  FurthestColumn,
  Length,
}

export const enum Signal {
  Break = 1,
  Click = 2,
  SettingChanged = 4,
  SettingsSaved = 8,
  WantsTick = 16,
}

export const enum EntryFlag {
  Block = 1,
  Insert = 2,
  /** The model keeps a form, and something on the page is protected. */
  Form = 4,
  Design = 8,
}

export const enum LineError {
  Parity,
  Overrun,
  Framing,
}

export const enum Modifier {
  Shift = 1,
  Ctrl = 2,
  /** The character is final: case latches leave it alone. */
  Exact = 4,
  /** Where the key would send BS, it sends DEL. What it does in the terminal stays the same. */
  SendsDelete = 8,
}

/** Keys below 128 are ASCII codes. */
export const enum KeyRange {
  /** A key of the numeric pad is its ASCII code plus this. */
  Pad = 0x80,
  /** The first of the keys that have no code. */
  Named = 0x100,
  /** On a model whose keyboard has them, a character above DEL is its cell code plus this. */
  High = 0x1000,
}
