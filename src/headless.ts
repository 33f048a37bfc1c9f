// Every model, with no DOM and no Lit: for Node, workers and tests.
import '../generated/loaders/every-model.js';

export * from './api.js';
