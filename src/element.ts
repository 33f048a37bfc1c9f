// Every model, and the element's class, without defining the tag.
import '../generated/loaders/every-model.js';

export * from './element/index.js';
