import type { Format } from '../format.ts';

export const postgresFormats: readonly Format[] = [];
