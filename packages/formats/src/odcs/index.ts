import type { Format } from '../format.ts';

export const odcsFormats: readonly Format[] = [];
