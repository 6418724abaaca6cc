export * as duckdb from './duckdb/index.ts';
export { type Anchors, type Flavour, respellPattern } from './patterns/respell.ts';
export * from './plan/make-plan.ts';
export type * from './plan/plan.ts';
export * as spark from './spark/index.ts';
export * as typescript from './typescript/index.ts';
