// What the host wrote for each sample in this folder, a write at a time. `record` made the samples,
// in the form and release that their names give. People have such files: never change one.
const utf8 = (text) => Buffer.from(text).toString('latin1');
const EVERY_BYTE = String.fromCharCode(...Array(256).keys());
const BOX = utf8('┌─┐ 20° ±1 £5 é 😀\r\n');

export const SESSIONS = {
  'bytes-0.2-parity.cast': ['\x1b=  ', EVERY_BYTE],
  'bytes-0.2-modern-host.cast': [BOX.slice(0, 4), BOX.slice(4)],
  'utf8-0.3-text.cast': [BOX.slice(0, 4), BOX.slice(4)],
  'utf8-0.3-strays.cast': [BOX, EVERY_BYTE, utf8('\ufeff\uf780\ufffd'), '\xed\xa0\x80\xe2\x94'],
};
