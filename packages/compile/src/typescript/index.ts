export { use } from './library.ts';
export { regexCode } from './literals.ts';
export * from './program.ts';
export { input } from './term.ts';
export * from './text.ts';
