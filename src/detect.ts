// Finds the model that a host's output was meant for.
import '../generated/loaders/every-model.js';
import { Report } from '../assembly/abi.js';
import { MODEL_INDEX } from '../generated/catalogue.js';
import { familyOf, models } from './models/catalogue.js';
import type { ModelId } from './models/types.js';
import { defaultSettings } from './models/validation.js';
import { toBytes, type ByteData } from './terminal/bytes.js';
import { Core } from './terminal/core.js';

export interface Detection {
  model: ModelId;
  /** From 0 to 1: how much of the output's commands the model understands. */
  score: number;
}

/** More than this adds time, and no certainty. */
const MOST_BYTES = 256 * 1024;
/** A command that a model rejects weighs as much as this many bytes that it understands. */
const REJECTION_WEIGHT = 4;

/** A family lists its models from the simplest, so every family's first comes before any second. */
function simplestFirst(): ModelId[] {
  const placeOf = (id: ModelId): number =>
    familyOf(models[id]).family.models.findIndex((model) => model.id === id);
  return MODEL_INDEX.map(({ id }) => id).sort((first, second) => placeOf(first) - placeOf(second));
}

function survey(id: ModelId, bytes: Uint8Array): { understood: number; rejected: number } {
  const settings = defaultSettings(models[id]);
  const core = new Core(models[id], settings, settings, () => 0, { hasPicture: false });
  for (let offset = 0; offset < bytes.length;) {
    const count = core.load(bytes, offset);
    core.wasm.survey(count);
    offset += count;
  }
  return { understood: core.report[Report.Understood], rejected: core.report[Report.Rejected] };
}

/**
 * Ranks the models by how well they understand a host's output, best first. Among equals the
 * simplest comes first. The list is empty when the bytes suit every model alike.
 */
export function detectModel(data: ByteData): Detection[] {
  const bytes = toBytes(data).subarray(0, MOST_BYTES);
  const surveys = simplestFirst().map((id) => ({ model: id, ...survey(id, bytes) }));
  const most = Math.max(...surveys.map(({ understood }) => understood));
  const ranking = surveys.map(({ model, understood, rejected }) => ({
    model,
    score: (understood + 1) / (most + 1 + REJECTION_WEIGHT * rejected),
  }));
  // The sort is stable, so equals stay in order.
  ranking.sort((first, second) => second.score - first.score);
  return ranking[0].score === ranking.at(-1)!.score ? [] : ranking;
}
