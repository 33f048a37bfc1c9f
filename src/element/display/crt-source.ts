// See src/on-demand.ts.
import type { OnDemand } from '../../on-demand.js';
import { makeCrt } from './crt.js';

export type MakeCrt = typeof makeCrt;

export const crtSource: OnDemand<MakeCrt> = () => makeCrt;
