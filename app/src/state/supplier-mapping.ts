// Maps a file of other columns onto a schema, in a document of its own.
import { documentVersion, printDocument } from '@schema-studio/schema';
import { useMemo } from 'react';
import { headerOf } from './choose-schema.ts';
import { forgetReplacedFile } from './data.ts';
import { stemOf } from './file-names.ts';
import { type HeaderFit, headerFit, isSupplierMapping, loadAll, targetOf } from './schema-fit.ts';
import { openSchema, unusedFile } from './schemas.ts';
import { type StudioState, shownTable, useStudio } from './store.ts';
import { navigateTo } from './view.ts';

export interface MappingTarget {
  readonly file: string;
  readonly name: string;
}

/** Whether most rows fail in a file that took the place of another. It may have the same columns, written otherwise. */
export const isNewFileRejected = ({ replaced, result, file }: StudioState): boolean =>
  replaced !== undefined &&
  result !== undefined &&
  result.file === file &&
  result.outcome.rows.rejected > result.outcome.rows.valid;

/** How the file on screen fits the current schema. */
export function useHeaderFit(): HeaderFit | undefined {
  const schema = useStudio((state) => state.validSchema?.schema);
  const table = useStudio(shownTable);
  return useMemo(
    () => (schema && table?.columns.length ? headerFit(schema, headerOf(table)) : undefined),
    [schema, table],
  );
}

/**
 * The schema that a new mapping would extend. Undefined where that has steps or a source schema: they would be
 * inherited, and are written for another file.
 */
export function useMappingTarget(): MappingTarget | undefined {
  const schemas = useStudio((state) => state.schemas);
  const file = useStudio((state) => state.file);
  const validSchema = useStudio((state) => state.validSchema);
  return useMemo(() => {
    const open = schemas.find((one) => one.file === file);
    if (!open || !validSchema) return undefined;
    const current = { ...validSchema, open };
    const { schema, ...target } = targetOf(current, isSupplierMapping(current) ? loadAll(schemas) : []);
    if (schema.mapping?.source || schema.mapping?.steps.length) return undefined;
    return { file: target.open.file, name: target.document.name || stemOf(target.open.file) };
  }, [schemas, file, validSchema]);
}

/** Opens a new document that extends the target, in the Mapping view. */
export function mapOnto(target: MappingTarget): void {
  const file = unusedFile(`${stemOf(shownTable(useStudio.getState())?.fileName ?? '')}_to_${target.name}`);
  // The mode is written out, since the target may have a mapping of its own that keeps the file's columns.
  const mapping = { mode: 'replace' } as const;
  openSchema(file, printDocument({ version: documentVersion, name: stemOf(file), extends: target.file, mapping }));
  forgetReplacedFile();
  navigateTo('mapping', null);
}
