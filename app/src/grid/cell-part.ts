import type { ColumnType } from '@schema-studio/schema';
import { jsonToken } from './cell-text.ts';

/** The keys that lead to a part of a nested column. `rest` is what follows the column in the part's name. */
export function keysTo(type: ColumnType, rest: string): string[] {
  if (type.type === 'list' && rest.startsWith('[]')) return keysTo(type.items, rest.slice(2));
  if (type.type !== 'struct') return [];
  // A key may have a dot in it, so the longest that fits is taken.
  const [field] = type.fields
    .filter(({ name }) => rest.startsWith(`.${name}`) && /^($|[.[{])/.test(rest.slice(name.length + 1)))
    .sort((one, other) => other.name.length - one.name.length);
  return field ? [field.name, ...keysTo(field, rest.slice(field.name.length + 1))] : [];
}

/** A cell may hold megabytes, and is drawn with each step of a scroll. */
const longestRead = 20_000;

/** JSON with only the part that the keys lead to, and `…` for the rest. It is not parsed, since that would round numbers. */
export function narrowJson(json: string, keys: readonly string[]): string {
  if (keys.length === 0 || json.length > longestRead) return json;
  const tokens = json.match(jsonToken) ?? [];
  let at = 0;
  const whole = (): string => {
    const start = at;
    for (let depth = 0; at < tokens.length; at++) {
      const token = tokens[at];
      if (depth === 0 && (token === ',' || token === '}' || token === ']')) break;
      depth += Number(token === '{' || token === '[') - Number(token === '}' || token === ']');
    }
    return tokens.slice(start, at).join('');
  };
  const narrowed = (level: number): string => {
    const opening = tokens[at];
    if (level === keys.length || (opening !== '{' && opening !== '[')) return whole();
    const [wanted, parts] = [JSON.stringify(keys[level]), [] as string[]];
    let isCut = false;
    do {
      at++;
      if (opening === '[') parts.push(narrowed(level));
      else if (tokens[at] === wanted) {
        at += 2;
        parts.push(`${wanted}:${narrowed(level + 1)}`);
      } else isCut = whole() !== '';
    } while (tokens[at] === ',');
    at++;
    return opening === '[' ? `[${parts.join(',')}]` : `{${[...parts, ...(isCut ? ['…'] : [])].join(',')}}`;
  };
  const text = narrowed(0);
  return at === tokens.length ? text : json;
}
