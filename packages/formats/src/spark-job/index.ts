import type { Format } from '../format.ts';

export const sparkJobFormats: readonly Format[] = [];
