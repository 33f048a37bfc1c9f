// The settings that several families share: where models share an idea, they share its name.
import type { Descriptions, SettingGroup } from './family.js';

export const COMMON_SETTINGS: Record<SettingGroup, Descriptions> = {
  Line: {
    duplex: 'In half duplex the terminal shows what is typed, without waiting for an echo.',
    selfEcho: 'Shows what is typed in full duplex too.',
    local: 'Cuts the terminal off from the host. Keys act on the screen.',
    baud: 'The line rate, for pacing and for a serial port.',
    transmitBaud: 'A separate rate for sending.',
    auxBaud: 'A separate rate for the auxiliary port.',
    pace: 'Runs connections and replays at the line rate.',
    parity: 'Bit 7 of what is sent.',
    parityCheck: 'Shows an error character in place of one with the wrong parity.',
    terminator: 'The codes that end a transmission or a reply.',
    xonXoff: 'Sends XOFF when the terminal falls behind, and XON when it has caught up.',
    answerback: 'The reply to ENQ and to HERE IS.',
  },
  Commands: {
    emulation: 'Whose command set the terminal obeys.',
    modernHost:
      'Swallows the ANSI sequences that the model lacks, and shows UTF-8 as its nearest glyphs.',
    readBack:
      'Lets the host have the screen sent back, and program keys. Auto is off with modern host.',
    extensions: 'Adds the few later sequences that present-day software assumes.',
    monitor: 'Shows control codes instead of obeying them.',
    autoLineFeed: 'CR moves down a row as well.',
    autoCarriageReturn: 'LF returns to the first column as well.',
    autoWrap: 'Writing the last column moves to the next row.',
    autoScroll: 'Moving down from the last row scrolls.',
    marginBell: 'Rings as the text nears the right margin.',
  },
  Screen: {
    phosphor: 'The colour of the tube.',
    polarity: 'Whether the characters or the ground are lit.',
    brightness: 'From dimmest to brightest.',
    cursorShape: 'The shape of the cursor.',
    cursorBlink: 'Makes the cursor blink.',
    cursorBlinkRate: 'Two or four blinks a second.',
    charset: 'The national character set.',
    smoothScroll: 'With pace, rows glide as they scroll, and the host waits for them.',
    pages: 'Pages of memory.',
    refreshRate: 'The mains frequency. It does not change the picture.',
    scrollback: 'Rows kept after they scroll off. No real terminal had this.',
  },
  Keyboard: {
    letterCase: 'The case of unshifted letters, or capitals only.',
    autoRepeat: 'A key that is held down repeats.',
    keyClick: 'Clicks at each key.',
  },
};

/**
 * The core numbers each setting's words: these first, then any that families add. A model that
 * lacks the setting has the first word.
 */
export const COMMON_WORDS = {
  duplex: ['full', 'half'],
  parity: ['space', 'even', 'odd', 'mark'],
  terminator: ['cr'],
  readBack: ['auto', 'on', 'off'],
  letterCase: ['lower', 'upper-only', 'upper'],
  phosphor: ['white', 'green', 'amber'],
  polarity: ['light-on-dark', 'dark-on-light'],
  cursorShape: ['block', 'underline'],
  cursorBlinkRate: ['slow', 'fast'],
  charset: ['us'],
};
