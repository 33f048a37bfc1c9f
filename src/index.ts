// Every model, and the tag.
import '../generated/loaders/every-model.js';
import { defineTag } from './define-tag.js';

export * from './tag.js';

defineTag();
