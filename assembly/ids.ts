// The build makes these enums from the families' descriptors: `Model`, `Key`, `Setting`, and one
// for each setting whose values are words.
export * from '../generated/core/ids';
