export { input } from './graph.ts';
export { use } from './library.ts';
export { regexCode } from './literals.ts';
export * from './program.ts';
export * from './text.ts';
