// Finds each family's test/models/FAMILY/generators.js, which exports:
//
//   commandsOf(model)  a generator of what a host may say to it
//   dialogues          for each model that replies: the settings and the input that make its replies
//                      long, its longest request, and a short one
//   farReaching        optional: the settings that change what most commands do
//   routines           optional: a generator of runs of steps that chance alone would not find
//   sizeOf(settings, model)  optional: the rows and columns, as in 24x80
//   memory             optional: the most bytes of Wasm memory, and those for a row of scrollback
import { models } from 'vdt-terminal/headless';

const generators = {};
for (const { id, family } of Object.values(models))
  generators[id] = await import(`../models/${family}/generators.js`);

export const generatorsOf = (model) => generators[model];
