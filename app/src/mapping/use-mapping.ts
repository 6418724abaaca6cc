import type { FieldSuggestion } from '@schema-studio/engine';
import { useMemo, useState } from 'react';
import { useEngineQuery, useStudio } from '../state/index.ts';
import { isSupplierMapping } from '../state/schema-fit.ts';
import type { QueryState } from '../state/use-engine-query.ts';
import { type Link, linksOf, type SourceUsage, usesOf } from './links.ts';
import { type Sources, sourcesOf } from './source-lines.ts';
import { isUnfilled, type TargetLine, targetLines } from './target-lines.ts';

/** All that the board and the forms show, from the active schema and the last result. */
export interface MappingModel {
  readonly sources: Sources;
  readonly sourcesQuery: Pick<QueryState<unknown>, 'status' | 'error'>;
  readonly targets: readonly TargetLine[];
  readonly links: readonly Link[];
  readonly uses: ReadonlyMap<string, SourceUsage>;
  /** Undefined until they are asked for. */
  readonly suggested: QueryState<readonly FieldSuggestion[]> | undefined;
  setSuggesting(isOn: boolean): void;
}

export function useMapping(): MappingModel {
  const schema = useStudio((state) => state.validSchema?.schema);
  const result = useStudio((state) => state.result);
  const subject = useStudio(({ file, data }) => `${file} ${data?.table.id}`);
  // A supplier's mapping without fields starts with the suggestions open.
  const isNew = useStudio(
    ({ validSchema }) =>
      validSchema !== undefined && isSupplierMapping(validSchema) && !validSchema.document.mapping?.fields,
  );
  const [suggesting, setSuggesting] = useState({ subject, isOn: isNew });
  if (suggesting.subject !== subject) setSuggesting({ subject, isOn: isNew });
  const isSuggesting = suggesting.isOn;
  const { data: nodes, ...sourcesQuery } = useEngineQuery('sources', [], 'now');
  const answer = useEngineQuery('mappingSuggestions', isSuggesting ? [] : undefined);

  const sources = useMemo(() => sourcesOf(nodes ?? []), [nodes]);
  const targets = useMemo(() => (schema ? targetLines(schema, result?.outcome, result?.schema) : []), [schema, result]);
  const made = useMemo(() => linksOf(targets, sources), [targets, sources]);
  const uses = useMemo(() => usesOf(sources, made, schema?.mapping, result?.outcome), [sources, made, schema, result]);
  // The previous suggestions stay while the next are computed, minus those already applied.
  const open = useMemo(() => {
    const byName = new Map(targets.map((target) => [target.name, target]));
    return answer.data?.filter(({ to, from, transforms }) => {
      const target = byName.get(to);
      return (
        target &&
        (from === undefined ? (target.field?.transforms?.length ?? 0) < transforms.length : isUnfilled(target))
      );
    });
  }, [answer.data, targets]);
  const links = useMemo(() => {
    const proposed = (open ?? []).flatMap(({ to, from }): Link[] =>
      from === undefined ? [] : [{ source: from, target: to, kind: 'suggested' }],
    );
    return [...made, ...proposed];
  }, [made, open]);

  return {
    sources,
    sourcesQuery,
    targets,
    links,
    uses,
    suggested: isSuggesting ? { ...answer, data: open } : undefined,
    setSuggesting: (isOn) => setSuggesting({ subject, isOn }),
  };
}
