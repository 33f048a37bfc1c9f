// What the models have no meaning for, as detection sees it, and the escapes that they keep from
// `modernHost`.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { detectModel } from 'vdt-terminal/detect';
import { ESC, table } from '../support/table.js';

/** For each model: commands that it has, then ones that it lacks or that are out of range. */
// prettier-ignore
const COMMANDS = {
  'adm-3a': [`${ESC}=%*`, ['\x01', `${ESC}K`, `${ESC}=8 `, `${ESC}= p`]],
  'hazeltine-1500': ['~\x11ab', ['\x01', '~)', '~\x14', '~\x11Pa', '~\x11ax']],
  'esprit-ii': [`${ESC}\x11ab`, ['\x01', `${ESC}q`, `${ESC}\x11Pa`]],
  'regent-25': [`${ESC}Y%*`, ['\x03', '\t', '\x02', `${ESC}M`, `${ESC}Y8 `, '\x0b\x18', '\x10\x7a']],
  'regent-40': [`${ESC}Y%*`, ['\x19', `${ESC}R`]],
  'regent-200': [`${ESC}Y%*`, ['\x11', `${ESC}5`, `${ESC}B`, `${ESC}A2`]],
  'adds-viewpoint': [`${ESC}Y%*`, ['\x12', `${ESC}1`, `${ESC}0\x01`]],
  'adi-universal': [`${ESC}A%*`, ['\x01', `${ESC}5`, `${ESC}Ap `, `${ESC}MQ`, `${ESC}Pz`, `${ESC}TQ`]],
  'datapoint-8200': ['\t\x05\x05', ['\x01', `${ESC}q`, '\t\x50\x00', `${ESC}\x0f\x05\x01`, '\x1ca']],
};

for (const [model, [known, unknown]] of Object.entries(COMMANDS)) {
  const score = (text) =>
    detectModel(Buffer.from(text, 'latin1')).find((entry) => entry.model === model)?.score ?? 0;

  test(`${model}: padding costs nothing, and what it has no meaning for lowers its score`, () => {
    const sound = known.repeat(4);
    assert.equal(score(sound + '\0\x7f'), score(sound));
    for (const command of unknown)
      assert.ok(score(sound + command) < score(sound), JSON.stringify(command));
  });
}

const MODERN = { modernHost: true };

// prettier-ignore
{
  table('modernHost', 'hazeltine-1500', MODERN, [['ESC is never its own', [`a${ESC}7${ESC}=b`], { screen: { 0: 'ab' } }]]);
  table('modernHost', 'datapoint-8200', MODERN, [['nor without the escape options', [`a${ESC}7b`], { screen: { 0: 'ab' } }, { escapeOptions: false }]]);
  table('modernHost', 'regent-200', MODERN, [['ESC X still prints', [`a${ESC}Xb`], { screen: { 0: 'ab' }, aux: 'a' + '\r\n'.repeat(24) }]]);
  table('modernHost', 'esprit-ii', MODERN, [
    ['ESC * still turns the display off', [`a${ESC}*\0b`], { screen: { 0: 'a' } }],
    ['ESC ) is swallowed', [`a${ESC})0b`], { screen: { 0: 'ab' }, sent: '' }],
    ['an emulation keeps ESC, whatever the lead-in', [`${ESC}=%*`], { at: [5, 10] }, { leadIn: 'tilde', emulation: 'adm-3a' }],
  ]);
}
