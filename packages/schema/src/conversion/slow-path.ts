import { bind, call } from '../expression/build.ts';
import type { Expression } from '../expression/tree.ts';

/**
 * The slow path of a conversion, for text that is not in canonical form. Guard it with a cheap test that empty cells
 * and obvious junk fail: DuckDB recompiles its patterns for each 2,048 rows of which even one takes this path.
 */
export const slowPath = (text: Expression, read: (text: Expression) => Expression): Expression =>
  bind(call('trim', text), read);
