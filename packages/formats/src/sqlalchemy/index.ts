import type { Format } from '../format.ts';

export const sqlalchemyFormats: readonly Format[] = [];
