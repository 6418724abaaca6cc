import type { Format } from '../format.ts';

export const jsonSchemaFormats: readonly Format[] = [];
