// The two kinds of property that the element has.
import type { PropertyDeclaration } from 'lit';
import type { SettingInfo } from '../../models/types.js';
import { attributeName, badAttribute, parseAttribute } from './attribute-text.js';

export interface Declaration extends PropertyDeclaration {
  readonly attribute: string;
  /** Gives the default for null, and an error for text that is refused. A switch has none. */
  readonly converter?: (text: string | null) => unknown;
}

/** The element's own options, each with the values that it takes. Null takes any text. */
export function options(table: Record<string, SettingInfo | null>): Record<string, Declaration> {
  return declare(Object.keys(table), (name, attribute) => {
    const info = table[name];
    return (text) =>
      info
        ? (parseAttribute(attribute, info, text) ?? badAttribute(attribute, info, text))
        : (text ?? '');
  });
}

/** The terminal's switches. What their text means depends on the model, so the controller converts it. */
export function switches(names: readonly string[]): Record<string, Declaration> {
  return declare(names, () => undefined);
}

function declare(
  names: readonly string[],
  converterFor: (name: string, attribute: string) => Declaration['converter'],
): Record<string, Declaration> {
  return Object.fromEntries(
    names.map((name) => {
      const attribute = attributeName(name);
      return [name, { attribute, converter: converterFor(name, attribute), noAccessor: true }];
    }),
  );
}
