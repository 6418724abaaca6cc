// A query is an exported function of a `QueryContext` and plain arguments. The page asks for it by its name, through
// `useEngineQuery` or `ask`. To add some, write a file of them and list it here.
export * from './drift.ts';
export * from './insights.ts';
export * from './mapping.ts';
export * from './rows.ts';
