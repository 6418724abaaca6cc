import { SchemaError } from '../schema-error.ts';
import { quoted } from '../wording.ts';
import type { PathStep } from './syntax.ts';

const step = /(?:^|\.)(?:"((?:[^"]|"")*)"|([^.[\]"][^.[\]]*))|\[(-?\d{1,9}|\*?)\]/y;

/**
 * A path such as `customer.email`, `items[].sku`, `coordinates[0]` or `meta."a.b"`. Unlike in an expression, a name
 * needs quotes only if it has a dot or a square bracket. Undefined where the text is not a path.
 */
export function tryPath(text: string): PathStep[] | undefined {
  const steps: PathStep[] = [];
  for (step.lastIndex = 0; step.lastIndex < text.length; ) {
    const found = step.exec(text);
    if (!found) return undefined;
    const [, inQuotes, bare, index] = found;
    if (index === undefined) steps.push({ key: bare ?? inQuotes?.replaceAll('""', '"') ?? '' });
    else steps.push(/\d/.test(index) ? { index: Number(index) } : { each: true });
  }
  return steps[0] && 'key' in steps[0] ? steps : undefined;
}

/** Splits a path into its column and the steps inside it. A column whose name is the whole text wins. */
export function splitPath(text: string, isColumn: (name: string) => boolean): { name: string; steps: PathStep[] } {
  if (text === '') throw new SchemaError(`${quoted(text)} is not a name or a path.`);
  const [first, ...steps] = (!isColumn(text) && tryPath(text)) || [];
  return { name: first && 'key' in first ? first.key : text, steps };
}

export function printPath(steps: readonly PathStep[]): string {
  const parts = steps.map((one, index) => {
    if (!('key' in one)) return 'index' in one ? `[${one.index}]` : '[]';
    const name = /^$|^"|[.[\]]/.test(one.key) ? `"${one.key.replaceAll('"', '""')}"` : one.key;
    return index === 0 ? name : `.${name}`;
  });
  return parts.join('');
}
