import { bind, call } from '../expression/build.ts';
import type { Expression } from '../expression/tree.ts';

/**
 * The long way of a conversion, for text that is not in the usual spelling. It stands behind a cheap test that empty
 * cells and plain junk fail: DuckDB compiles its patterns anew for each 2,048 rows of which even one comes this way.
 */
export const trimmed = (text: Expression, read: (text: Expression) => Expression): Expression =>
  bind(call('trim', text), read);
