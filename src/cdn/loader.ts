// For a page with no bundler: fetches a family or a companion when the page first uses it.
// It imports nothing that another file shares, so all that a page needs is requested in one go.
import { COMPANIONS, FAMILIES, FAMILY_BY_ID } from '../../generated/on-demand.js';

const tags = [...(globalThis.document?.querySelectorAll('vdt-terminal') ?? [])];
const names = tags.map((tag) => tag.getAttribute('model'));
// A failure is reported when the family is asked for in earnest.
for (const name of names) FAMILIES[FAMILY_BY_ID[name ?? '']]?.().catch(() => {});
const [page, api] = await Promise.all([import('./page.js'), import('../api.js')]);
const loader = await page.serve(names, FAMILIES, COMPANIONS);

export const { loadModel } = loader;
export const { keymaps, VdtTerminal } = page;
export const { findModel, models, Terminal } = api;
