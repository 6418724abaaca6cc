import type { Format } from '../format.ts';

export const sparkFormats: readonly Format[] = [];
