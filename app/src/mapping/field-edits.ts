// What linking and accepting do to the document.
import type { FieldSuggestion } from '@schema-studio/engine';
import type { DocumentPath, Edit, MappingField, SchemaDocument } from '@schema-studio/schema';
import type { TargetLine } from './target-lines.ts';

const list = ['mapping', 'fields'];

export type FillTarget = Pick<TargetLine, 'name' | 'field' | 'match'>;

/** The mapping field that describes how a target is filled at present. */
export function writtenField({ name, field, match }: FillTarget): MappingField {
  if (!field) return { to: name, ...(match?.source !== undefined && { from: match.source }) };
  const { origin: _origin, ...written } = field;
  return written;
}

/** Where a target's field is edited, after `setup`: that adds it, or copies it from the base that has it. */
export function ownField(document: SchemaDocument, target: FillTarget): { path: DocumentPath; setup: Edit[] } {
  const { field } = target;
  if (field && field.origin.file === undefined) return { path: field.origin.path, setup: [] };
  const path = [...list, document.mapping?.fields?.length ?? 0];
  return { path, setup: [{ insert: list, value: writtenField(target) }] };
}

/** Gives the field one of `from`, `expr` and `value`, in place of whichever it has. */
export function sourceEdits(
  document: SchemaDocument,
  target: FillTarget,
  source: Pick<MappingField, 'from' | 'expr' | 'value'>,
): Edit[] {
  const { path, setup } = ownField(document, target);
  const { to, from: _from, expr: _expr, value: _value, ...rest } = writtenField(target);
  const value = { to, ...source, ...rest };
  return [setup.length > 0 ? { insert: list, value } : { set: path, value }];
}

export const fromOf = (paths: readonly string[]): MappingField['from'] => (paths.length === 1 ? paths[0] : paths);

export function linkEdits(document: SchemaDocument, target: FillTarget, path: string, isFallback = false): Edit[] {
  const before = isFallback ? [writtenField(target).from ?? []].flat() : [];
  return sourceEdits(document, target, { from: fromOf([...new Set([...before, path])]) });
}

/** All in one edit, since each edit reads the whole text again. */
export function acceptEdits(
  document: SchemaDocument,
  accepted: readonly (readonly [FillTarget, Pick<FieldSuggestion, 'from' | 'transforms'>])[],
): Edit[] {
  const fields = new Map(document.mapping?.fields?.map((field) => [field.to, field]));
  for (const [target, { from, transforms }] of accepted) {
    const { to, ...old } = writtenField(target);
    // Fallbacks that this file lacks may be there for another.
    const kept = Array.isArray(old.from) ? old.from : [];
    const source = from !== undefined && { from: fromOf([...kept, from]) };
    fields.set(to, { to, ...old, ...source, ...(transforms.length > 0 && { transforms }) });
  }
  return [{ set: list, value: [...fields.values()] }];
}
