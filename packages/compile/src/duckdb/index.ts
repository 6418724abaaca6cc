export { sqlText } from './literals.ts';
export { position } from './print.ts';
export * from './select.ts';
export * from './stages.ts';
export * from './tests.ts';
