// Model-written cases, read from the manuals. test/support/conformance.js runs them.
const ESC = '\x1b';
const c = (model, name, steps, expect, settings = {}) => ({ model, name, steps, expect, settings });
const type = (text) => ({ type: text });
const key = (name, modifiers) => ({ press: name, ...modifiers });
const at = (column, text) => ' '.repeat(column) + text;
const octal = (codes) => String.fromCharCode(...codes.split(' ').map((code) => parseInt(code, 8)));

/** Regent and Esprit cursor addresses. */
const Y = (row, column) => ESC + 'Y' + String.fromCharCode(32 + row, 32 + column);
const H = (row, column) => ESC + '\x11' + String.fromCharCode(column, row);

/** A Regent form in page mode, with variable fields in columns 6-11 and 17-19 and the cursor at home. */
const FORM = `${ESC}R${ESC}0HNAME${ESC}0@${Y(0, 12)}${ESC}0HAGE${ESC}0@${Y(0, 20)}${ESC}0H${ESC}U\x01`;

/** An Esprit screen of background with the foreground fields "abc" and "xy", and the cursor at home. */
const FIELDS = `${ESC}\x17A:${ESC}\x1fabc${ESC}\x19B:${ESC}\x1fxy${ESC}\x19${ESC}\x12`;

/** Frames a Datapoint down-line command and appends its checksum. */
function downLine(body) {
  const framed = body + '\x1c@';
  let lrc = 0;
  let slrc = 0;
  for (const byte of Buffer.from(framed, 'latin1')) {
    lrc ^= byte;
    slrc ^= byte;
    slrc = ((slrc >> 1) | (slrc << 7)) & 0xff;
  }
  return (
    '\x1c' +
    framed +
    String.fromCharCode(...[lrc & 15, lrc >> 4, slrc & 15, slrc >> 4].map((nibble) => 64 + nibble))
  );
}

