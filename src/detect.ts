// Finds the model that a host's output was meant for.
import '../generated/loaders/every-model.js';
import { Report } from '../assembly/abi.js';
import { MODEL_INDEX } from '../generated/catalogue.js';
import { needsColourTerminal } from './colour-signs.js';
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

interface Survey {
  model: ModelId;
  understood: number;
  rejected: number;
  /** The output is wider than the model's narrowest screen, so it is less likely meant for it. */
  overflows: boolean;
}

/** More than this adds time, and no certainty. */
const MOST_BYTES = 256 * 1024;
/** A command that a model rejects weighs as much as this many points. */
const REJECTION_WEIGHT = 4;
/** Most programs open by clearing the screen. Seeing that doubles a model's points, up to this many more. */
const MOST_FOR_CLEARING = 28;
/** For showing the colours, or the code page, that the others only put up with. */
const POINTS_FOR_COLOUR = 16;

/** A family lists its models from the simplest, so every family's first comes before any second. */
function simplestFirst(): ModelId[] {
  const placeOf = (id: ModelId): number =>
    familyOf(models[id]).family.models.findIndex((model) => model.id === id);
  return MODEL_INDEX.map(({ id }) => id).sort((first, second) => placeOf(first) - placeOf(second));
}

function fewestColumns(id: ModelId): number {
  const { columns } = models[id].settings;
  return columns && 'values' in columns ? Math.min(...columns.values.map(Number)) : Infinity;
}

function survey(id: ModelId, bytes: Uint8Array, needsColour: boolean): Survey {
  const settings = defaultSettings(models[id]);
  const core = new Core(models[id], settings, settings, () => 0, { hasPicture: false });
  for (let offset = 0; offset < bytes.length;) {
    const count = core.load(bytes, offset);
    core.wasm.survey(count);
    offset += count;
  }
  const points = core.report[Report.Understood];
  const bonus = core.report[Report.OpensByClearing] ? Math.min(points, MOST_FOR_CLEARING) : 0;
  return {
    model: id,
    understood: points + bonus + (needsColour && models[id].hasColours ? POINTS_FOR_COLOUR : 0),
    rejected: core.report[Report.Rejected],
    overflows: core.report[Report.FurthestColumn] > fewestColumns(id),
  };
}

/**
 * Ranks the models by how well they understand a host's output, best first. Among equals the
 * simplest comes first. The list is empty when the bytes suit every model alike.
 */
export function detectModel(data: ByteData): Detection[] {
  const bytes = toBytes(data).subarray(0, MOST_BYTES);
  const needsColour = needsColourTerminal(bytes);
  const surveys = simplestFirst().map((id) => survey(id, bytes, needsColour));
  surveys.sort((first, second) => +first.overflows - +second.overflows);
  // A colour terminal understands much, but is never the answer for output that does without it.
  const rivals = surveys.filter(({ model }) => needsColour || !models[model].hasColours);
  const most = Math.max(...rivals.map(({ understood }) => understood));
  const scoreOf = ({ understood, rejected }: Survey): number =>
    (understood + 1) / (most + 1 + REJECTION_WEIGHT * rejected);
  const best = Math.max(...rivals.map(scoreOf));
  if (rivals.every((rival) => scoreOf(rival) === best)) return [];
  const others = surveys.filter((one) => !rivals.includes(one));
  // The sorts are stable, so equals stay in order.
  return [...rivals, ...others]
    .map((one) => ({ model: one.model, score: Math.min(scoreOf(one), best) }))
    .sort((first, second) => second.score - first.score);
}
