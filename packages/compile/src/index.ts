export * as duckdb from './duckdb/index.ts';
export * from './plan/make-plan.ts';
export type * from './plan/plan.ts';
export * as typescript from './typescript/index.ts';
