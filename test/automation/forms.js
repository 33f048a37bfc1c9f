// One form in the dialect of each terminal that has protection.
import { rig } from '../support/rig.js';

export const ESC = '\x1b';
const codes = (...values) => String.fromCharCode(...values.map((value) => 32 + value));

/** Each has a row, the label's column, the label and the field's length. */
export const LAYOUT = [
  [2, 4, 'NAME:', 12],
  [2, 30, 'AGE:', 3],
  [5, 4, 'HOME TOWN:', 8],
];

/** A field begins a blank after its label. On a Regent, that blank is its attribute. */
export const columnOf = ([, column, label]) => column + label.length + 1;
const draw = (layout, one) =>
  layout
    .map(([row, column, label, length, text = '']) => one(row, column, label, text.padEnd(length)))
    .join('');

const regent = (layout) =>
  `${ESC}R\f${ESC}0H` +
  draw(layout, (r, c, label, text) => `${ESC}Y${codes(r, c)}${label}${ESC}0@${text}${ESC}0H`) +
  `${ESC}U\x01`;
const esprit = (layout) =>
  `${ESC}\x19${ESC}\x12${ESC}\x17` +
  draw(
    layout,
    (r, c, label, text) =>
      `${ESC}\x11${String.fromCharCode(c, 96 + r)}${label} ${ESC}\x1f${text}${ESC}\x19`,
  ) +
  `${ESC}#${ESC}\x12`;
const adi = (layout) =>
  `${ESC}D\f` +
  draw(layout, (r, c, label, text) => `${ESC}A${codes(c, r)}${label} ${ESC}N${text}${ESC}D`) +
  `${ESC}MP\v`;
const televideo = (layout) =>
  `${ESC}*${ESC})${ESC}Y` +
  draw(layout, (r, c, label, text) => `${ESC}=${codes(r, c)}${label} ${ESC}(${text}${ESC})`) +
  `${ESC}(${ESC}&\x1e`;

export const DIALECTS = {
  'regent-60': regent,
  'regent-200': regent,
  'esprit-ii': esprit,
  'adi-universal': adi,
  'televideo-920': televideo,
  'televideo-950': (layout) => `${televideo(layout)}${ESC}B`,
};

/** The models with no block mode that a host can set show their own keys. */
export function formOn(model, { layout = LAYOUT, settings } = {}) {
  const duplex = ['adi-universal', 'televideo-920'].includes(model) ? 'half' : 'full';
  return rig(model, { duplex, ...settings }).run(DIALECTS[model](layout));
}
