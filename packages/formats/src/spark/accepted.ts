import {
  type DocumentPath,
  loadSchema,
  printDocumentJson,
  type SchemaDocument,
  UserError,
} from '@schema-studio/schema';
import type { ImportedTable, Loss } from '../format.ts';

type Holder = Record<string | number, unknown>;

const partNames: Readonly<Record<string, string>> = { items: '[]', keys: '{key}', values: '{}' };

/** What stands at a path, and the name of the column that the path leads into. */
function follow(document: SchemaDocument, path: DocumentPath): { found: Holder; column: string | null } {
  let found = document as unknown as Holder;
  let column = '';
  for (const [index, step] of path.entries()) {
    found = found[step] as Holder;
    if (path[index - 1] === 'columns') column = String(found.name);
    else column += path[index - 1] === 'fields' ? `.${found.name}` : (partNames[step] ?? '');
  }
  return { found, column: column || null };
}

/**
 * Another tool may hold a default or a check that a document cannot, such as a call of a database's own function.
 * Each that `loadSchema` refuses becomes a loss, with its reason.
 */
export function accepted(table: ImportedTable): ImportedTable {
  const { diagnostics } = loadSchema(printDocumentJson(table.document));
  const [first] = diagnostics;
  if (!first) return table;
  const document = JSON.parse(JSON.stringify(table.document)) as SchemaDocument;
  const losses: Loss[] = [];
  const refused = new Map<Holder, Holder>();
  for (const { path, message } of diagnostics) {
    const at = path.findIndex((step) => step === 'checks' || step === 'default');
    if (at < 0) throw new UserError(`${table.name} cannot be imported. ${message}`);
    const { found: holder, column } = follow(document, path.slice(0, at));
    if (path[at] === 'default') {
      losses.push({ column, check: 'default', message: `The default is left out. ${message}` });
      delete holder.default;
      continue;
    }
    const { found: check } = follow(document, path.slice(0, at + 2));
    const what = `The check ${check.expr ?? check.check}`;
    if (!refused.has(check))
      losses.push({ column, check: String(check.check), message: `${what} is left out. ${message}` });
    refused.set(check, holder);
  }
  for (const [check, holder] of refused) holder.checks = (holder.checks as Holder[]).filter((one) => one !== check);
  return accepted({ ...table, document, losses: [...table.losses, ...losses] });
}
