import { counted, typeText } from '@schema-studio/schema';
import { Check, ChevronRight, Table2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { UnfinishedIcon } from '../inspector/checks/unfinished-parts.tsx';
import { useUnfinishedForms } from '../inspector/form/unfinished.ts';
import { hasCaveat, useEngineQuery, useStudio } from '../state/index.ts';
import { Badge, classNames, LongName } from '../ui/index.ts';
import type { ColumnNode, Tally } from './column-nodes.ts';
import styles from './columns.module.css';
import { SmallChart } from './small-chart.tsx';
import { barsOf, summarise, typeMarks } from './summary.ts';

interface FailuresProps {
  readonly tally: Tally | undefined;
  readonly passes: boolean;
  /** The column, or null for the table. */
  readonly name: string | null;
}

function Failures({ tally, passes, name }: FailuresProps): ReactNode {
  const isUnfinished = useUnfinishedForms().some(({ column }) => column === name);
  const { errors = 0, warnings = 0 } = tally ?? {};
  if (errors + warnings === 0) {
    if (isUnfinished)
      return (
        <span className={styles.state}>
          <UnfinishedIcon />
        </span>
      );
    return <span className={styles.state}>{passes && <Check size={14} role="img" aria-label="no problems" />}</span>;
  }
  const words = [errors > 0 && counted(errors, 'failure'), warnings > 0 && counted(warnings, 'warning')];
  const label = words.filter(Boolean).join(', ');
  return (
    <span role="img" aria-label={label} title={label} data-part="failures" className={styles.state}>
      <Badge count={errors || warnings} tone={errors > 0 ? 'error' : 'warning'} />
    </span>
  );
}

export function TableRow({ tally }: { readonly tally: Tally | undefined }): ReactNode {
  return (
    <>
      <span className={styles.type}>
        <Table2 size={15} aria-hidden />
      </span>
      <span className={styles.words}>
        <span>Whole table</span>
      </span>
      <Failures tally={tally} passes={false} name={null} />
    </>
  );
}

function noteFor({ presence, field, children }: ColumnNode): string | undefined {
  if (presence === 'missing') return 'not in the file';
  if (presence === 'dropped') return 'not declared, left out';
  if (presence === 'pattern') return `pattern · ${counted(children.length, 'match', 'matches')}`;
  return field ? undefined : 'not declared';
}

export function ColumnRow({ node, tally }: { readonly node: ColumnNode; readonly tally: Tally }): ReactNode {
  const { name, label, type, field, presence, children } = node;
  const isPresent = presence === 'present';
  const { data: profile } = useEngineQuery('profile', isPresent ? [name] : undefined, 'idle');
  const isOutOfDate = useStudio(hasCaveat);
  const summary = noteFor(node) ?? (profile && summarise(profile, type.type).join(' · '));
  return (
    <>
      <span role="img" aria-label={type.type} title={typeText(type)} className={styles.type}>
        {typeMarks[type.type]}
      </span>
      <span className={styles.words}>
        <span title={name} className={classNames((!field || presence === 'missing') && styles.faint)}>
          <LongName name={label} />
        </span>
        {summary && <span className={styles.summary}>{summary}</span>}
      </span>
      {children.length > 0 ? (
        <span data-part="twisty" className={styles.twisty}>
          <ChevronRight size={14} aria-hidden />
        </span>
      ) : (
        profile && <SmallChart bars={barsOf(profile, type.type)} />
      )}
      <Failures tally={tally} name={name} passes={isPresent && field !== undefined && !isOutOfDate} />
    </>
  );
}
