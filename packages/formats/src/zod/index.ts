import type { Format } from '../format.ts';

export const zodFormats: readonly Format[] = [];
