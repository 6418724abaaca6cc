import { counted, printJson, transforms, typeText } from '@schema-studio/schema';
import { Check } from 'lucide-react';
import type { ReactNode } from 'react';
import { typeMarks } from '../../columns/summary.ts';
import { UnfinishedIcon } from '../../inspector/checks/unfinished-parts.tsx';
import { useUnfinishedForms } from '../../inspector/form/unfinished.ts';
import { Badge } from '../../ui/index.ts';
import type { TargetLine } from '../target-lines.ts';
import styles from './board.module.css';

const matches = { name: 'by name', alias: 'by alias', similar_name: 'by a similar name' };

/** What the lines do not show. */
function noteFor({ fillStatus, field, match, column }: TargetLine): string {
  if (fillStatus === 'none') return column.required ? 'unfilled' : 'unfilled, optional';
  if (fillStatus === 'broken') return 'source not found';
  if (match) return matches[match.matchedBy ?? 'name'];
  if (!field) return '';
  const { from, expr, value, aggregate, transforms: chain = [] } = field;
  const parts = [
    expr !== undefined && `= ${expr}`,
    value !== undefined && `= ${printJson(value)}`,
    Array.isArray(from) && from.length > 1 && `first of ${from.length}`,
    ...chain.map(({ transform }) => transforms[transform].title),
    aggregate,
  ];
  return parts.filter(Boolean).join(' › ');
}

export function TargetRow({ line, isChecked }: { readonly line: TargetLine; readonly isChecked: boolean }): ReactNode {
  const { name, column, depth, fillStatus } = line;
  const problems = line.problems.filter(({ unit }) => unit === 'rows');
  const errors = problems.filter(({ severity }) => severity === 'error');
  const count = (errors.length > 0 ? errors : problems).reduce((sum, problem) => sum + problem.count, 0);
  const label = counted(count, errors.length > 0 ? 'failure' : 'warning');
  const passes = isChecked && line.problems.length === 0 && (fillStatus === 'field' || fillStatus === 'name');
  const isUnfinished = useUnfinishedForms().some((form) => form.column === name);
  const remark = noteFor(line);
  return (
    <>
      <span className={styles.port} />
      <span className={styles.named} style={{ paddingLeft: 12 * depth }}>
        <span title={typeText(column)} className={styles.type}>
          {typeMarks[column.type]}
        </span>
        <span title={name} className={styles.name}>
          {column.name}
        </span>
      </span>
      <span title={remark} className={styles.remark}>
        {remark}
      </span>
      <span className={styles.state}>
        {count > 0 && (
          <span role="img" aria-label={label} title={`${label}: show these rows`} data-part="failures">
            <Badge count={count} tone={errors.length > 0 ? 'error' : 'warning'} />
          </span>
        )}
        {isUnfinished && count === 0 && <UnfinishedIcon />}
        {passes && !isUnfinished && <Check size={14} role="img" aria-label="no problems" />}
      </span>
    </>
  );
}
