import { dateTransforms } from './dates.ts';
import { numberTransforms } from './numbers.ts';
import { textTransforms } from './text.ts';
import { valueTransforms } from './values.ts';

export type { TransformEntry } from './define.ts';

export const transforms = { ...textTransforms, ...numberTransforms, ...dateTransforms, ...valueTransforms };
