import { counted, formatCount, type Step, steps, type WithOrigin } from '@schema-studio/schema';
import { ArrowRight } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { ExpressionNames } from '../../editor/expression-names.ts';
import { isFrom } from '../../inspector/checks/check-count.tsx';
import { Section } from '../../inspector/form/parts.tsx';
import { isStale, useStudio } from '../../state/index.ts';
import type { ValidSchema } from '../../state/store.ts';
import { Button, classNames } from '../../ui/index.ts';
import panel from '../../ui/panel.module.css';
import type { Sources } from '../source-lines.ts';
import { EntryList } from './entry-list.tsx';
import styles from './forms.module.css';
import { ProblemLines } from './problem-lines.tsx';
import { RemovedRows } from './removed-rows.tsx';

/** What a step did to the rows, and those that it could not handle. */
function StepEffect({ step: { step, origin } }: { readonly step: WithOrigin<Step> }): ReactNode {
  const result = useStudio((state) => state.result);
  const stale = useStudio(isStale);
  const [showsRemoved, setShowsRemoved] = useState(false);
  if (!result) return null;
  const position = result.outcome.steps.findIndex((one) => isFrom(one.origin, origin));
  const effect = result.outcome.steps[position];
  const added = effect ? effect.rowsOut - effect.rowsIn + effect.removed : 0;
  return (
    <>
      {effect && (
        <div className={classNames(styles.sample, stale && panel.stale)}>
          {formatCount(effect.rowsIn)}
          <ArrowRight size={12} role="img" aria-label="become" />
          <span className={styles.grows}>
            {counted(effect.rowsOut, 'row')}
            {added > 0 && `, ${formatCount(added)} added`}
          </span>
          {effect.removed > 0 && (
            <Button variant="link" size="small" onPress={() => setShowsRemoved(true)}>
              Show {formatCount(effect.removed)} removed
            </Button>
          )}
        </div>
      )}
      <ProblemLines problems={result.outcome.problems.filter((problem) => isFrom(problem.origin, origin))} />
      {effect && showsRemoved && (
        <RemovedRows
          title={steps[step].title}
          step={position}
          count={effect.removed}
          width={result.table.columns.length}
          onClose={() => setShowsRemoved(false)}
        />
      )}
    </>
  );
}

interface StepListProps {
  readonly validSchema: ValidSchema;
  readonly sources: Sources;
  readonly names: ExpressionNames;
}

export function StepList({ validSchema, sources, names }: StepListProps): ReactNode {
  const all = validSchema.schema.mapping?.steps ?? [];
  const columnsFor = (argument: string): string[] =>
    sources.lines
      .filter(({ type, path }) =>
        argument === 'path' ? type === 'list' && !path.includes('[]') : type !== 'list' && type !== 'struct',
      )
      .map(({ path }) => path);
  // An item named as a column of the file would hide that column.
  const item = ['item', 'each_item', 'list_item'].find((name) => !sources.find(name));
  return (
    <Section title="Steps">
      <EntryList
        tag="step"
        catalogue={steps}
        items={all.map(({ origin, ...values }) => ({ values, file: origin.file }))}
        path={['mapping', 'steps']}
        setup={[]}
        context={{ names, columnsFor }}
        startOf={(name) => (name === 'explode' ? { path: undefined, as: item } : {})}
      >
        {(position) => all[position] && <StepEffect step={all[position]} />}
      </EntryList>
    </Section>
  );
}
