// Reads Python source with a grammar. Nothing in it is ever run.
export { spanOf } from './expressions.ts';
export * from './model.ts';
export { readPython } from './module.ts';
export { looksLikePython } from './source.ts';
export * from './values.ts';
