import { listed, quoted } from '@schema-studio/schema';
import { useEffect } from 'react';
import { applyOrToast } from '../inspector/form/try-edit.ts';
import { useStudio } from '../state/index.ts';
import { toast } from '../ui/index.ts';

/** Warns when a schema gets its first mapping field, since a mapping drops the file's undeclared columns. */
export function useDropWarning(): void {
  useEffect(
    () =>
      useStudio.subscribe(({ validSchema, file }, before) => {
        const mapping = validSchema?.schema.mapping;
        if (file !== before.file || before.validSchema?.schema.mapping || mapping?.mode !== 'replace') return;
        if (validSchema?.merged.mapping?.mode !== undefined || before.result?.schema?.strict !== false) return;
        const linked = new Set(mapping.fields.flatMap(({ from }) => from ?? []));
        const dropped = before.result.outcome.columns.filter(({ origin, name }) => !origin && !linked.has(name));
        if (dropped.length === 0) return;
        const names = dropped.map(({ name }) => quoted(name));
        const keep = (): unknown =>
          useStudio.getState().file === file && applyOrToast([{ set: ['mapping', 'mode'], value: 'append' }]);
        toast({
          message: `A mapping gives only the declared columns, so it leaves out ${listed(names, 'and', 3)}.`,
          actions: [{ label: "Keep the source's columns", run: keep }],
        });
      }),
    [],
  );
}
