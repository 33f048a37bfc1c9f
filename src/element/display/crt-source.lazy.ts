import { fetchOnce } from '../../on-demand.js';

export const crtSource = fetchOnce(async () => (await import('./crt.js')).makeCrt);
