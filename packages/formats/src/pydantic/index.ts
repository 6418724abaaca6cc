import type { Format } from '../format.ts';

export const pydanticFormats: readonly Format[] = [];
