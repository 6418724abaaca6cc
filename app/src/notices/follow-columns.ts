import type { DocumentPath, Edit, SchemaDocument } from '@schema-studio/schema';

function pathOf(edit: Edit): [verb: string, path: DocumentPath] {
  if ('set' in edit) return ['set', edit.set];
  if ('remove' in edit) return ['remove', edit.remove];
  return 'insert' in edit ? ['insert', edit.insert] : ['move', edit.move];
}

/**
 * Rebases edits made for a draft onto the current positions of its columns. Undefined if one of those columns has been
 * renamed or removed.
 */
export function followColumns(edits: readonly Edit[], draft: SchemaDocument, now: SchemaDocument): Edit[] | undefined {
  const followed: Edit[] = [];
  for (const edit of edits) {
    const [verb, path] = pathOf(edit);
    const [section, position, ...rest] = path;
    if (section !== 'columns' || typeof position !== 'number') {
      followed.push(edit);
      continue;
    }
    const index = now.columns?.findIndex(({ name }) => name === draft.columns?.[position]?.name) ?? -1;
    if (index < 0) return undefined;
    followed.push({ ...edit, [verb]: [section, index, ...rest] });
  }
  return followed;
}