export default [
  c('regent-25', 'ESC Y addresses row, then column', [ESC + 'Y3Q'], { cursor: [19, 49] }),
  c('regent-25', 'VT sets the row and DLE the BCD column', ['\x0bK\x108'], { cursor: [11, 38] }),
  c('regent-25', 'home is bottom left while scrolling', ['\x01'], { cursor: [23, 0] }),
  c('regent-25', 'back wraps from the first cell to the last', ['\x15'], { cursor: [23, 79] }),
  c('regent-25', 'the last cell scrolls at once', [Y(23, 79) + 'Z'], {
    screen: { 22: at(79, 'Z'), 23: '' },
    cursor: [23, 0],
  }),
  c('regent-25', 'NUL and DEL are padding', ['A\0\x7fB'], { screen: { 0: 'AB' } }),
  c('regent-25', 'ESC Z stores a control code', [ESC + 'Z\x0c'], {
    cells: [[0, 0, { code: 12 }]],
    cursor: [0, 1],
  }),
  c(
    'regent-25',
    'transparent print bypasses the screen, and ESC 4 reaches the port',
    ['A' + ESC + '3xy\x0c' + ESC + '4B'],
    { screen: { 0: 'AB' }, aux: 'xy\x0c' + ESC + '4' },
  ),
  c(
    'regent-25',
    'ESC 5 locks the keyboard until ESC 6',
    [ESC + '5', type('a'), ESC + '6', type('b')],
    { sent: 'b' },
  ),
  c(
    'regent-25',
    'arrow and home keys',
    ['ArrowUp', 'ArrowDown', 'ArrowLeft', 'ArrowRight', 'Home'].map((name) => key(name)),
    { sent: '\x1a\n\x15\x06\x01', cursor: [0, 0] },
  ),
  c(
    'regent-25',
    'even parity sets bit 7 on the way out',
    [type('ac')],
    { sent: '\xe1c' },
    { parity: 'even' },
  ),
  c(
    'regent-25',
    'half duplex shows what it sends',
    [type('hi')],
    { sent: 'hi', screen: { 0: 'hi' } },
    { duplex: 'half' },
  ),
  c(
    'regent-25',
    'CTRL-1 shows control codes without obeying them',
    ['A', key('1', { ctrl: true }), '\x0c'],
    {
      cells: [
        [0, 0, { code: 65 }],
        [0, 1, { code: 12 }],
      ],
      sent: '',
    },
  ),
  c(
    'regent-25',
    'the German set',
    ['[\\]{|}~'],
    { screen: { 0: 'ÄÖÜäöüß' } },
    { charset: 'german' },
  ),
  c(
    'regent-40',
    'an attribute takes a cell and runs across rows',
    [ESC + '0PA' + Y(1, 3) + ESC + '0@B'],
    {
      screen: { 0: ' A', 1: '    B' },
      cells: [
        [0, 1, { reverse: true }],
        [1, 2, { reverse: true }],
        [1, 4, { reverse: false }],
      ],
    },
  ),
  c('regent-40', 'zero intensity hides text', [ESC + '0Dpw' + ESC + '0@ok'], {
    screen: { 0: '    ok' },
    cells: [[0, 1, { hidden: true, code: 112 }]],
  }),
  c('regent-40', 'line drawing lasts until ESC 2', [ESC + '1@`D\r\nH`L' + ESC + '2H'], {
    screen: { 0: '┌─┐', 1: '└─┘H' },
  }),
  c(
    'regent-40',
    'the status message gives row, column and character',
    [Y(5, 10) + 'X\x08' + ESC + '\x05'],
    { sent: /^\x02[\x40-\x7f]{6}%\*X\r$/ },
  ),
  c('regent-200', 'it starts in conversational mode, silently', [], {
    status: ['CONV', 'PASS'],
    sent: '',
  }),
  c('regent-200', 'ESC 0 does nothing outside form mode', [ESC + '0PA'], {
    screen: { 0: 'A' },
    cells: [[0, 0, { reverse: false }]],
  }),
  c('regent-200', 'a control code ends line drawing', [ESC + '1@`D\r\nH'], {
    screen: { 0: '┌─┐', 1: 'H' },
  }),
  c(
    'regent-200',
    'function keys work while the keyboard is locked',
    ['\x19', type('a'), key('F1'), key('F3', { shift: true })],
    { sent: '\x021\r\x03\x02#\r\x03' },
    { terminator: 'cr-etx' },
  ),
  c(
    'regent-200',
    'message mode sends the row without trailing blanks',
    [ESC + 'u', type('HI YOU  '), key('Xmit')],
    { sent: 'HI YOU\r', cursor: [1, 0], status: ['MSG'] },
  ),
  c(
    'regent-200',
    'page mode sends up to the cursor, with GS for trailing blanks',
    [ESC + 'UAB\r\n\nCD' + ESC + '\x11'],
    { sent: 'AB\x1d\x1dCD\r', status: ['PAGE'] },
  ),
  c(
    'regent-200',
    'tab finds the variable field, and typing stays local',
    [FORM + '\t', type('BOB')],
    {
      screen: { 0: ' NAME BOB    AGE' },
      sent: '',
      cells: [
        [0, 1, { protected: true }],
        [0, 6, { protected: false }],
      ],
    },
  ),
  c('regent-200', 'a full field tabs to the next', [FORM + '\t', type('ROBERT42')], {
    screen: { 0: ' NAME ROBERT AGE 42' },
  }),
  c('regent-200', 'erase variable keeps the form', [FORM + '\t', type('BOB'), ESC + 'G'], {
    screen: { 0: ' NAME        AGE' },
  }),
  c(
    'regent-200',
    'form mode transmits all 1920 cells with their attributes',
    [ESC + 'R' + ESC + '0HA' + ESC + '\x11'],
    { sent: ESC + '0HA' + ' '.repeat(1918) + '\r', status: ['FORM'] },
  ),
  c('regent-200', 'ESC F toggles insertion', ['AC\x08' + ESC + 'FB' + ESC + 'FD'], {
    screen: { 0: 'ABD' },
  }),
  c(
    'regent-200',
    'reset keeps the screen and answers with the status',
    ['A' + ESC + 'U' + ESC + 's'],
    { screen: { 0: 'A' }, status: ['CONV'], sent: /^\x02[^]{9}\r$/ },
  ),
  c('hazeltine-1500', 'DC1 addresses column, then row', ['~\x11eg'], { cursor: [7, 5] }),
  c('hazeltine-1500', 'an unknown command swallows both bytes', ['A~qB'], { screen: { 0: 'AB' } }),
  c('hazeltine-1500', 'clear foreground keeps the background', ['ID~\x1f42~\x19!~\x1d'], {
    screen: { 0: 'ID  !' },
    cursor: [0, 2],
  }),
  c('esprit-ii', 'a tilde prints when the lead-in is ESC', ['a~b'], { screen: { 0: 'a~b' } }),
  c('esprit-ii', 'send cursor address', [H(2, 40) + ESC + '\x05'], { sent: '(b\r\0' }),
  c('esprit-ii', 'up and left stop at home', [ESC + '\x0c\x08'], { cursor: [0, 0] }),
  c('esprit-ii', 'horizontal tab stops every eight columns', ['abc' + ESC + ':'], {
    cursor: [0, 8],
  }),
  c(
    'esprit-ii',
    'auto line feed ignores LF',
    ['A\r\nB'],
    { screen: { 0: 'A', 1: 'B' } },
    { autoLineFeed: true },
  ),
  c('esprit-ii', 'field tab finds the foreground', [FIELDS + '\t'], { cursor: [0, 2], bells: 0 }),
  c('esprit-ii', 'field transmit', [FIELDS + H(0, 3) + ESC + ')'], {
    sent: 'abc\r\0',
    cursor: [0, 2],
  }),
  c('esprit-ii', 'page transmit sends the foreground', [FIELDS + ESC + '#' + ESC + '\x0e'], {
    sent: 'abcxy\r\0',
    cursor: [0, 2],
  }),
  c(
    'esprit-ii',
    'the lead-in key sends a function code in block mode',
    [ESC + '#', key('Escape'), type('q')],
    { sent: ESC + 'q\r\0', screen: { 0: '' } },
  ),
  c('esprit-ii', 'keypad mode 3', [ESC + '=', key('Numpad5'), key('NumpadEnter')], {
    sent: ESC + '?u' + ESC + '?M',
  }),
  c(
    'esprit-ii',
    'full duplex arrows use the lead-in',
    [key('ArrowUp'), key('ArrowDown'), key('Home')],
    { sent: '~\x0c~\x0b~\x12', cursor: [0, 0] },
    { leadIn: 'tilde' },
  ),
  c('esprit-ii', 'the auxiliary port is on at power-up', ['AB'], { aux: 'AB' }),
  c('adm-3a', 'ESC = addresses row, then column', [ESC + '=%*X'], { screen: { 5: at(10, 'X') } }),
  c('adm-3a', 'left and up stop at the edges', ['\n\x08\x0b\x0b'], { cursor: [0, 0] }),
  c('adm-3a', 'SUB clears and homes', ['junk\x1aA'], { screen: { 0: 'A' }, cursor: [0, 1] }),
  c(
    'adm-3a',
    'arrow keys',
    ['ArrowUp', 'ArrowDown', 'ArrowLeft', 'ArrowRight'].map((name) => key(name)),
    { sent: '\x0b\n\x08\x0c' },
  ),
  c(
    'adi-universal',
    'ESC A addresses column, then row, and ESC C reads it',
    [ESC + 'A*%' + ESC + 'C'],
    { cursor: [5, 10], sent: ESC + '@*%' },
  ),
  c(
    'adi-universal',
    'an address outside the format does not move',
    ['ab' + ESC + 'AH!'],
    { cursor: [0, 2] },
    { format: '16x32' },
  ),
  c('adi-universal', 'ESC cancels a sequence', [ESC + 'A*' + ESC + 'Q'], { screen: { 0: 'Q' } }),
  c('adi-universal', 'cursor down wraps where line feed rolls', ['A' + ESC + 'A 7\x1e'], {
    screen: { 0: 'A' },
    cursor: [0, 0],
  }),
  c(
    'adi-universal',
    'both tag bits mean reverse video',
    [ESC + 'Ra' + ESC + 'Db' + ESC + 'Bc' + ESC + 'Nd'],
    {
      cells: [
        [0, 0, { reverse: true, dim: false, blink: false }],
        [0, 1, { dim: true, reverse: false }],
        [0, 2, { blink: true, dim: false }],
        [0, 3, { blink: false }],
      ],
    },
  ),
  c(
    'adi-universal',
    'protect mode erases around accents and skips them',
    [ESC + 'DID' + ESC + 'N42' + ESC + 'MP\x0c'],
    { screen: { 0: 'ID' }, cursor: [0, 2] },
  ),
  c('adi-universal', 'edit commands need Text state', ['ABC\r' + ESC + 'KC'], {
    screen: { 0: 'ABC' },
  }),
  c('adi-universal', 'Text state answers the host with NAK', [ESC + 'MTxy'], {
    screen: { 0: '' },
    sent: '\x15\x15',
  }),
  c(
    'adi-universal',
    'insert line splits the row at the cursor',
    ['ABCD\x08\x08' + ESC + 'MT', key('Escape'), type('IL')],
    { screen: { 0: 'AB', 1: 'CD' }, cursor: [0, 2], sent: '' },
  ),
  c('datapoint-8200', 'tab addresses column, then row, in binary', ['\t\x0d\x0aX'], {
    screen: { 10: at(13, 'X') },
  }),
  c(
    'datapoint-8200',
    'nothing shows while the cursor is off the screen',
    ['\t\x50\x00lost\t\x01\x00X'],
    { screen: { 0: ' X' } },
  ),
  c('datapoint-8200', 'home up and erase to end of frame', ['A\r\nB\x15\x17'], {
    screen: { 0: '', 1: '' },
    cursor: [0, 0],
  }),
  c(
    'datapoint-8200',
    'a roll keeps to its window',
    ['A\r\nB\r\nC\r\nD' + ESC + '\x0f\x01\x02\x0b'],
    { screen: { 0: 'A', 1: 'C', 2: '', 3: 'D' } },
  ),
  c(
    'datapoint-8200',
    'scroll left takes one new character per row',
    ['AB\r\nCD' + ESC + '\x10\x00\x01' + ESC + '\x01xy'],
    { screen: { 0: 'B' + at(78, 'x'), 1: 'D' + at(78, 'y') } },
  ),
  c(
    'datapoint-8200',
    'a subscreen has its own origin and edges',
    [ESC + '\x0e\x06\x15\x10\x13\x15ABCDE'],
    { screen: { 6: at(16, 'ABCD'), 7: at(16, 'E') } },
    { subscreen: true },
  ),
  c(
    'datapoint-8200',
    'highlighting is one mode for the whole screen',
    [ESC + '\x05A' + ESC + '\x06B' + ESC + '\x04C'],
    {
      cells: [
        [0, 0, { bright: true, reverse: false }],
        [0, 1, { bright: true }],
        [0, 2, { bright: false }],
      ],
    },
  ),
  c('datapoint-8200', 'duplicate character', [ESC + '\x13*\x05'], { screen: { 0: '*****' } }),
  c(
    'datapoint-8200',
    'insert into a field loses its last character',
    ['ABCDE\r' + ESC + '\x11\x03\x00'],
    { screen: { 0: ' ABCE' } },
  ),
  c('datapoint-8200', 'open line keeps the column', ['ABCD\x08\x08' + ESC + '\x08'], {
    screen: { 0: 'AB', 1: '  CD' },
  }),
  c(
    'datapoint-8200',
    'Figure 3-12, a character load, is acknowledged',
    [octal('034 101 102 104 136 121 121 136 121 121 136 034 100 105 104 113 111')],
    { sent: '\x11@', screen: { 0: '' } },
  ),
  c(
    'datapoint-8200',
    'a wrong checksum gets no answer',
    [octal('034 101 102 104 136 121 121 136 121 121 136 034 100 105 104 113 112')],
    { sent: '', screen: { 0: '' } },
  ),
  c(
    'datapoint-8200',
    'Figure 3-13, a key table load, is acknowledged',
    [octal('034 102 102 104 103 102 104 034 100 115 105 106 104')],
    { sent: '\x11@' },
  ),
  c('datapoint-8200', 'interrogate answers with five flags and a checksum', [downLine('E@@')], {
    sent: /^\x11A@[@A][@-_]{5}\x11@[@-O]{4}$/,
  }),
];
