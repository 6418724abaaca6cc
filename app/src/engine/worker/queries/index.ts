// A query is an exported function of a `QueryContext` and plain arguments. The page runs it by name, through
// `useEngineQuery` or `runQuery`. To add queries, write a file of them and list it here.

export * from './downloads.ts';
export * from './drift.ts';
export * from './fixes.ts';
export * from './insights.ts';
export * from './mapping.ts';
export * from './rows.ts';
