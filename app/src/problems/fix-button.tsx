import type { Fixes, Problem, QuickFix, RepairFix } from '@schema-studio/engine';
import { counted, formatCount } from '@schema-studio/schema';
import { WandSparkles } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { ValueText } from '../inspector/variants/value-text.tsx';
import { VariantsDialog } from '../inspector/variants/variants-dialog.tsx';
import { useEngineQuery, useStudio } from '../state/index.ts';
import { Button, Popover, Spinner } from '../ui/index.ts';
import { applyFix, canFix, showProblem } from './actions.ts';
import { Changes } from './changes.tsx';
import styles from './fixes.module.css';
import { subjectOf } from './problem-text.ts';

function Section({ title, children }: { readonly title: string; readonly children: ReactNode }): ReactNode {
  return (
    <section aria-label={title} className={styles.section}>
      <h3>{title}</h3>
      {children}
    </section>
  );
}

interface RepairProps {
  readonly repair: RepairFix;
  readonly isDisabled: boolean;
  onApply(fix: QuickFix): void;
}

function Repair({ repair, isDisabled, onApply }: RepairProps): ReactNode {
  const action = `Fix ${counted(repair.rows, 'row')}`;
  const isSure = repair.cautions.length === 0;
  return (
    <div className={styles.option}>
      <div>
        <strong>{repair.label}</strong>
        <Changes repair={repair} />
        {!isSure && <p className={styles.caution}>{repair.cautions.join(' ')}</p>}
      </div>
      <Button
        variant={isSure ? 'primary' : 'secondary'}
        size="small"
        aria-label={`${action}: ${repair.label}`}
        isDisabled={isDisabled}
        onPress={() => onApply(repair)}
      >
        {action}
      </Button>
    </div>
  );
}

function ByHand({ byHand: { rows, examples }, onShow }: Pick<Fixes, 'byHand'> & { onShow(): void }): ReactNode {
  return (
    <div className={styles.option}>
      <div>
        <p>
          No rule can repair {rows === 1 ? 'this row' : `these ${formatCount(rows)} rows`}. Double-click a cell in the
          grid to edit it.
        </p>
        <ul className={styles.changes}>
          {examples.map(({ row, value }, index) => (
            <li key={index}>
              Row {formatCount(row)} {value && <ValueText text={value} />}
            </li>
          ))}
          {rows > examples.length && <li>and {formatCount(rows - examples.length)} more</li>}
        </ul>
      </div>
      <Button size="small" onPress={onShow}>
        Show the rows
      </Button>
    </div>
  );
}

interface OptionsProps {
  readonly problem: Problem;
  onMerge(): void;
  onClose(): void;
}

function Options({ problem, onMerge, onClose }: OptionsProps): ReactNode {
  const { data, status, error } = useEngineQuery('fixes', [problem.id], 'now');
  const isDisabled = !useStudio(canFix);
  if (status === 'failed') return <p className={styles.message}>No fix could be worked out: {error}</p>;
  if (!data || status !== 'done')
    return (
      <p className={styles.message}>
        <Spinner /> Trying fixes on all rows…
      </p>
    );
  const { repairs, schemaChanges, byHand, canMerge } = data;
  const closing = (action: () => unknown) => (): void => {
    onClose();
    action();
  };
  const apply = (fix: QuickFix): void => closing(() => applyFix(fix))();
  const mergeLink = canMerge && (
    <Button variant="link" onPress={closing(onMerge)}>
      Merge variants…
    </Button>
  );
  return (
    <>
      {repairs.length > 0 && (
        <Section title="Repair the values">
          {repairs.map((repair) => (
            <Repair key={repair.label} repair={repair} isDisabled={isDisabled} onApply={apply} />
          ))}
          {mergeLink}
        </Section>
      )}
      {byHand.rows > 0 && (
        <Section title="Correct by hand">
          <ByHand byHand={byHand} onShow={closing(() => showProblem(problem))} />
          {repairs.length === 0 && mergeLink}
        </Section>
      )}
      {schemaChanges.length > 0 && (
        <Section title="Change the schema">
          {schemaChanges.map((fix) => (
            <Button key={fix.label} variant="link" isDisabled={isDisabled} onPress={() => apply(fix)}>
              {fix.label}
            </Button>
          ))}
        </Section>
      )}
      {repairs.length + schemaChanges.length + byHand.rows === 0 && (
        <p className={styles.message}>There is no quick fix. Change the file, or the rule in the schema.</p>
      )}
    </>
  );
}

/** The fixes are worked out when it is pressed, since each is tried on all rows. */
export function FixButton({ problem }: { readonly problem: Problem }): ReactNode {
  const [isMerging, setMerging] = useState(false);
  const label = `Fix: ${subjectOf(problem)} ${problem.message}`;
  return (
    <>
      <Popover
        label={label}
        placement="top end"
        className={styles.options}
        trigger={
          <Button variant="link" aria-label={label} className={styles.fix}>
            <WandSparkles size={13} aria-hidden />
            Fix
          </Button>
        }
      >
        {(close) => <Options problem={problem} onMerge={() => setMerging(true)} onClose={close} />}
      </Popover>
      {isMerging && problem.column !== null && (
        <VariantsDialog column={problem.column} onClose={() => setMerging(false)} />
      )}
    </>
  );
}
