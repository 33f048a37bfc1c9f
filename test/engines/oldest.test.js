// Keeps out of src/ whatever the oldest supported browsers lack, going by MDN's data.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { relative } from 'node:path';
import { test } from 'node:test';
import ts from 'typescript';

const { api, css, javascript } = createRequire(import.meta.url)('@mdn/browser-compat-data');

/** As "Browser support" in docs/element.md states them. */
const OLDEST = { safari: 16.4, chrome: 111, firefox: 121 };

/** What is used only where it exists, and the file that checks for it. */
const GUARDED = [
  'AbortSignal.any in src/transports/timing.ts',
  'Element.currentCSSZoom in src/element/selection/point.ts',
  'contain-intrinsic-size in src/element/styles.ts',
];
/** CSS that nobody misses in a browser that ignores it. */
const DISPENSABLE = [
  '-webkit-inner-spin-button',
  '-webkit-touch-callout',
  'caret-animation',
  'forced-color-adjust',
];

function isTooNew({ __compat: { support } }) {
  return Object.entries(OLDEST).some(([browser, oldest]) => {
    const isOldEnough = ({ version_added, version_removed, flags }) =>
      !flags &&
      parseFloat(`${version_added}`.replace('≤', '')) <= oldest &&
      !(parseFloat(version_removed) <= oldest);
    return ![support[browser]].flat().some(isOldEnough);
  });
}

const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, '.');
const program = ts.createProgram(fileNames, options);
const checker = program.getTypeChecker();

const isBuiltIn = (symbol) =>
  symbol?.declarations?.some((node) => program.isSourceFileDefaultLibrary(node.getSourceFile()));

/** A type's name and its ancestors'. MDN files a mixin's members under the interfaces that use it. */
function lineage(type) {
  const own = type.target ?? type;
  const parents = own.isUnionOrIntersection() ? own.types : (own.getBaseTypes() ?? []);
  return [own.symbol?.name ?? '', ...parents.flatMap(lineage)];
}

/** The features that a member may be, as [name, MDN's entry]. */
function memberOf(object, name) {
  const type = checker.getApparentType(checker.getTypeAtLocation(object).getNonNullableType());
  if (!isBuiltIn(type.getProperty(name))) return [];
  const owners = [object.getText(), ...lineage(type)].map((owner) =>
    owner.replace(/^Readonly|Constructor$/, '').replace(/^\w+\d+Array$/, 'TypedArray'),
  );
  return owners.map((owner) => {
    const members = api[owner] ?? javascript.builtins[owner];
    return [`${owner}.${name}`, members?.[name] ?? members?.[`${name}_static`]];
  });
}

function stylesIn(text) {
  const rules = text.replace(/\/\*[^]*?\*\//g, '');
  const named = (pattern, ...groups) =>
    Array.from(rules.matchAll(pattern), ([, name]) =>
      groups.map((group) => [name, group[name]]),
    ).flat();
  return [
    ...named(/[{;]\s*([a-z-]+): /g, css.properties),
    ...named(/:([a-z-]+)/g, css.selectors),
    ...named(/@([a-z-]+)/g, css['at-rules']),
    ...named(/\s([a-z-]+)\(/g, css.types, css.types.color),
    ...named(/(&)/g, { '&': css.selectors.nesting }),
  ];
}

function featuresOf(node) {
  const { parent } = node;
  if (ts.isPropertyAccessExpression(node)) return memberOf(node.expression, node.name.text);
  if (ts.isBindingElement(node) && ts.isObjectBindingPattern(parent))
    return memberOf(parent, (node.propertyName ?? node.name).getText());
  if (ts.isTaggedTemplateExpression(node) && node.tag.getText() === 'css')
    return stylesIn(node.template.getText());
  if (!ts.isIdentifier(node) || ts.isPartOfTypeNode(node)) return [];
  const global = api[node.text] ?? api.Window[node.text] ?? javascript.builtins[node.text];
  const isGlobal = global && checker.getSymbolAtLocation(node) === globalNamed(node.text);
  return isGlobal ? [[node.text, global]] : [];
}

const globalNamed = (name) =>
  checker.resolveName(name, undefined, ts.SymbolFlags.Value, false) ?? {};

test('src/ uses nothing that the oldest browsers lack, but behind a check', () => {
  const found = new Set();
  for (const file of program.getSourceFiles()) {
    const path = relative('.', file.fileName);
    const visit = (node) => {
      for (const [name, entry] of featuresOf(node))
        if (entry?.__compat && isTooNew(entry) && !DISPENSABLE.includes(name))
          found.add(`${name} in ${path}`);
      ts.forEachChild(node, visit);
    };
    if (path.startsWith('src')) visit(file);
  }
  assert.deepEqual([...found].sort(), GUARDED.toSorted());
});
