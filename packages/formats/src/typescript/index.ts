import type { Format } from '../format.ts';

export const typescriptFormats: readonly Format[] = [];
