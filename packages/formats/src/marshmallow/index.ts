import type { Format } from '../format.ts';

export const marshmallowFormats: readonly Format[] = [];
