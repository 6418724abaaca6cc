import type { Format } from '../format.ts';

export const frictionlessFormats: readonly Format[] = [];
