// The loader's work, once the element's code has arrived.
import { MODEL_INDEX } from '../../generated/catalogue.js';
import { define } from '../element/define.js';
import { keymaps, VdtTerminal } from '../element/index.js';
import { fetchFamiliesWith, findModel, loadFamilies, lookUp, models } from '../models/catalogue.js';
import type { Family } from '../models/family.js';
import type { ModelInfo, ModelName } from '../models/types.js';
import { compileLazily } from '../terminal/compile.js';

export { keymaps, VdtTerminal };

/** By a family's name: fetches its descriptor and its core. */
export type Families = Record<string, () => Promise<[{ family: Family }, { default: string }]>>;
/** By a tag: fetches the module that defines it. */
export type Companions = Record<string, () => Promise<unknown>>;

export interface Loader {
  /** Fetches a model's family, for a script that makes a `Terminal` or restores a snapshot. */
  loadModel(name: ModelName): Promise<ModelInfo>;
}

/** Defines the tag once the page's models, or else the default, are there for it to start with. */
export async function serve(
  names: (string | null)[],
  families: Families,
  companions: Companions,
): Promise<Loader> {
  async function fetchFamily(name: string): Promise<void> {
    try {
      const [{ family }, core] = await families[name]();
      loadFamilies([family], compileLazily(core.default));
    } catch (cause) {
      throw new Error(`Cannot fetch the ${name} family: ${(cause as Error).message}`, { cause });
    }
  }

  async function loadModel(name: ModelName): Promise<ModelInfo> {
    const entry = lookUp(name);
    if (entry && !(entry.id in models)) await fetchFamily(entry.family);
    return findModel(name);
  }

  fetchFamiliesWith(fetchFamily);
  if (!globalThis.document) return { loadModel };
  const watch = companionWatcher(companions);
  watch(document);
  const [{ id: defaultId }] = MODEL_INDEX;
  // Each element reports its own failure.
  await Promise.allSettled(names.map((name) => loadModel(name ?? defaultId)));
  if (!Object.keys(models).length) await loadModel(defaultId);

  /** A companion is in the same root as its terminal, so this finds those in shadow roots too. */
  VdtTerminal.addInitializer((element) =>
    element.addController({ hostConnected: () => watch(element.getRootNode() as ShadowRoot) }),
  );
  define('vdt-terminal', VdtTerminal);
  return { loadModel };
}

/** Returns a function that has a root watched for companions that are not defined. */
function companionWatcher(companions: Companions): (root: Document | ShadowRoot) => void {
  const missing = new Set(Object.keys(companions));
  const watched = new WeakSet<Node>();
  return (root) => {
    if (watched.has(root)) return;
    watched.add(root);
    const look = (): void => {
      for (const tag of missing) {
        if (!root.querySelector(tag)) continue;
        missing.delete(tag);
        companions[tag]().catch(reportError);
      }
    };
    new MutationObserver(look).observe(root, { childList: true, subtree: true });
    look();
  };
}
