import type { DocumentPath } from '../schema-error.ts';

/** Short settings first, and the long lists last. */
const keyOrder = `version to from expr value name type precision scale title description extends strict ordered
  add_missing_columns nullable required unique duplicates default coerce regex aliases parse metadata read params
  functions source mode missing ambiguous steps group_by sort_by transforms on_error aggregate items keys values
  columns fields checks mapping`.split(/\s+/);

/** Where a new key goes among those of the map at `path`. */
export function indexForKey(path: DocumentPath, keys: readonly (string | undefined)[], key: string): number {
  const isFree = path.some((step) => ['metadata', 'params', 'default', 'value'].includes(String(step)));
  const isEntry = ['check', 'transform', 'step', 'args'].some((tag) => keys.includes(tag));
  if (isEntry && key === 'min' && keys.includes('max')) return keys.indexOf('max');
  if (isFree || isEntry || !keyOrder.includes(key)) return keys.length;
  return keys.findLastIndex((other) => keyOrder.indexOf(other ?? '') < keyOrder.indexOf(key)) + 1;
}
