import type { Format } from '../format.ts';

export const panderaFormats: readonly Format[] = [];
