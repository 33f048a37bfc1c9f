// Where the keys of a model go on the screen.
import { TEXTS } from '../../../generated/texts.js';
import { legendOf } from '../../models/legends.js';
import type { ModelInfo } from '../../models/types.js';

export interface Cap {
  /** The name or character to press, and the character with SHIFT. */
  key: string;
  shifted?: string;
  label?: string;
  /** In widths of a letter key. */
  width?: number;
}

export interface Layout {
  functions: Cap[];
  typing: Cap[][];
  pad: Cap[];
}

/** The bit-paired keyboard of the period: each character, then what SHIFT makes of it. */
const BIT_PAIRED = [
  '1! 2" 3# 4$ 5% 6& 7\' 8( 9) 0_ :* -= ^~',
  'qQ wW eE rR tT yY uU iI oO pP [{ ]}',
  'aA sS dD fF gG hH jJ kK lL ;+ @` \\|',
  'zZ xX cC vV bB nN mM ,< .> /?',
];
const TYPEWRITER_PAIRED = [
  '1! 2@ 3# 4$ 5% 6^ 7& 8* 9( 0) -_ =+ `~',
  BIT_PAIRED[1],
  'aA sS dD fF gG hH jJ kK lL ;: \'" \\|',
  BIT_PAIRED[3],
];
/** They make a row of the pad, where a model has all four. */
const PAD_FUNCTIONS = ['PF1', 'PF2', 'PF3', 'PF4'];
const PAD_ORDER = '7 8 9 Subtract 4 5 6 Comma 1 2 3 Decimal 0 Enter'
  .split(' ')
  .map((name) => `Numpad${name}`);
const ARROWS = ['ArrowLeft', 'ArrowUp', 'ArrowDown', 'ArrowRight'];
const TYPING_KEYS = ['Escape', 'Tab', 'Backspace', 'Enter', 'LineFeed', 'Delete', ...ARROWS];

export const SHIFT = 'Shift';
export const CONTROL = 'Control';

export function layoutOf(model: ModelInfo): Layout {
  const named = (name: string, width = 1): Cap[] =>
    model.keys
      .filter((key) => key.name === name)
      .map(() => ({ key: name, label: legendOf(model, name), width }));
  const rows = TEXTS[model.family].isTypewriterPaired ? TYPEWRITER_PAIRED : BIT_PAIRED;
  const hasPadFunctions = PAD_FUNCTIONS.every((name) => named(name).length);
  const pad = hasPadFunctions ? [...PAD_FUNCTIONS, ...PAD_ORDER] : PAD_ORDER;
  const [digits, top, home, bottom] = rows.map((row) =>
    row.split(' ').map(([key, shifted]): Cap => ({ key, shifted })),
  );
  const shift = { key: SHIFT, label: 'SHIFT', width: 2.25 };
  const arrows = ARROWS.flatMap((name) => named(name, 1.5));
  const space = { key: ' ', label: 'SPACE', width: 12.75 - 1.5 * arrows.length };
  return {
    functions: model.keys.flatMap(({ name }) =>
      TYPING_KEYS.includes(name) || pad.includes(name) ? [] : named(name),
    ),
    typing: [
      [...digits, ...named('Backspace', 2)],
      [...named('Escape', 1.5), ...top, ...named('LineFeed', 1.5)],
      [{ key: CONTROL, label: 'CTRL', width: 1.75 }, ...home, ...named('Delete', 1.25)],
      [shift, ...bottom, ...named('Enter', 2.75)],
      [...named('Tab', 2.25), space, ...arrows],
    ],
    pad: pad.flatMap((name) => named(name, /0|Enter/.test(name) ? 2 : 1)),
  };
}
