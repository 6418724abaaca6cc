import { listed, quoted } from '@schema-studio/schema';
import { useEffect } from 'react';
import { perform } from '../inspector/form/attempt.ts';
import { useStudio } from '../state/index.ts';
import { toast } from '../ui/index.ts';

/** A schema's first field makes it a mapping, which no longer passes the file's other columns through. That is said. */
export function useDropWarning(): void {
  useEffect(
    () =>
      useStudio.subscribe(({ good, file }, before) => {
        const mapping = good?.schema.mapping;
        if (file !== before.file || before.good?.schema.mapping || mapping?.mode !== 'replace') return;
        if (good?.merged.mapping?.mode !== undefined || before.result?.schema?.strict !== false) return;
        const linked = new Set(mapping.fields.flatMap(({ from }) => from ?? []));
        const dropped = before.result.outcome.columns.filter(({ origin, name }) => !origin && !linked.has(name));
        if (dropped.length === 0) return;
        const names = dropped.map(({ name }) => quoted(name));
        const keep = (): unknown =>
          useStudio.getState().file === file && perform([{ set: ['mapping', 'mode'], value: 'append' }]);
        toast({
          message: `A mapping gives only the declared columns, so it leaves out ${listed(names, 'and', 3)}.`,
          actions: [{ label: "Keep the source's columns", run: keep }],
        });
      }),
    [],
  );
}
