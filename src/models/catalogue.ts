// The models that have been loaded. Each entry point adds its families, at any time.
import { MODEL_INDEX, RELEASE } from '../../generated/catalogue.js';
import type { Family } from './family.js';
import type { ModelId, ModelInfo, ModelName, Settings } from './types.js';

export interface LoadedFamily {
  readonly family: Family;
  /** The compiled core that has the family's code. */
  readonly core: () => WebAssembly.Module;
}

interface Catalogue {
  families: Map<string, LoadedFamily>;
  models: Record<string, ModelInfo>;
  listeners: Set<() => void>;
  fetcher?: (family: string) => Promise<unknown>;
}

// Each self-contained file has a copy of this module, and the copies must combine.
const KEY: unique symbol = Symbol.for(`vdt-terminal ${RELEASE}`);
const catalogue: Catalogue = ((globalThis as { [KEY]?: Catalogue })[KEY] ??= {
  families: new Map(),
  models: {},
  listeners: new Set(),
});
/** A copy prefers its own cores, so that the debug build can run beside the release build. */
const ownFamilies = new Map<string, LoadedFamily>();

/** Every loaded model, as data, by its id. */
export const models = catalogue.models as Readonly<Record<ModelId, ModelInfo>>;

export function loadFamilies(families: readonly Family[], core: LoadedFamily['core']): void {
  for (const family of families) {
    const loaded = { family, core };
    if (!ownFamilies.has(family.name)) ownFamilies.set(family.name, loaded);
    if (catalogue.families.has(family.name)) continue;
    catalogue.families.set(family.name, loaded);
    for (const model of family.models) catalogue.models[model.id] = model;
  }
  for (const listener of [...catalogue.listeners]) listener();
}

/** Calls the listener whenever families are loaded. Returns the function that ends that. */
export function watchFamilies(listener: () => void): () => void {
  catalogue.listeners.add(listener);
  return () => void catalogue.listeners.delete(listener);
}

/** The loader's part: from now on, a family that a tag names can be fetched. */
export function fetchFamiliesWith(fetcher: NonNullable<Catalogue['fetcher']>): void {
  catalogue.fetcher = fetcher;
}

/** Gives nothing on a page that does not have the loader. */
export function fetchFamily(family: string): Promise<unknown> | undefined {
  return catalogue.fetcher?.(family);
}

export function familyOf(model: ModelInfo): LoadedFamily {
  return ownFamilies.get(model.family) ?? catalogue.families.get(model.family)!;
}

/** The first in the index that is loaded, whatever the order of the imports. */
export function defaultModel(): ModelInfo {
  return findModel((MODEL_INDEX.find(({ id }) => id in models) ?? MODEL_INDEX[0]).id);
}

function simplify(name: string): string {
  return String(name).toLowerCase().replace(/[\s-]/g, '');
}

/** What the index has under this name, loaded or not. */
export function lookUp(name: ModelName): (typeof MODEL_INDEX)[number] | undefined {
  const wanted = simplify(name);
  return MODEL_INDEX.find(({ id, names }) => [id, ...names].map(simplify).includes(wanted));
}

/** Finds a model by its id, title, terminfo name or alias. */
export function findModel(name: ModelName): ModelInfo {
  const entry = lookUp(name);
  if (!entry) {
    const valid = MODEL_INDEX.map(({ id }) => id).join(', ');
    throw new RangeError(`Unknown model "${name}". Valid models: ${valid}.`);
  }
  if (entry.id in models) return models[entry.id];
  throw new RangeError(
    `The model ${entry.id} is not loaded. Import 'vdt-terminal/models/${entry.family}', or load dist/models/${entry.family}.min.js.`,
  );
}

/** The value of TERM that suits a model with these settings. */
export function terminfoName(model: ModelInfo, settings: Settings): string {
  return familyOf(model).family.terminfo?.(settings, model) ?? model.terminfo;
}
