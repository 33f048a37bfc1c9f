// What the keys' caps say, for the on-screen keyboard and the docs. The element's own bundle
// leaves it out.
import { TEXTS } from '../../generated/texts.js';
import { PAD } from './keys.js';
import type { ModelInfo } from './types.js';

const COMMON: Record<string, string | undefined> = {
  Enter: 'RETURN',
  Escape: 'ESC',
  Delete: 'RUB OUT',
  ArrowUp: '↑',
  ArrowDown: '↓',
  ArrowLeft: '←',
  ArrowRight: '→',
  NumpadEnter: 'ENTER',
  InsertLine: 'INS LINE',
  DeleteLine: 'DEL LINE',
};

/** Unless a table says otherwise, a key's legend is its name in capitals. */
export function legendOf(model: ModelInfo, key: string): string {
  const { legends = {} } = TEXTS[model.family];
  const spelled = key.replace(/([a-z])([A-Z])/g, '$1 $2').toUpperCase();
  return legends[`${model.id} ${key}`] ?? legends[key] ?? COMMON[key] ?? PAD[key]?.[0] ?? spelled;
}
