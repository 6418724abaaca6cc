import type { SchemaDocument } from '../document/model.ts';
import type { Column, Schema } from '../document/schema.ts';
import { UserError } from '../user-error.ts';
import { quoted } from '../wording.ts';
import type { Edit } from './edit.ts';
import { plainValueAt } from './plain.ts';
import { referencesTo } from './references.ts';

/**
 * Renames a column, or a field of a struct, wherever it is named. `source` is what the file calls it: that becomes an
 * alias, unless a mapping field feeds the column.
 */
export function renameColumn(
  { schema, document }: { readonly schema: Schema; readonly document: SchemaDocument },
  column: Column,
  name: string,
  source: string | undefined,
): Edit[] {
  if (name === column.name) return [];
  const { path } = column.origin;
  const references = column.regex ? [] : referencesTo(schema, column);
  const inherited = [column, ...references].find(({ origin }) => origin.file !== undefined);
  if (inherited) throw new UserError(`${quoted(column.name)} is named in ${inherited.origin.file}. Rename it there.`);

  const edits: Edit[] = [{ set: [...path, 'name'], value: name }];
  for (const { origin, renamed } of references) {
    // A list of one name may be written without its brackets, which the parsed value does not show.
    const outer = plainValueAt(document, origin.path.slice(0, -1));
    const isAlone = Array.isArray(outer) && outer.length === 1;
    const value = renamed(name);
    edits.push(isAlone ? { set: origin.path.slice(0, -1), value: [value] } : { set: origin.path, value });
  }
  const feeders = (schema.mapping?.fields ?? []).filter(({ origin }) =>
    references.some(({ holder }) => holder.origin === origin),
  );
  for (const { to, from, expr, value, aggregate, origin } of feeders) {
    const readsByName = from === undefined && expr === undefined && value === undefined && aggregate !== 'count';
    if (readsByName) edits.push({ set: [...origin.path, 'from'], value: to });
  }
  const isFed = references.some(({ origin, renamed }) => origin.path.at(-1) === 'to' && renamed('\0').endsWith('\0'));
  const linked = source === undefined || isFed || column.regex ? column.aliases : [...column.aliases, source];
  const aliases = [...new Set(linked)].filter((alias) => alias !== name);
  if (aliases.length + column.aliases.length > 0)
    edits.push({ set: [...path, 'aliases'], value: aliases.length > 0 ? aliases : undefined });
  return edits;
}
