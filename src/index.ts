// Every model, and the tag.
import '../generated/loaders/every-model.js';

export * from './tag.js';
