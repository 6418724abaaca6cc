export * as duckdb from './duckdb/index.ts';
export { type Flavour, lookarounds } from './patterns/flavours.ts';
export { type Anchors, translatePattern, translateWholePattern } from './patterns/translate.ts';
export * from './plan/make-plan.ts';
export type * from './plan/plan.ts';
export * as spark from './spark/index.ts';
export * as typescript from './typescript/index.ts';
