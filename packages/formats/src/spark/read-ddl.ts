import { UserError } from '@schema-studio/schema';
import type { ImportedTable } from '../format.ts';
import { unlessThrown } from '../shared/unless-thrown.ts';
import { type Refuse, refuser, type SqlStruct } from '../sql/model.ts';
import { readField, readType } from '../sql/read-field.ts';
import { isSparkType } from '../sql/read-types.ts';
import { toDocument } from '../sql/to-document.ts';
import { Tokens } from '../sql/tokens.ts';

/** Gives the result, if the text ends after it. */
export function whole<Result>(tokens: Tokens, result: Result): Result {
  tokens.take(';');
  return tokens.next.kind === 'end' ? result : tokens.expected('"," or the end');
}

/** `a INT, b STRING`, `a: int` or `struct<a:int>`. */
export function parseSchema(text: string, refuse: Refuse): SqlStruct {
  const tokens = new Tokens(text, refuse);
  const type = tokens.peekIs('struct', '<') ? readType(tokens, 0) : undefined;
  if (type?.kind === 'struct') return whole(tokens, type);
  const fields = tokens.next.kind === 'end' ? [] : tokens.series(() => readField(tokens));
  return whole(tokens, { kind: 'struct', fields, from: 0, to: text.length });
}

export function readDdl(text: string): ImportedTable[] {
  const refuse = refuser(text);
  return [toDocument({ name: undefined, struct: parseSchema(text, refuse) }, refuse)];
}

/** A misspelt type does not hide a schema, but `first name,last name,birth date` is a header. */
export function isDdl(text: string): boolean {
  if (/^\s*struct\s*<\s*(?:\w+|`.*`)\s*[: ]/i.test(text)) return true;
  const fields = unlessThrown(UserError, () => parseSchema(text, refuser(text)).fields) ?? [];
  const known = fields.filter(({ type }) => type.kind !== 'atomic' || isSparkType(type.name));
  return known.length > 0 && known.length * 2 >= fields.length;
}
