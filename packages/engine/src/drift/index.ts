export { type Drift, driftOf } from './drift.ts';
