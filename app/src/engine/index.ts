export { ask } from './client.ts';
export { useEngineQuery } from './use-engine-query.ts';
